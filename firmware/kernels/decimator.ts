import { clamp, roundedShift } from './fixed-point.js';
import { MAX_STEPS } from './units.js';

/** The alarm reads EEG at a quarter of the rate, 62.5 Hz, and looks back 4.1 s. */
export const WAVE_SAMPLES = 256;

const TAP_COUNT = 32;
const TAP_BITS = 15;
/** Half of a symmetric low-pass, in Q15: a Kaiser window (β = 4) on a sinc cut at 28 Hz. */
const HALF_TAPS = new Int16Array([
  -59, -70, -11, 129, 295, 365, 211, -208, -765, -1156, -1008, -50, 1707, 3908, 5939, 7157,
]);

/**
 * Keeps only what lies under 30 Hz, so that the alarm cannot tell recordings apart by what their
 * amplifiers kept above it. The taps' magnitudes sum to under 1.6, so sums stay under 1.6 × 2^30.
 */
export class Decimator {
  private inputPosition = 0;
  private outputPosition = 0;
  /** Each input is written twice, so that the latest 32 always lie in a row. */
  private readonly inputs = new Int16Array(2 * TAP_COUNT);
  private readonly outputs = new Int16Array(WAVE_SAMPLES);

  push(steps: number): void {
    const inputs = this.inputs;
    const newest = this.inputPosition & (TAP_COUNT - 1);
    inputs[newest] = steps;
    inputs[newest + TAP_COUNT] = steps;
    this.inputPosition = (newest + 1) & (TAP_COUNT - 1);
    if ((newest & 3) !== 3) return;

    let sum = 0;
    for (let tap = 0; tap < TAP_COUNT / 2; tap++) {
      const pair = inputs[newest + 1 + tap] + inputs[newest + TAP_COUNT - tap];
      sum = (sum + Math.imul(HALF_TAPS[tap], pair)) | 0;
    }
    this.outputs[this.outputPosition] = clamp(roundedShift(sum, TAP_BITS), -MAX_STEPS, MAX_STEPS);
    this.outputPosition = (this.outputPosition + 1) & (WAVE_SAMPLES - 1);
  }

  /** Writes the latest outputs to `wave`, oldest first. */
  copyTo(wave: Int16Array): void {
    const oldest = this.outputPosition;
    for (let i = 0; i < WAVE_SAMPLES; i++)
      wave[i] = this.outputs[(oldest + i) & (WAVE_SAMPLES - 1)];
  }
}
