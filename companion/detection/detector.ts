import type { DetectedEvent } from '../labels/events.js';
import type { DefaultChannels } from '../recording/montage.js';

export interface Detection<EventDetails extends object = object> extends DetectedEvent {
  /** The places, among the channels analysed, of those that showed it. */
  readonly channelIndices: readonly number[];
  /** Where it came with violent muscle or jolts. */
  readonly convulsive?: true;
  /** What else the method knows of it, as plain JSON. Times in it count from `onset`. */
  readonly details?: EventDetails;
}

/** Why a stretch was not watched. */
export type UnwatchedReason = 'warming-up' | 'cannot-see' | 'not-recorded';

/** A stretch in which a seizure would have been missed. Times are in seconds. */
export interface Unwatched {
  readonly onset: number;
  readonly duration: number;
  readonly reason: UnwatchedReason;
}

/** What a detector found, in seconds from its first sample. */
export interface Findings<EventDetails extends object = object, Details extends object = object> {
  readonly detections: readonly Detection<EventDetails>[];
  readonly unwatched: readonly Unwatched[];
  /** For each channel, the seconds spent in each signal condition, where the method judges it. */
  readonly conditionSeconds?: readonly Readonly<Record<string, number>>[];
  /** What it could not do, or had to assume. Repeats are dropped. */
  readonly warnings?: readonly string[];
  /** What else the method knows of the whole stretch, as plain JSON. */
  readonly details?: Details;
}

/** Reads one unbroken stretch of EEG. The result never depends on how it is cut into blocks. */
export interface Detector<EventDetails extends object = object, Details extends object = object> {
  /** One array a channel, all equally long. */
  push(microvolts: readonly Float64Array[]): void;
  finish(): Findings<EventDetails, Details>;
}

/** What the samples are. */
export interface Source {
  /** The channels' labels, in order. */
  readonly channels: readonly string[];
  /** The rate of the samples that are pushed. */
  readonly rateHz: number;
  /** The lowest rate at which any of the channels was recorded. */
  readonly recordedRateHz: number;
}

export interface FeatureRow {
  /** The moment that it describes, from the first sample. For a window, its end. */
  readonly seconds: number;
  /** Absent where the row is about all the channels together. */
  readonly channelIndex?: number;
  /** One for each column; NaN where there is none. The array may be reused for the next row. */
  readonly values: ArrayLike<number>;
}

/** Reads one unbroken stretch of EEG, as a detector does, and emits rows in order of time. */
export interface FeatureExtractor {
  push(microvolts: readonly Float64Array[]): void;
  /** Emits any rows that were held back, and returns any warnings. */
  finish?(): readonly string[];
}

/** The numbers on which a method decides. */
export interface Features {
  readonly columns: readonly string[];
  createExtractor(source: Source, emit: (row: FeatureRow) => void): FeatureExtractor;
}

/** A way to find seizures. */
export interface Method<EventDetails extends object = object, Details extends object = object> {
  readonly name: string;
  /** The rate that its detectors read, unless `rateFor` chooses another. */
  readonly rateHz: number;
  /** For a method that needs high frequencies: resampling is flat only to 0.3 of the lower rate. */
  rateFor?(recordedRateHz: number): number;
  /** A slower recording lacks frequencies that it uses, and gets a warning. */
  readonly leastRecordedRateHz?: number;
  readonly maxChannels: number;
  /** What it reads where the user names no channels. `band` if absent. */
  readonly defaultChannels?: DefaultChannels;
  /** For a method that has learned: from whom. Figures on these subjects flatter it. */
  readonly trainingSubjects?: readonly string[];
  readonly features?: Features;
  /** Without a `source`, the samples are at `rateHz` and nothing else is known of them. */
  createDetector(channelCount: number, source?: Source): Detector<EventDetails, Details>;
  /** Joins the details of a recording's unbroken stretches. Without it, the first's stand. */
  joinDetails?(stretches: readonly { startSeconds: number; details: Details }[]): Details;
}
