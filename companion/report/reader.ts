import type { ViewingName } from '../reading/viewing-montages.js';
import { endOf, overlapSeconds, type Span } from '../support/spans.js';
import type { MainsHz } from './filters.js';

export const READER_KINDS = [
  'seizure',
  'spike-wave',
  'sharp-transient',
  'artifact',
  'other',
] as const;
export const VERDICTS = ['confirmed', 'rejected', 'marked'] as const;

/** What a reader said of one finding, or marked as one. */
export interface ReaderEvent extends Span {
  /** An alarm, a noted seizure and a method's detection are each a `seizure`. */
  readonly kind: (typeof READER_KINDS)[number];
  readonly verdict: (typeof VERDICTS)[number];
  readonly note?: string;
}

/** How a reader set the traces. What is left out is as usual. */
export interface Viewing {
  readonly montage?: ViewingName;
  readonly lowHz?: number;
  readonly highHz?: number;
  readonly mainsHz?: MainsHz | null;
  /** They are left out of the average reference. */
  readonly badElectrodes?: readonly string[];
}

/** A clinician's own review of a recording. */
export interface ReaderReview {
  readonly events: readonly ReaderEvent[];
  readonly impression?: string;
  readonly reader?: string;
  /** When all of it had been read, in Unix seconds. Null while it has not. */
  readonly readAt?: number | null;
  readonly viewing?: Viewing;
}

export const stands = ({ verdict }: ReaderEvent): boolean => verdict !== 'rejected';

/** Matched by kind and time, so that a verdict outlives a newer model that moves the finding a little. */
export const answers = (
  own: Span & Pick<ReaderEvent, 'kind'>,
  kind: ReaderEvent['kind'],
  finding: Span,
): boolean => own.kind === kind && overlapSeconds(own, finding) >= 0;

/** A mark may lie within a rejected alarm, so of several answers the closest in time holds. */
export function verdictOn(
  review: ReaderReview | undefined,
  kind: ReaderEvent['kind'],
  finding: Span,
): ReaderEvent['verdict'] | undefined {
  const distance = (own: Span): number =>
    Math.abs(own.onset - finding.onset) + Math.abs(endOf(own) - endOf(finding));
  return review?.events
    .filter((own) => answers(own, kind, finding))
    .sort((a, b) => distance(a) - distance(b))
    .at(0)?.verdict;
}
