import { clamp, roundedShift } from './fixed-point.js';
import { COUNTS_PER_STEP_LOG2, FULL_SCALE_COUNTS, MAX_STEPS } from './units.js';

/** The offset follows 1/64 of its error each sample: a high-pass at 0.63 Hz. */
const OFFSET_BITS = 6;

// Notches 6 Hz wide, since mains and the ADC's clock each drift. With g = 1 / (1 + tan(6π / 250)),
// H(z) = (g - c/z + g/z²) / (1 - c/z + (2g - 1)/z²), where c = 2g cos(2πf / 250). All in Q13.
const NOTCH_BITS = 13;
const NOTCH_GAIN = 7617;
const NOTCH_DECAY = 2 * NOTCH_GAIN - (1 << NOTCH_BITS);
const NOTCH_COSINE_50_HZ = 4707;
const NOTCH_COSINE_60_HZ = 957;

/** Input and output are 16-bit. The terms' magnitudes sum to under 4 × 2^28, so nothing wraps. */
class Notch {
  private input1 = 0;
  private input2 = 0;
  private output1 = 0;
  private output2 = 0;

  push(steps: number, cosine: number): number {
    const sum =
      (Math.imul(NOTCH_GAIN, steps + this.input2) +
        Math.imul(cosine, this.output1 - this.input1) -
        Math.imul(NOTCH_DECAY, this.output2)) |
      0;
    const output = clamp(roundedShift(sum, NOTCH_BITS), -MAX_STEPS - 1, MAX_STEPS);
    this.input2 = this.input1;
    this.input1 = steps;
    this.output2 = this.output1;
    this.output1 = output;
    return output;
  }
}

/** Turns one channel's ADC counts into EEG in 16-bit steps, free of offset and mains. */
export class Conditioner {
  /** The latest sample before the notches, from which signal quality tells the hum. */
  stepsWithMains = 0;
  private started = false;
  /** Counts in Q6: within ±2^29. */
  private offset = 0;
  private readonly notch50 = new Notch();
  private readonly notch60 = new Notch();

  push(counts: number): number {
    const reading = clamp(counts, -FULL_SCALE_COUNTS - 1, FULL_SCALE_COUNTS);
    if (!this.started) {
      // An electrode's offset is there from the start, and must not ring like a step.
      this.offset = reading << OFFSET_BITS;
      this.started = true;
    }
    const centred = (reading - (this.offset >> OFFSET_BITS)) | 0;
    this.offset = (this.offset + centred) | 0;

    const steps = clamp(roundedShift(centred, COUNTS_PER_STEP_LOG2), -MAX_STEPS - 1, MAX_STEPS);
    this.stepsWithMains = steps;
    return this.notch60.push(this.notch50.push(steps, NOTCH_COSINE_50_HZ), NOTCH_COSINE_60_HZ);
  }
}
