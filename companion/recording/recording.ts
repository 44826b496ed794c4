import type { Reuse } from '../signal/scratch.js';
import type { Progress } from '../support/progress.js';

export interface Signal {
  readonly label: string;
  /** Samples a second. */
  readonly rate: number;
  /** As the file states it; empty where it states none. */
  readonly unit: string;
  /** How many samples the whole file holds. */
  readonly samples: number;
}

/** A stretch that was recorded without a break. */
export interface Segment {
  readonly startSeconds: number;
  readonly seconds: number;
}

export interface Annotation {
  readonly onsetSeconds: number;
  /** 0 where the file gives none. */
  readonly durationSeconds: number;
  /** As written, so it may hold line breaks and other control characters. */
  readonly text: string;
}

export interface Annotations {
  /** In order of onset. */
  readonly annotations: readonly Annotation[];
  readonly warnings: readonly string[];
}

/** The same span of time from each chosen signal. It never crosses a gap. */
export interface SignalBlock {
  readonly startSeconds: number;
  /** True for the first block, and for the first after each gap. */
  readonly startsSegment: boolean;
  /** One array a signal, each at its own rate and in its own unit. */
  readonly values: readonly Float64Array[];
}

export interface EdfDetails {
  readonly sampleBytes: 2 | 3;
  readonly recordSeconds: number;
  /** The header's patient and recording fields. They may identify a person. */
  readonly patient: string;
  readonly recording: string;
  /** One for each of the recording's signals. */
  readonly signals: readonly {
    readonly physicalMin: number;
    readonly physicalMax: number;
    readonly digitalMin: number;
    readonly digitalMax: number;
    readonly transducer: string;
    readonly prefiltering: string;
  }[];
}

/** An open recording of any format. Times are seconds from its first sample. */
export interface Recording {
  readonly name: string;
  /** Such as `EDF`, `EDF+C`, `BDF+D`, `BrainVision`, `OpenBCI` or `CSV`. */
  readonly format: string;
  /** From the first sample to the end of the last, gaps included. */
  readonly seconds: number;
  /** The clock on the wall, in no time zone: `2020-01-24T04:05:56.394531`. Null if unknown. */
  readonly startTime: string | null;
  readonly signals: readonly Signal[];
  readonly segments: readonly Segment[];
  /** Faults in the file that did not stop it from being read. */
  readonly warnings: readonly string[];
  /** `readBlocks` reaches a late start without reading what lies before it. */
  readonly canSeek?: boolean;
  /** The patient's name and number, where the file gives them, so that notes can be rid of them. */
  readonly patientText?: string;
  /** What an EDF or BDF file says beyond the above, so that a copy can keep it. */
  readonly edf?: EdfDetails;
  /** May pass over the whole file, which is why opening does not do it. */
  readAnnotations(): Promise<Annotations>;
  /**
   * Streams the signals at these places in `signals`, in flat memory. A format that can seek skips
   * the blocks that end by `fromSeconds`; any other starts from the beginning.
   */
  readBlocks(
    signalIndices: readonly number[],
    fromSeconds?: number,
    reuse?: Reuse,
  ): AsyncIterable<SignalBlock>;
}

export interface OpenOptions {
  /** Read what remains of a cut-off file, with a warning, instead of refusing it. */
  readonly allowTruncated?: boolean;
  /** Samples a second, for a table that does not state them. */
  readonly rate?: number;
  /** V, mV, uV or nV, for signals that state no unit, or one that cannot be read. */
  readonly unit?: string;
  /** Multiplies every voltage, for a file that states a wrong unit or gain. */
  readonly scale?: number;
  /** The code page of any text that is not UTF-8, such as `windows-1251`. */
  readonly encoding?: string;
  /** Labels in place of the file's: one for each signal, or for each that may be EEG. */
  readonly channelNames?: readonly string[];
  /** Opening a table or a compressed file reads all of it. */
  readonly onProgress?: Progress;
}
