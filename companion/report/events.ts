import { mayMeanSeizure } from '../labels/notes/meaning.js';
import { notedSeizures } from '../labels/notes/seizures.js';
import type { Mark } from '../reading/periods.js';
import { sumBy } from '../support/statistics.js';
import { REVIEW_METHODS, type ReviewMethod } from './review-methods.js';
import { joined, overlapSeconds, type Span } from '../support/spans.js';

/** Methods whose windows are up to 10 s long cannot time an event more closely. */
const NEAR_SECONDS = 5;
const JOIN_SECONDS = 2 * NEAR_SECONDS;

export type { Mark };

/** A place to look. It is no finding of a seizure. */
export interface ReviewEvent extends Span {
  /** Those whose detections overlap it. */
  readonly methods: readonly ReviewMethod[];
  /** Whether an annotation there speaks of a seizure. */
  readonly isMarked: boolean;
}

export const isNear = (a: Span, b: Span): boolean => overlapSeconds(a, b) >= -NEAR_SECONDS;
export const hasAlarm = ({ methods }: ReviewEvent): boolean => methods.includes('alarm');
export const speaksOfSeizure = ({ text }: Mark): boolean => mayMeanSeizure(text);

export const isSeizureLike = (event: ReviewEvent): boolean => hasAlarm(event) || event.isMarked;

/** The rest are one method's word alone, which is mostly wrong. */
export const isNotable = (event: ReviewEvent): boolean =>
  isSeizureLike(event) || event.methods.length > 1;

/** Whether a detection overlaps an event. A note with no length stands for the seconds after it. */
export const supports = (detection: Span, { onset, duration }: Span): boolean =>
  overlapSeconds(detection, { onset, duration: duration || JOIN_SECONDS }) > 0;

export const seizureMarksIn = (marks: readonly Mark[]): Span[] =>
  joined(notedSeizures(marks), JOIN_SECONDS);

/** The alarms and the noted seizures. */
export const seizuresOf = (
  alarm: { readonly events: readonly Span[] } | undefined,
  marks: readonly Mark[],
): Span[] => [...(alarm?.events ?? []), ...seizureMarksIn(marks)];

/**
 * The most important first: alarms, then the file's own marks, then by how many methods agree, and
 * for how long. A detection that overlaps an event supports it but never lengthens it, or one method that
 * fires for an hour would make one event of all the others'.
 */
export function rankEvents(
  opinions: Partial<Record<ReviewMethod, { readonly events: readonly Span[] }>>,
  marks: readonly Mark[],
): ReviewEvent[] {
  const seizureMarks = seizureMarksIn(marks);
  const byMethod = REVIEW_METHODS.map((method) =>
    joined(opinions[method]?.events ?? [], JOIN_SECONDS),
  );
  let anchors: Span[] = [];
  for (const spans of [opinions.alarm?.events ?? [], seizureMarks, ...byMethod.slice(1)]) {
    anchors = anchors.concat(
      spans.filter((span) => !anchors.some((anchor) => isNear(anchor, span))),
    );
  }

  const scored = anchors.map((anchor) => {
    const support = REVIEW_METHODS.map((method) =>
      (opinions[method]?.events ?? []).filter((span) => supports(span, anchor)),
    );
    const event: ReviewEvent = {
      onset: anchor.onset,
      duration: anchor.duration,
      methods: REVIEW_METHODS.filter((_, index) => support[index].length > 0),
      isMarked: seizureMarks.some((mark) => isNear(anchor, mark)),
    };
    const agreedSeconds = sumBy(support.flat(), (span) =>
      Math.max(0, overlapSeconds(anchor, span)),
    );
    return {
      event,
      keys: [
        Number(hasAlarm(event)),
        Number(event.isMarked),
        event.methods.length,
        agreedSeconds,
        -event.onset,
      ],
    };
  });
  return scored
    .sort((a, b) => b.keys.map((key, index) => key - a.keys[index]).find((lead) => lead !== 0) ?? 0)
    .map(({ event }) => event);
}
