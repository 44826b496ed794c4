import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { linkTo } from '../shell/address.js';
import { saveFile } from '../ui/files.js';
import { Icon } from '../ui/icon.js';
import { Notice } from '../ui/notice.js';
import { ProgressBar } from '../ui/progress-bar.js';
import { Verdicts } from './ranked-list.js';
import { text } from './text.js';
import { Viewer } from './viewer/viewer.js';
import { type RankedEntry, reviewShare, startReview } from './worklist.js';

const words = text.recording;

function ReportButtons({ report, name }: { report: Blob; name: string }): JSX.Element {
  const href = useMemo(() => URL.createObjectURL(report), [report]);
  useEffect(
    () => () => {
      URL.revokeObjectURL(href);
    },
    [href],
  );
  return (
    <div class="row">
      <a class="button primary" href={href} target="_blank">
        <Icon name="report" />
        {words.open}
      </a>
      <button
        onClick={() => {
          saveFile(`${name.replace(/\.\w+(\.gz)?$/i, '')}-report.html`, report);
        }}
      >
        <Icon name="download" />
        {words.save}
      </button>
    </div>
  );
}

export function RecordingView({ entry }: { entry: RankedEntry }): JSX.Element {
  const { path, file, triage, review, reviewFailure } = entry;
  useEffect(() => void startReview(entry), []);
  const { warnings } = review ?? triage;
  return (
    <div class="page wide recording">
      <div class="row spread">
        <h1 class="file-name">{path}</h1>
        <a class="button" href={linkTo('clinician')}>
          <Icon name="left" />
          {words.back}
        </a>
      </div>
      <Verdicts triage={triage} />
      <Viewer entry={entry} />
      <div class="columns">
        <section class="card">
          <h2>{words.report}</h2>
          {reviewFailure === undefined ? (
            <p role="status">
              {review ? words.ready(review.events.length, review.drawnEvents) : words.running}
            </p>
          ) : (
            <Notice tone="warning" role="alert">
              {reviewFailure}
            </Notice>
          )}
          {review && <ReportButtons report={review.report} name={file.name} />}
          {!review && reviewFailure === undefined && (
            <ProgressBar label={words.report} share={reviewShare} />
          )}
        </section>
        <section class="card">
          <h2>{words.screening}</h2>
          <p>{triage.screening.reason}</p>
        </section>
      </div>
      {warnings.length > 0 && (
        <details>
          <summary>{words.limits(warnings.length)}</summary>
          <ul>
            {warnings.map((warning) => (
              <li>{warning}</li>
            ))}
          </ul>
        </details>
      )}
      <p class="quiet small">{text.research}</p>
    </div>
  );
}
