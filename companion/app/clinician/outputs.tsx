import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { isSeizureLike } from '../../report/events.js';
import { elapsed } from '../../report/format.js';
import { WITHHELD_WARNING } from '../../report/marks.js';
import { looseEnds, reviewAsTsv } from '../../report/reader-files.js';
import { language } from '../language/language.js';
import { Store } from '../shell/store.js';
import { useAction } from '../ui/action.js';
import { Choice } from '../ui/fields.js';
import { saveFile, temporaryUrl } from '../ui/files.js';
import { Icon } from '../ui/icon.js';
import { Notice } from '../ui/notice.js';
import { ProgressBar } from '../ui/progress-bar.js';
import { WordedError } from '../ui/explain.js';
import { Analyst } from './analyst.js';
import { text } from './text.js';
import { inputOf, isRead, type OpenEntry, readingOf, reviewShare } from './worklist.js';

const words = text.outputs;

const stemOf = ({ file }: OpenEntry): string => file.name.replace(/(_eeg)?\.\w+(\.gz)?$/i, '');

/** A worker for one task, so that a file that is being written outlives the view. */
const runAlone: Analyst['run'] = (...task) => {
  const analyst = new Analyst();
  return analyst.run(...task).finally(() => {
    analyst.stop();
  });
};

/** The report is written when it is asked for, so it always holds the latest verdicts. */
export function ReportCard({ entry }: { entry: OpenEntry }): JSX.Element {
  const { review, reviewFailure } = entry;
  const { run, isBusy, failure } = useAction();
  const [fullNotes, setFullNotes] = useState(false);
  const written = (report: NonNullable<typeof review>['report']): Promise<Blob> =>
    runAlone('writeReport', {
      input: inputOf(entry),
      readerReview: { events: [], ...entry.reading, viewing: entry.viewing },
      report,
      language: language.value,
      fullNotes,
    });

  async function open(page: Promise<Blob>): Promise<void> {
    // A browser lets a tab be opened only straight after a click.
    const tab = window.open();
    try {
      const url = temporaryUrl(await page);
      if (!tab) throw new WordedError(words.blocked);
      tab.location.replace(url);
    } catch (error) {
      tab?.close();
      throw error;
    }
  }

  return (
    <section class="card">
      <h2>{words.report}</h2>
      {reviewFailure === undefined ? (
        <p role="status">{review ? words.ready : words.running}</p>
      ) : (
        <Notice tone="warning" role="alert">
          {reviewFailure}
        </Notice>
      )}
      {!review && reviewFailure === undefined && (
        <ProgressBar label={words.report} share={reviewShare} />
      )}
      {review && (
        <div class="row">
          <button
            class="primary"
            disabled={isBusy}
            onClick={() => {
              run(() => open(written(review.report)));
            }}
          >
            <Icon name="report" />
            {words.open}
          </button>
          <button
            disabled={isBusy}
            onClick={() => {
              run(async () => {
                saveFile(`${stemOf(entry)}-report.html`, await written(review.report));
              });
            }}
          >
            <Icon name="download" />
            {words.save}
          </button>
        </div>
      )}
      {review?.report.fileWarnings.includes(WITHHELD_WARNING) && (
        <div class="small">
          <Choice label={words.fullNotes} isChosen={fullNotes} onChange={setFullNotes} />
        </div>
      )}
      {failure}
    </section>
  );
}

/** Whatever is not labelled a seizure is learnt as none, so a half-done reading gives no labels. */
function obstacles(entry: OpenEntry): string[] {
  const suspected = (entry.review ?? entry.triage).events.filter(isSeizureLike);
  const { unjudged, endless } = looseEnds(readingOf(entry), suspected);
  const first = (spans: typeof unjudged): string =>
    elapsed(Math.min(...spans.map(({ onset }) => onset)));
  return [
    ...(unjudged.length > 0 ? [words.unjudged(unjudged.length, first(unjudged))] : []),
    ...(endless.length > 0 ? [words.endless(first(endless))] : []),
    ...(isRead(entry) ? [] : [words.unread]),
  ];
}

export function LabelsCard({ entry }: { entry: OpenEntry }): JSX.Element {
  const { run, isBusy, failure } = useAction();
  const [anonymise, setAnonymise] = useState(false);
  const [warnings, setWarnings] = useState<readonly string[]>([]);
  const share = useMemo(() => new Store(0), []);
  const readerReview = readingOf(entry);
  const pending = obstacles(entry);

  async function saveEdf(): Promise<void> {
    setWarnings([]);
    const task = { input: inputOf(entry), readerReview, anonymise, language: language.value };
    const copy = await runAlone('writeEdf', task, (done) => {
      share.set(done);
    });
    // A file's name is often its patient's.
    const stem = anonymise ? entry.id.slice(0, 8) : stemOf(entry);
    saveFile(`${stem}-read.${copy.extension}`, copy.file);
    setWarnings(copy.warnings);
  }

  return (
    <section class="card">
      <h2>{words.labels}</h2>
      <p class="small">{words.labelsHint}</p>
      {pending.length > 0 && <Notice>{pending.join(' ')}</Notice>}
      <div class="row">
        <button
          disabled={pending.length > 0 || isBusy}
          onClick={() => {
            run(saveEdf);
          }}
        >
          <Icon name="download" />
          {words.edf}
        </button>
        <button
          disabled={pending.length > 0}
          onClick={() => {
            saveFile(
              `${stemOf(entry)}_events.tsv`,
              new Blob([reviewAsTsv(readerReview, entry.triage)]),
            );
          }}
        >
          <Icon name="download" />
          {words.tsv}
        </button>
      </div>
      <div class="small">
        <Choice label={words.anonymise} isChosen={anonymise} onChange={setAnonymise} />
      </div>
      {isBusy && <ProgressBar label={words.edf} share={share} />}
      {warnings.length > 0 && (
        <Notice role="status">
          <p>{words.changed}</p>
          {warnings.map((warning) => (
            <p class="small" lang="en">
              {warning}
            </p>
          ))}
        </Notice>
      )}
      {failure}
    </section>
  );
}
