/** The samples of a data file, before each channel's resolution is applied. */
export interface Samples {
  readonly count: number;
  /** What one sample of all channels takes in memory. */
  readonly frameBytes: number;
  /** There is more after the last whole sample. */
  readonly hasRest: boolean;
  readonly canSeek: boolean;
  /** Starts a pass. Its reads must come in order. */
  reader(indices: readonly number[]): (first: number, count: number) => Promise<Float64Array[]>;
}
