import type { ClassifierKind, Scorer } from '../../learning/classifier.js';
import type { DefaultChannels } from '../../recording/montage.js';
import type { Source } from '../detector.js';

/** One stretch of EEG, measured. Valid only until the next. */
export interface MeasuredWindow {
  readonly startSeconds: number;
  readonly endSeconds: number;
  /** Each channel's features. Undefined for one that is flat. */
  readonly rows: readonly (Float64Array | undefined)[];
}

export interface WindowStream {
  push(microvolts: readonly Float64Array[]): void;
  finish?(): void;
}

/** What scores windows, and hears the scores: one a channel, and NaN for a flat one. */
export interface Judge {
  readonly score: Scorer;
  /** The most that a row can score, whatever its NaNs turn out to be. */
  readonly ceiling: Scorer;
  readonly threshold: number;
  take(startSeconds: number, endSeconds: number, scores: Float64Array): void;
}

/** All that sets apart one method that classifies windows of EEG from another. */
export interface Recipe {
  readonly name: string;
  readonly rateHz: number;
  /** Its windows are so many samples at any rate, so a model may be trained at another. */
  readonly takesAnyRate: boolean;
  /** Slower recordings lack frequencies that its features use. */
  readonly leastRecordedRateHz: number;
  readonly defaultChannels: DefaultChannels;
  readonly columns: readonly string[];
  /** Named parts of `columns`, by their places, that can be used alone. */
  readonly featureSets: Readonly<Record<string, readonly number[]>>;
  /** The first is the default. */
  readonly classifiers: readonly ClassifierKind[];
  /** Whether the channels are judged together, or each by itself. */
  readonly joinsChannels: boolean;
  /** For how long windows must be ictal without a break to make an event. */
  readonly alarmSeconds: number;
  /** Training takes at most so many rows of each class from one subject. */
  readonly rowsPerSubject: number;
  /** The share of a new patient's background rows that its threshold is to pass over. */
  readonly specificity: number;
  /** The number of folds in its paper. */
  readonly paperFolds: number;
  createWindows(source: Source, take: (window: MeasuredWindow) => void): WindowStream;
  /** Measures only as much as can change an event. Any other score need only be too low for one. */
  createScores?(source: Source, judge: Judge): WindowStream;
}

/** Less than any amplifier's noise. */
const FLAT_MICROVOLTS = 0.01;

export function isFlat(microvolts: Float64Array, start = 0, end = microvolts.length): boolean {
  for (let i = start + 1; i < end; i++)
    if (Math.abs(microvolts[i] - microvolts[start]) > FLAT_MICROVOLTS) return false;
  return true;
}
