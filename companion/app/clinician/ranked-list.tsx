import type { ComponentChildren, JSX } from 'preact';
import { backgroundReason, urgentOf, urgentReasons } from '../../report/urgency.js';
import { ENOUGH_WATCHED_SHARE } from '../../report/watched.js';
import { linkTo } from '../shell/address.js';
import { AgeField } from '../ui/age-field.js';
import { dayAndTime } from '../ui/format.js';
import { Badge } from '../ui/notice.js';
import { ProgressBar } from '../ui/progress-bar.js';
import { text } from './text.js';
import {
  type Entry,
  isRanked,
  isRead,
  nextWaiting,
  ranked,
  type RankedEntry,
  setAge,
  triageShare,
} from './worklist.js';

const words = text.list;

/** Healthy-like has no reassuring tone, as it rules nothing out, and is not shown if outranked. */
export function Verdicts({
  entry,
  children,
}: {
  entry: RankedEntry;
  children?: ComponentChildren;
}): JSX.Element {
  const { summary, triage } = entry;
  const { result, score } = summary.screening;
  const alarms = urgentOf(summary, 'alarm').length;
  const bursts = urgentOf(summary, 'spike-wave').length;
  const watchedShare = summary.watchedShare ?? 0;
  const watching = watchedShare > 0 ? words.watched(watchedShare) : words.unwatched;
  const warnings = triage?.warnings.length ?? 0;
  return (
    <div class="row small">
      {alarms > 0 && <Badge tone="danger">{words.alarms(alarms)}</Badge>}
      {urgentOf(summary, 'seizure-note').length > 0 && (
        <Badge tone="danger" icon="report">
          {words.noted}
        </Badge>
      )}
      {bursts > 0 && <Badge tone="danger">{words.bursts(bursts)}</Badge>}
      {summary.urgent.length === 0 && (
        <Badge
          tone={result === 'epilepsy-like' ? 'warning' : 'neutral'}
          icon={result === 'inconclusive' ? 'off' : undefined}
        >
          {words.verdicts[result]}
          {score !== null && result !== 'inconclusive' && `, ${words.score(score)}`}
        </Badge>
      )}
      {children}
      <span class="quiet">
        {[
          words.lasting(summary.seconds),
          ...(alarms === 0 && watchedShare > 0 ? [words.noAlarm] : []),
          ...(watchedShare < ENOUGH_WATCHED_SHARE ? [watching] : []),
          ...(warnings > 0 ? [words.warnings(warnings)] : []),
        ].join(' · ')}
      </span>
    </div>
  );
}

function Row({ entry }: { entry: RankedEntry }): JSX.Element {
  const { id, path, file, summary, triage, ageYears, reading } = entry;
  return (
    <li>
      <div class="row spread">
        <a class="file-name" href={linkTo('clinician', id)}>
          {path}
        </a>
        <Verdicts entry={entry}>
          {reading && (
            <Badge icon={isRead(entry) ? 'tick' : 'paused'}>
              {isRead(entry) ? words.isRead : words.isBegun}
            </Badge>
          )}
        </Verdicts>
      </div>
      {reading && reading.readAt !== null ? (
        <>
          <p class="small impression" dir="auto">
            {reading.impression}
          </p>
          <p class="quiet small">{words.readOn(dayAndTime(reading.readAt), reading.reader)}</p>
        </>
      ) : (
        <>
          {summary.urgent.length > 0 && <p class="small">{urgentReasons(summary).join(' ')}</p>}
          {triage && <p class="quiet small">{backgroundReason(triage)}</p>}
          {file ? (
            <AgeField
              whose={path}
              ageYears={ageYears}
              onAge={(years) => {
                setAge(id, years);
              }}
            />
          ) : (
            <p class="quiet small">{words.lacksFile}</p>
          )}
        </>
      )}
    </li>
  );
}

function Rows({
  heading,
  list,
}: {
  heading: string;
  list: readonly RankedEntry[];
}): JSX.Element | null {
  return list.length === 0 ? null : (
    <>
      <h2>{heading}</h2>
      <ol class="card worklist" aria-label={heading}>
        {list.map((entry) => (
          <Row key={entry.id} entry={entry} />
        ))}
      </ol>
    </>
  );
}

export function RankedList({ all }: { all: readonly Entry[] }): JSX.Element {
  const list = ranked(all);
  const unread = list.filter((entry) => !isRead(entry));
  const failed = all.filter(({ state }) => state === 'failed');
  const current = nextWaiting(all);
  const done = all.filter(({ state }) => state !== 'waiting').length;
  return (
    <>
      <p role="status">
        {current
          ? words.progress(done, all.length)
          : words.done(list.length, all.filter((entry) => !isRanked(entry)).length)}
      </p>
      {current && <ProgressBar label={words.analysing(current.path)} share={triageShare} />}
      <Rows heading={words.heading} list={unread} />
      {unread.length > 0 && <p class="quiet small">{words.order}</p>}
      <Rows heading={words.read} list={list.filter(isRead)} />
      {failed.length > 0 && (
        <>
          <h2>{words.failed}</h2>
          <ul class="card worklist" aria-label={words.failed}>
            {failed.map(({ id, path, failure }) => (
              <li key={id}>
                <strong class="file-name">{path}</strong>
                <p class="small">{failure}</p>
              </li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}
