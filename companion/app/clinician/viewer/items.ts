// What the reader steps through: Vigil's candidates, and the reader's own events.
import { byOnset } from '../../../labels/events.js';
import type { ReviewEvent } from '../../../report/events.js';
import { answers, type ReaderEvent } from '../../../report/reader.js';
import type { Finding } from '../../../report/review.js';
import type { Span } from '../../../support/spans.js';

export interface Item extends Span, Pick<ReaderEvent, 'kind'> {
  /** The reader's word on it, which then gives its kind and its times. */
  readonly own?: ReaderEvent;
  /** What raised it, unless the reader alone did. */
  readonly event?: ReviewEvent;
  readonly finding?: Finding;
}

export type ItemKey = Pick<Item, 'kind' | 'onset' | 'duration'>;

export const keyOf = ({ kind, onset, duration }: ItemKey): ItemKey => ({ kind, onset, duration });

export const isSame = (a: ItemKey, b: ItemKey): boolean =>
  a.kind === b.kind && a.onset === b.onset && a.duration === b.duration;

/** In order of time. A candidate gives way to the reader's event that answers it. */
export function itemsOf(
  events: readonly ReviewEvent[],
  findings: readonly Finding[],
  owns: readonly ReaderEvent[],
): Item[] {
  const candidates: Item[] = [
    ...events.map((event) => ({ ...keyOf({ ...event, kind: 'seizure' }), event })),
    ...findings.map((finding) => ({ ...keyOf(finding), finding })),
  ];
  return [
    ...owns.map((own) => ({
      ...candidates.find((one) => answers(own, one.kind, one)),
      ...keyOf(own),
      own,
    })),
    ...candidates.filter(
      (candidate) => !owns.some((own) => answers(own, candidate.kind, candidate)),
    ),
  ].sort((a, b) => byOnset(a, b) || a.kind.localeCompare(b.kind));
}

/** On either side of the chosen one, or else of the page's start. */
export function neighbours(
  items: readonly Item[],
  chosen: Item | undefined,
  startSeconds: number,
): { previous?: Item; next?: Item } {
  const at = chosen ? items.indexOf(chosen) : -1;
  if (at >= 0) return { previous: items[at - 1], next: items[at + 1] };
  return {
    previous: items.findLast(({ onset }) => onset < startSeconds),
    next: items.find(({ onset }) => onset >= startSeconds),
  };
}
