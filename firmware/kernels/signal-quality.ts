import { magnitude, roundedShift } from './fixed-point.js';
import { FULL_SCALE_COUNTS, MAX_STEPS, SAMPLE_RATE_HZ, STEPS_PER_MILLIVOLT } from './units.js';

// A second's conditions are a set of these bits. None means a clean signal.
export const QUALITY_FLAT = 1;
export const QUALITY_RAILED = 2;
export const QUALITY_LEAD_OFF = 4;
export const QUALITY_MAINS = 8;
/** Reported, but no fault: convulsions come with muscle. */
export const QUALITY_MUSCLE = 16;
export const QUALITY_FAULTS = QUALITY_FLAT | QUALITY_RAILED | QUALITY_LEAD_OFF | QUALITY_MAINS;

/** The sum over one second of magnitudes that average 1 µV. */
const MICROVOLT_SUM = ((STEPS_PER_MILLIVOLT * SAMPLE_RATE_HZ) / 1000) | 0;
/** Above what the ADC reads with its inputs shorted, and a third of the quietest EEG seen. */
const FLAT_SLOPE_SUM = MICROVOLT_SUM >> 2;
/** No EEG averages a millivolt for a second; the largest seizures seen reach half of that. */
const RAILED_SUM = 1000 * MICROVOLT_SUM;
/** The notches would remove this much hum, but it marks an electrode that is losing contact. */
const MAINS_SUM = 100 * MICROVOLT_SUM;
const MUSCLE_SLOPE_SUM = 15 * MICROVOLT_SUM;
const RAIL_COUNTS = FULL_SCALE_COUNTS - (FULL_SCALE_COUNTS >> 7);
const FAULTY_SAMPLES = SAMPLE_RATE_HZ / 10;

/** Judges one channel, a second at a time. Its sums stay under 2^25. */
export class SignalQuality {
  private previous = 0;
  private previousSlope = 0;
  private heightSum = 0;
  private slopeSum = 0;
  private bendSum = 0;
  private humSum = 0;
  private railedSamples = 0;
  private leadOffSamples = 0;

  /** `leadOff` is the ADC's own flag, 1 or 0. */
  push(counts: number, stepsWithMains: number, steps: number, leadOff: number): void {
    const slope = (steps - this.previous) | 0;
    this.heightSum = (this.heightSum + magnitude(steps)) | 0;
    this.slopeSum = (this.slopeSum + magnitude(slope)) | 0;
    this.bendSum = (this.bendSum + magnitude((slope - this.previousSlope) | 0)) | 0;
    this.humSum = (this.humSum + magnitude((stepsWithMains - steps) | 0)) | 0;
    this.leadOffSamples = (this.leadOffSamples + leadOff) | 0;
    if (counts >= RAIL_COUNTS || counts <= -RAIL_COUNTS || magnitude(stepsWithMains) >= MAX_STEPS) {
      this.railedSamples = (this.railedSamples + 1) | 0;
    }
    this.previous = steps;
    this.previousSlope = slope;
  }

  /** The conditions of the second that has just been pushed. */
  endSecond(): number {
    let conditions = 0;
    if (this.leadOffSamples >= FAULTY_SAMPLES) conditions |= QUALITY_LEAD_OFF;
    if (this.railedSamples >= FAULTY_SAMPLES || this.heightSum > RAILED_SUM) {
      conditions |= QUALITY_RAILED;
    } else if (this.slopeSum < FLAT_SLOPE_SUM) {
      conditions |= QUALITY_FLAT;
    }
    // Muscle has power at the mains frequencies too, but far more beside them.
    if (this.humSum > MAINS_SUM && this.humSum > roundedShift(this.slopeSum, 1)) {
      conditions |= QUALITY_MAINS;
    } else if (this.slopeSum > MUSCLE_SLOPE_SUM && this.bendSum > this.slopeSum) {
      // A wave bends more than it slopes only above 42 Hz.
      conditions |= QUALITY_MUSCLE;
    }

    this.heightSum = 0;
    this.slopeSum = 0;
    this.bendSum = 0;
    this.humSum = 0;
    this.railedSamples = 0;
    this.leadOffSamples = 0;
    return conditions;
  }
}
