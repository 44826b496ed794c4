import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { backgroundReason, urgentReasons } from '../../report/urgency.js';
import type { Warnings } from '../../report/warnings.js';
import { linkTo, redirectTo } from '../shell/address.js';
import { ConfirmButton } from '../ui/action.js';
import { AgeField } from '../ui/age-field.js';
import { Icon } from '../ui/icon.js';
import { Notice } from '../ui/notice.js';
import { ProgressBar } from '../ui/progress-bar.js';
import { LabelsCard, ReportCard } from './outputs.js';
import { Verdicts } from './ranked-list.js';
import { ReadingCard } from './reading-card.js';
import { text } from './text.js';
import { useTelling } from './use-telling.js';
import { Viewer } from './viewer/viewer.js';
import {
  bringForward,
  isOpen,
  type OpenEntry,
  type RankedEntry,
  removeEntries,
  setAge,
  startReview,
  triageShare,
} from './worklist.js';

const words = text.recording;

function Limits({ worded, english }: Warnings): JSX.Element | null {
  const count = worded.length + english.length;
  return count === 0 ? null : (
    <details>
      <summary>{words.limits(count)}</summary>
      <ul>
        {worded.map((limit) => (
          <li>{limit}</li>
        ))}
        {english.map((warning) => (
          <li>
            {words.technical} <span lang="en">{warning}</span>
          </li>
        ))}
      </ul>
    </details>
  );
}

function Opened({ entry }: { entry: OpenEntry }): JSX.Element {
  const { id, triage, review, ageYears } = entry;
  useEffect(() => void startReview(entry), [ageYears]);
  const telling = useTelling(review?.report);
  return (
    <>
      <Viewer entry={entry} telling={telling} />
      <div class="columns">
        <ReadingCard entry={entry} />
        <div class="stack">
          <ReportCard entry={entry} />
          <LabelsCard entry={entry} />
        </div>
      </div>
      <div class="columns">
        <section class="card">
          <h2>{words.screening}</h2>
          <p>{[...urgentReasons(triage), backgroundReason(triage)].join(' ')}</p>
          <AgeField
            ageYears={ageYears}
            onAge={(years) => {
              setAge(id, years);
            }}
          />
        </section>
        {telling && (
          <section class="card small">
            <h2>{telling.background.title}</h2>
            <p class="quiet">{telling.background.basis}</p>
            {telling.background.rows.map(([name, account]) => (
              <p>
                <strong>{name}.</strong> {account}
              </p>
            ))}
          </section>
        )}
      </div>
      <Limits {...(telling?.limits ?? { worded: [], english: triage.warnings })} />
    </>
  );
}

interface Props {
  readonly entry: RankedEntry;
  /** Where its file can be chosen again. */
  readonly chooser: JSX.Element;
}

/** One from an earlier visit, until its file is there and has been analysed again. */
function Unopened({ entry, chooser }: Props): JSX.Element {
  const isComing = entry.file !== undefined && ['waiting', 'ranked'].includes(entry.state);
  return (
    <>
      {isComing ? (
        <ProgressBar label={text.viewer.opening} share={triageShare} />
      ) : (
        <>
          <Notice role="status">{entry.failure ?? words.lacksFile}</Notice>
          {chooser}
        </>
      )}
      {!isComing && <ReadingCard entry={entry} />}
    </>
  );
}

export function RecordingView({ entry, chooser }: Props): JSX.Element {
  useEffect(() => {
    bringForward(entry);
  }, [entry.file, entry.triage]);
  return (
    <div class="page wide recording">
      <div class="row spread">
        <div class="row">
          <h1 class="file-name">{entry.path}</h1>
          <Verdicts entry={entry} />
        </div>
        <a class="button small" href={linkTo('clinician')}>
          <Icon name="left" />
          {words.back}
        </a>
      </div>
      {isOpen(entry) ? <Opened entry={entry} /> : <Unopened entry={entry} chooser={chooser} />}
      <div class="row small">
        <ConfirmButton
          question={words.removeQuestion}
          yes={words.removeYes}
          onConfirm={() => {
            removeEntries([entry.id]);
            redirectTo('clinician');
          }}
        >
          {words.remove}
        </ConfirmButton>
      </div>
      <p class="quiet small">{text.research}</p>
    </div>
  );
}
