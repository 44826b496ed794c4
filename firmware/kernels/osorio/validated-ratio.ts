import type { Chunk } from '../signal/chunk.js';
import { ceilingRoot, nextInRing } from '../signal/fixed-point.js';
import { Foreground, FOREGROUND_HALF } from './foreground.js';
import { RunningMedian } from '../signal/running-median.js';
import { MAX_STEPS, SAMPLE_RATE_HZ, WARM_UP_SECONDS } from '../signal/units.js';

// The paper's parameters, with their durations kept at 250 Hz.
const THRESHOLD = 22;
export const RATIO_HOLD_SAMPLES = 210;
const STRIDE_SAMPLES = 125;
const BACKGROUND_STRIDES = 480;
/** 1 / (1 - λ), for λ = 0.999807: a half-life of 30 minutes. */
const MEMORY_STRIDES = 5181;

const WARM_UP_STRIDES = (WARM_UP_SECONDS * SAMPLE_RATE_HZ) / STRIDE_SAMPLES;
/** In steps², about (0.27 µV)². Without a floor, any noise after silence is an infinite ratio. */
const LEAST_POWER = 9;
/** Over this, no 15-bit foreground can reach the threshold. */
const MOST_POWER = ((MAX_STEPS * MAX_STEPS) / THRESHOLD) | 0;

/** Equations 19 and 20: the median of four minutes, sampled twice a second, with a long memory. */
class Background {
  /** In steps², under 2^30. Until the warm-up ends, it is the median so far. */
  power = 0;
  strides = 0;
  /** What `power` is owed, in 1 / MEMORY_STRIDES of a unit: small changes add up, not vanish. */
  private remainder = 0;
  private position = 0;
  private readonly median = new RunningMedian();
  private readonly magnitudes = new Int16Array(BACKGROUND_STRIDES);

  push(steps: number): void {
    if (this.strides === BACKGROUND_STRIDES) this.median.count(this.magnitudes[this.position], -1);
    else this.strides = (this.strides + 1) | 0;
    this.median.count(steps, 1);
    this.magnitudes[this.position] = steps;
    this.position = nextInRing(this.position, BACKGROUND_STRIDES);
    this.median.settle(this.magnitudes, this.strides);

    const latest = Math.imul(this.median.value, this.median.value);
    if (this.strides <= WARM_UP_STRIDES) {
      this.power = latest;
      return;
    }
    const owed = (this.remainder + latest - this.power) | 0;
    this.power = (this.power + ((owed / MEMORY_STRIDES) | 0)) | 0;
    this.remainder = owed % MEMORY_STRIDES;
  }
}

/**
 * Osorio et al.'s validated detector, equations 18 to 22: the foreground's median power must stay
 * at 22 times the background's for 0.84 s. A median reaches a value exactly when half of its window
 * does, so counting those samples decides each sample as sorting would.
 */
export class RatioTrigger {
  readonly foreground = new Foreground();
  readonly background = new Background();
  /** The least magnitude whose power reaches the threshold. None can, during the warm-up. */
  private thresholdSteps = MAX_STEPS + 1;
  private samplesReaching = 0;
  private samplesHeld = 0;
  private samplesInStride = 0;

  /** Takes a 15-bit magnitude of the band-pass. True while a seizure is detected. */
  push(steps: number): boolean {
    const leaving = this.foreground.push(steps);
    if (steps >= this.thresholdSteps) this.samplesReaching = (this.samplesReaching + 1) | 0;
    if (leaving >= this.thresholdSteps) this.samplesReaching = (this.samplesReaching - 1) | 0;

    this.samplesInStride = nextInRing(this.samplesInStride, STRIDE_SAMPLES);
    if (this.samplesInStride === 0) {
      this.background.push(steps);
      if (this.background.strides >= WARM_UP_STRIDES) this.followBackground();
    }

    if (this.samplesReaching < FOREGROUND_HALF) this.samplesHeld = 0;
    else if (this.samplesHeld < RATIO_HOLD_SAMPLES) this.samplesHeld = (this.samplesHeld + 1) | 0;
    return this.samplesHeld === RATIO_HOLD_SAMPLES;
  }

  /** Takes a whole chunk at once, if it can hold no detection and ends no stride. Says if it did. */
  skim(chunk: Chunk): boolean {
    const inStride = (this.samplesInStride + chunk.length) | 0;
    const mostReaching = (this.samplesReaching + chunk.length) | 0;
    if (inStride >= STRIDE_SAMPLES || mostReaching >= FOREGROUND_HALF) return false;
    this.samplesReaching =
      (this.samplesReaching + this.foreground.gainFrom(chunk, this.thresholdSteps)) | 0;
    this.foreground.process(chunk);
    this.samplesInStride = inStride;
    return true;
  }

  private followBackground(): void {
    const power = Math.max(this.background.power, LEAST_POWER);
    const steps = power > MOST_POWER ? MAX_STEPS + 1 : ceilingRoot(Math.imul(power, THRESHOLD));
    if (steps === this.thresholdSteps) return;
    this.thresholdSteps = steps;
    this.samplesReaching = this.foreground.countReaching(steps);
  }
}
