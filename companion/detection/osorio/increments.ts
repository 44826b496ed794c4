import { SAMPLE_RATE_HZ } from '../../../firmware/kernels/signal/units.js';
import { reusedArrays } from '../../signal/scratch.js';

/** The paper's L: 240 samples at 240 Hz, so one second. */
export const WINDOW_SAMPLES = SAMPLE_RATE_HZ;
/** The paper's indicator functions move by 0.1 s. */
export const TICK_SAMPLES = SAMPLE_RATE_HZ / 10;
/** Increments weigh high frequencies most, and a slower recording has none. */
export const LEAST_RECORDED_RATE_HZ = 200;

/** Far under any amplifier's resolution, and far over what resampling adds to a flat line. */
const LEAST_MICROVOLTS = 1e-6;
/** Half an hour, where the slowest detector looks back by about half a minute. */
const REMEMBERED_TICKS = 18_000;

export const isMovement = (increment: number): boolean =>
  Math.abs(increment) > LEAST_MICROVOLTS && Number.isFinite(increment);

/** Osorio et al.'s differentiated signal, X(t) = Z(t) - Z(t - 1), and its recent power. */
export class Increments {
  samples = 0;
  private previous = NaN;
  private readonly arrayOf = reusedArrays();
  private sumOfSquares = 0;
  private readonly sumsAtTicks = new Float64Array(REMEMBERED_TICKS);

  /** The first increment is 0, as is any beside a sample that is no number. The array is reused. */
  push(microvolts: Float64Array): Float64Array {
    const increments = this.arrayOf(microvolts.length).fill(0);
    for (let i = 0; i < microvolts.length; i++) {
      const increment = microvolts[i] - this.previous;
      this.previous = microvolts[i];
      if (isMovement(increment)) {
        increments[i] = increment;
        this.sumOfSquares += increment * increment;
      }
      if (++this.samples % TICK_SAMPLES > 0) continue;
      this.sumsAtTicks[(this.samples / TICK_SAMPLES) % REMEMBERED_TICKS] = this.sumOfSquares;
    }
    return increments;
  }

  /** The sum of squares up to the last tick at or before a recent sample. */
  totalAt(sample: number): { samples: number; sumOfSquares: number } {
    const oldest = Math.floor(this.samples / TICK_SAMPLES) - REMEMBERED_TICKS + 1;
    const tick = Math.max(Math.floor(sample / TICK_SAMPLES), oldest);
    return {
      samples: tick * TICK_SAMPLES,
      sumOfSquares: this.sumsAtTicks[tick % REMEMBERED_TICKS],
    };
  }
}
