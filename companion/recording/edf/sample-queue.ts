import type { Encoding } from './plan.js';

/** One signal's samples, as digital values, that wait for their record to fill. */
export class SampleQueue {
  clippedSamples = 0;
  private digital = new Int32Array(0);
  private start = 0;
  private end = 0;
  private last: number;

  constructor(readonly encoding: Encoding) {
    const { gain, offset, digitalMin, digitalMax } = encoding;
    this.last = Math.min(digitalMax, Math.max(digitalMin, Math.round(-offset / gain)));
  }

  /** How many records the waiting samples would fill; not a whole number. */
  get records(): number {
    return (this.end - this.start) / this.encoding.samples;
  }

  /** A value that is no number goes to the upper rail, as it does in analysis. */
  push(values: ArrayLike<number>): void {
    const { gain, offset, digitalMin, digitalMax } = this.encoding;
    const room = this.extend(values.length);
    for (let i = 0; i < room.length; i++) {
      const wanted = Math.floor((values[i] - offset) / gain + 0.5);
      room[i] = wanted < digitalMax ? Math.max(wanted, digitalMin) : digitalMax;
      if (room[i] !== wanted) this.clippedSamples++;
    }
    this.last = room.at(-1) ?? this.last;
  }

  /** Holds the last value until the waiting samples fill this many records. */
  padTo(records: number): void {
    const count = Math.round((records - this.records) * this.encoding.samples);
    if (count > 0) this.extend(count).fill(this.last);
  }

  /** Moves one record's samples to `bytes` at `at`, and says where they end. */
  shiftRecord(bytes: Uint8Array, at: number, sampleBytes: number): number {
    const { digital, start } = this;
    const end = start + this.encoding.samples;
    for (let i = start; i < end; i++, at += sampleBytes) {
      bytes[at] = digital[i];
      bytes[at + 1] = digital[i] >> 8;
      if (sampleBytes === 3) bytes[at + 2] = digital[i] >> 16;
    }
    this.start = end;
    return at;
  }

  private extend(count: number): Int32Array {
    if (this.end + count > this.digital.length) {
      const kept = this.digital.subarray(this.start, this.end);
      const needed = 2 * (kept.length + count);
      if (needed > this.digital.length) this.digital = new Int32Array(needed);
      this.digital.set(kept);
      [this.start, this.end] = [0, kept.length];
    }
    this.end += count;
    return this.digital.subarray(this.end - count, this.end);
  }
}
