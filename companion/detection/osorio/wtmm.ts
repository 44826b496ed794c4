import { Flatness } from './flatness.js';
import { WINDOW_SAMPLES } from './increments.js';
import { type Step, StepwiseApproximation } from './stepwise.js';
import { firstEndingAfter, type Observer, type SpanLog, type Trigger } from './trigger.js';
import { triggerMethod } from './trigger-method.js';

/** The paper's a*, in windows, and its ΔU, in decades of the standard deviation. */
const THRESHOLD_SCALE = 3;
const THRESHOLD_STEP = 0.25;

/** Osorio et al., equations 13 and 14: a seizure lasts from a step up in U to a step down. */
export class WtmmTrigger implements Trigger {
  settled = 0;
  private samples = 0;
  private sumOfSquares = 0;
  private readonly flatness = new Flatness();
  /** It starts afresh after a flat second, so that a signal that comes back is no onset. */
  private approximation?: StepwiseApproximation;
  private level = NaN;
  /** The values of U whose step is not yet known. */
  private readonly pending: number[] = [];
  /** Each step within a span: where it ends, and when that was found. */
  private readonly decisions: { end: number; at: number }[] = [];

  constructor(
    private readonly log: SpanLog,
    private readonly observe?: Observer,
  ) {}

  knownAt(sample: number): number {
    return firstEndingAfter(this.decisions, sample)?.at ?? this.samples;
  }

  push(increments: Float64Array, microvolts: Float64Array): void {
    this.flatness.push(microvolts);
    for (let i = 0; i < increments.length; i++) {
      this.sumOfSquares += increments[i] * increments[i];
      if (++this.samples % WINDOW_SAMPLES === 0) this.endWindow();
    }
  }

  finish(): void {
    this.approximation?.finish();
    this.approximation = undefined;
    this.level = NaN;
  }

  private endWindow(): void {
    const logDeviation = Math.log10(this.sumOfSquares / WINDOW_SAMPLES) / 2;
    this.sumOfSquares = 0;
    if (this.flatness.endSecond()) {
      this.finish();
      this.log.close(this.settled);
      this.settled = this.samples;
      this.observe?.(this.samples, [NaN, NaN]);
      return;
    }
    this.pending.push(logDeviation);
    this.approximation ??= new StepwiseApproximation(THRESHOLD_SCALE, (step) => {
      this.takeStep(step);
    });
    this.approximation.push(logDeviation);
  }

  private takeStep({ start, end, level }: Step): void {
    if (level - this.level >= THRESHOLD_STEP) this.log.open(this.settled);
    if (level - this.level <= -THRESHOLD_STEP) this.log.close(this.settled);
    this.level = level;
    for (const logDeviation of this.pending.splice(0, end - start)) {
      this.settled += WINDOW_SAMPLES;
      this.observe?.(this.settled, [logDeviation, level]);
    }
    if (this.log.isOpen) this.decisions.push({ end: this.settled, at: this.samples });
  }
}

/** The wavelet transform maximum modulus method of Osorio et al., equations 9 to 14. */
export const wtmmMethod = triggerMethod({
  name: 'wtmm',
  warmUpSamples: THRESHOLD_SCALE * WINDOW_SAMPLES,
  columns: ['logDeviation', 'stepwise'],
  createTrigger: (log, observe) => new WtmmTrigger(log, observe),
});
