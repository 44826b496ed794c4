/**
 * Hears each channel's window, and how many samples had been pushed at its end. The arrays are
 * reused. It may change them only if the windows do not overlap.
 */
export type WindowTaker = (windows: readonly Float64Array[], endSample: number) => void;

/** Cuts an unbroken stream into windows, however it is parted into blocks. */
export class WindowCutter {
  /** How many samples have been pushed. */
  samples = 0;
  private filled = 0;
  private readonly windows: Float64Array[];

  /** `hop` is the samples from one window's start to the next's: from 1 to `length`. */
  constructor(
    channelCount: number,
    private readonly length: number,
    private readonly take: WindowTaker,
    private readonly hop = length,
  ) {
    this.windows = Array.from({ length: channelCount }, () => new Float64Array(length));
  }

  push(block: readonly Float64Array[]): void {
    const { windows, length, hop } = this;
    for (let done = 0; done < block[0].length;) {
      const count = Math.min(block[0].length - done, length - this.filled);
      for (let channel = 0; channel < windows.length; channel++)
        windows[channel].set(block[channel].subarray(done, done + count), this.filled);
      done += count;
      this.samples += count;
      this.filled += count;
      if (this.filled < length) continue;
      this.take(windows, this.samples);
      if (hop < length) for (const window of windows) window.copyWithin(0, hop);
      this.filled -= hop;
    }
  }

  /**
   * Gives one more window, which ends at the last sample. It needs a whole window before it, and
   * windows that do not overlap. Nothing may be pushed afterwards.
   */
  takeLast(): void {
    const { windows, length, filled } = this;
    for (const window of windows) {
      const newest = window.slice(0, filled);
      window.copyWithin(0, filled).set(newest, length - filled);
    }
    this.take(windows, this.samples);
  }
}
