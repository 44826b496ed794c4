// Which findings the report draws, and on what stretch of EEG.
import { byOnset } from '../labels/events.js';
import type { Reading } from '../reading/read.js';
import type { SpikeWaveBurst } from '../reading/spike-wave/find.js';
import { endOf, overlapSeconds, type Span } from '../support/spans.js';
import { isSeizureLike, type ReviewEvent } from './events.js';
import { type ReaderEvent, type ReaderReview, verdictOn } from './reader.js';

export const STRIP_SECONDS = 15;
const PAGE_SECONDS = 10;
export const DRAWN = { bursts: 3, groups: 6, transientsAGroup: 3, confirmed: 10, marked: 100 };
const TRANSIENT_SECONDS = 2;

/** Ten seconds with a short finding in the middle, or with the start of a long one. */
export function pageAround({ onset, duration }: Span, recordingSeconds: number): Span {
  const lead = Math.max(2, (PAGE_SECONDS - duration) / 2);
  const start = Math.floor(Math.min(onset - lead, recordingSeconds - PAGE_SECONDS));
  return { onset: Math.max(0, start), duration: PAGE_SECONDS };
}

export const closeUp = (transient: Span): Span => ({
  onset: Math.max(0, endOf(transient) - 0.45 * TRANSIENT_SECONDS),
  duration: TRANSIENT_SECONDS,
});

export const isCloseUp = ({ duration }: Span): boolean => duration === TRANSIENT_SECONDS;

export const slowingExample = ({ exampleSeconds }: { exampleSeconds: number }): Span => ({
  onset: exampleSeconds,
  duration: 2,
});

type Found = Reading & {
  readonly events: readonly ReviewEvent[];
  readonly readerReview?: ReaderReview;
};

/** Those that the reader has not rejected. */
export const standingEvents = ({ events, readerReview }: Found): ReviewEvent[] =>
  events.filter((event) => verdictOn(readerReview, 'seizure', event) !== 'rejected');

/** The bursts that are no part of a standing alarm or noted seizure, the longest first. */
export function ownBursts(found: Found): SpikeWaveBurst[] {
  const seizures = standingEvents(found).filter(isSeizureLike);
  return found.bursts
    .filter((burst) => seizures.every((event) => overlapSeconds(event, burst) <= 0))
    .sort((a, b) => b.duration - a.duration);
}

export const standingBursts = (found: Found): SpikeWaveBurst[] =>
  ownBursts(found).filter(
    (burst) => verdictOn(found.readerReview, 'spike-wave', burst) !== 'rejected',
  );

/** What the reader marked, and what they confirmed that is not drawn as it stands. */
export function readerExamples(
  found: Found & { readonly drawn: readonly { readonly event: ReviewEvent }[] },
): ReaderEvent[] {
  const all = found.readerReview?.events.toSorted(byOnset) ?? [];
  const drawn: Partial<Record<ReaderEvent['kind'], Span[]>> = {
    seizure: found.drawn.map(({ event }) => event).filter(isSeizureLike),
    'spike-wave': standingBursts(found).slice(0, DRAWN.bursts),
  };
  const confirmed = all
    .filter(
      ({ kind, verdict, onset }) =>
        verdict === 'confirmed' && !drawn[kind]?.some((own) => own.onset === onset),
    )
    .sort((a, b) => b.duration - a.duration);
  const marked = all.filter(({ verdict }) => verdict === 'marked');
  return [...confirmed.slice(0, DRAWN.confirmed), ...marked.slice(0, DRAWN.marked)].sort(byOnset);
}

export const examplePages = (found: Found, recordingSeconds: number): Span[] => [
  ...(found.background.sample ? [found.background.sample] : []),
  ...[
    ...(found.background.focalSlowing ?? []).map(slowingExample),
    ...standingBursts(found).slice(0, DRAWN.bursts),
  ].map((finding) => pageAround(finding, recordingSeconds)),
];

export const closeUps = ({ transients }: Reading): Span[] =>
  transients
    .slice(0, DRAWN.groups)
    .flatMap(({ members }) => members.slice(0, DRAWN.transientsAGroup).map(closeUp));
