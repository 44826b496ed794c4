/** Cuts a stream into windows that do not overlap. */
export class WindowCutter {
  /** How many samples have been pushed. */
  samples = 0;
  /** One for each channel. Between windows, the newest samples have overwritten the oldest. */
  readonly windows: Float64Array[];

  constructor(
    channelCount: number,
    private readonly length: number,
    private readonly onFull: () => void,
  ) {
    this.windows = Array.from({ length: channelCount }, () => new Float64Array(length));
  }

  push(block: readonly Float64Array[]): void {
    const { windows, length } = this;
    for (let done = 0; done < block[0].length;) {
      const filled = this.samples % length;
      const count = Math.min(block[0].length - done, length - filled);
      for (let channel = 0; channel < windows.length; channel++)
        windows[channel].set(block[channel].subarray(done, done + count), filled);
      done += count;
      this.samples += count;
      if (filled + count === length) this.onFull();
    }
  }

  /** Puts the latest samples in order in `windows`. Nothing may be pushed afterwards. */
  unwind(): void {
    const filled = this.samples % this.length;
    for (const window of this.windows) {
      const newest = window.slice(0, filled);
      window.copyWithin(0, filled).set(newest, this.length - filled);
    }
  }
}
