// The three cards that say what will be learned from.
import type { JSX } from 'preact';
import { canTeach } from '../diary/edf.js';
import type { Entry } from '../diary/entry.js';
import { linkTo } from '../shell/address.js';
import { ConfirmButton } from '../ui/action.js';
import { Choice } from '../ui/fields.js';
import { FileButton } from '../ui/files.js';
import { dayAndTime, duration } from '../ui/format.js';
import { Icon } from '../ui/icon.js';
import { Select } from '../ui/select.js';
import type { ChosenFile, marksIn } from './examples.js';
import { KEPT_HOURS, type Span } from './kept.js';
import type { Material } from './learning.worker.js';
import { text } from './text.js';

export type MarkedFile = ChosenFile & Awaited<ReturnType<typeof marksIn>>;

export function DiarySource({ pages, diary }: Pick<Material, 'pages' | 'diary'>): JSX.Element {
  const words = text.diary;
  const seizures = pages.filter(({ entry }) => entry.verdict === 'confirmed').length;
  const waits = (entry: Entry): boolean =>
    !canTeach(entry) && canTeach({ ...entry, verdict: 'confirmed' });
  const unreviewed = diary.filter(waits).length;
  return (
    <section class="card">
      <h2>{words.title}</h2>
      <p>{words.ready(seizures, pages.length - seizures)}</p>
      {unreviewed > 0 && <p>{words.unreviewed(unreviewed)}</p>}
      <p class="quiet small">{words.missed}</p>
      <a class="button" href={linkTo('diary')}>
        {words.open}
      </a>
    </section>
  );
}

interface NightsProps {
  readonly spans: readonly Span[];
  /** When each ticked one begins. */
  readonly ticked: readonly number[];
  readonly onTicked: (ticked: number[]) => void;
  readonly onForget: () => void;
}

export function NightsSource({ spans, ticked, onTicked, onForget }: NightsProps): JSX.Element {
  const words = text.nights;
  return (
    <section class="card">
      <h2>{words.title}</h2>
      <p>{spans.length > 0 ? words.lead : words.none}</p>
      {spans.map(([fromAt, toAt]) => (
        <Choice
          label={words.span(dayAndTime(fromAt), duration(toAt - fromAt))}
          isChosen={ticked.includes(fromAt)}
          onChange={(isChosen) => {
            onTicked(isChosen ? [...ticked, fromAt] : ticked.filter((at) => at !== fromAt));
          }}
        />
      ))}
      <p class="quiet small">{words.kept(KEPT_HOURS)}</p>
      {spans.length > 0 && (
        <ConfirmButton question={words.forgetQuestion} yes={words.forgetYes} onConfirm={onForget}>
          {words.forget}
        </ConfirmButton>
      )}
    </section>
  );
}

interface FilesProps {
  readonly files: readonly MarkedFile[];
  readonly isBusy: boolean;
  readonly onFiles: (files: MarkedFile[]) => void;
  readonly onAdd: (files: File[]) => void;
}

export function FilesSource({ files, isBusy, onFiles, onAdd }: FilesProps): JSX.Element {
  const words = text.files;
  return (
    <section class="card">
      <h2>{words.title}</h2>
      {files.map((chosen, place) => (
        <div class="stack">
          <h3>{chosen.file.name}</h3>
          {chosen.unreviewed > 0 ? (
            <Select
              required
              label={words.verdict}
              prompt={words.choose}
              options={['confirmed', 'rejected'] as const}
              value={chosen.verdict}
              describe={(verdict) => words.verdicts[verdict]}
              onValue={(verdict) => {
                onFiles(files.with(place, { ...chosen, verdict }));
              }}
            />
          ) : (
            <p class="small">{words.marks(chosen.seizures, chosen.falseAlarms)}</p>
          )}
          <button
            type="button"
            onClick={() => {
              onFiles(files.toSpliced(place, 1));
            }}
          >
            {words.remove}
          </button>
        </div>
      ))}
      <FileButton picks="files" disabled={isBusy} onFiles={onAdd}>
        <Icon name="upload" />
        {words.add}
      </FileButton>
    </section>
  );
}
