import type { DetectedEvent } from '../labels/events.js';

export interface Detection extends DetectedEvent {
  /** The places, among the channels analysed, of those that showed it. */
  readonly channelIndices: readonly number[];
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
export interface Findings {
  readonly detections: readonly Detection[];
  readonly unwatched: readonly Unwatched[];
  /** For each channel, the seconds spent in each signal condition, where the method judges it. */
  readonly conditionSeconds?: readonly Readonly<Record<string, number>>[];
}

/** Reads one unbroken stretch of EEG. The result never depends on how it is cut into blocks. */
export interface Detector {
  /** One array a channel, all equally long. */
  push(microvolts: readonly Float64Array[]): void;
  finish(): Findings;
}

/** A way to find seizures. */
export interface Method {
  readonly name: string;
  /** The rate that its detectors read. */
  readonly rateHz: number;
  readonly maxChannels: number;
  createDetector(channelCount: number): Detector;
}
