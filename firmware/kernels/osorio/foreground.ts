import type { Chunk } from '../signal/chunk.js';
import { nextInRing } from '../signal/fixed-point.js';

/** The paper's 480 samples at 240 Hz: two seconds. */
export const FOREGROUND_SAMPLES = 500;
/** The median is the upper of the middle two, so it reaches a value when this many samples do. */
export const FOREGROUND_HALF = FOREGROUND_SAMPLES / 2;

/** The working memory that `Foreground.median` needs. */
export const MEDIAN_SCRATCH_WORDS = 256;

/**
 * Osorio et al., equation 18. It holds 15-bit magnitudes of the band-pass, not powers: the median
 * of the squares is the square of the median, in half the memory.
 */
export class Foreground {
  private position = 0;
  private readonly magnitudes = new Int16Array(FOREGROUND_SAMPLES);

  /** Returns the magnitude that left the window. */
  push(steps: number): number {
    const leaving = this.magnitudes[this.position];
    this.magnitudes[this.position] = steps;
    this.position = nextInRing(this.position, FOREGROUND_SAMPLES);
    return leaving;
  }

  /** The window holds whole hops, so a chunk never runs over its end. */
  process(chunk: Chunk): void {
    const position = this.position;
    for (let i = 0; i < chunk.length; i++) this.magnitudes[position + i] = chunk.magnitudes[i];
    this.position = ((position + chunk.length) | 0) % FOREGROUND_SAMPLES;
  }

  /** How many more of the window will reach `steps` once it has taken this chunk. */
  gainFrom(chunk: Chunk, steps: number): number {
    const position = this.position;
    let gain = 0;
    for (let i = 0; i < chunk.length; i++) {
      const entering = chunk.magnitudes[i] >= steps ? 1 : 0;
      gain = (gain + entering - (this.magnitudes[position + i] >= steps ? 1 : 0)) | 0;
    }
    return gain;
  }

  countReaching(steps: number): number {
    let count = 0;
    for (let i = 0; i < FOREGROUND_SAMPLES; i++) {
      if (this.magnitudes[i] >= steps) count = (count + 1) | 0;
    }
    return count;
  }

  /** The exact median in steps, from a histogram of the high bits and then one of the low. */
  median(counts: Int16Array): number {
    let rank = FOREGROUND_HALF;

    for (let high = 0; high < MEDIAN_SCRATCH_WORDS; high++) counts[high] = 0;
    for (let i = 0; i < FOREGROUND_SAMPLES; i++) counts[this.magnitudes[i] >> 7] += 1;
    let high = 0;
    while (rank >= counts[high]) {
      rank = (rank - counts[high]) | 0;
      high = (high + 1) | 0;
    }

    for (let low = 0; low < 128; low++) counts[low] = 0;
    for (let i = 0; i < FOREGROUND_SAMPLES; i++) {
      if (this.magnitudes[i] >> 7 === high) counts[this.magnitudes[i] & 127] += 1;
    }
    let low = 0;
    while (rank >= counts[low]) {
      rank = (rank - counts[low]) | 0;
      low = (low + 1) | 0;
    }
    return (high << 7) | low;
  }
}
