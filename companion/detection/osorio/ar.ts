import { ArFit, nonStationarity, SlidingAr } from './ar-model.js';
import { TICK_SAMPLES, WINDOW_SAMPLES } from './increments.js';
import type { Observer, SpanLog, Trigger } from './trigger.js';
import { triggerMethod } from './trigger-method.js';

/** The paper's R. */
const THRESHOLD = 3;
const PEAK_REACH_SAMPLES = Math.floor(WINDOW_SAMPLES / 4);
const LOOK_AHEAD_SAMPLES = WINDOW_SAMPLES + PEAK_REACH_SAMPLES;
/** Powers of two, over the window and over a peak's two reaches. */
const FIT_COUNT = 256;
const MEASURE_COUNT = 128;

/** Osorio et al., equation 6: a peak of r² starts a seizure if σ rises there, and else ends one. */
export class ArTrigger implements Trigger {
  private samples = 0;
  private readonly model = new SlidingAr();
  private readonly fits = Array.from({ length: FIT_COUNT }, () => new ArFit());
  private readonly measures = new Float64Array(MEASURE_COUNT).fill(NaN);
  private readonly rises = new Uint8Array(MEASURE_COUNT);

  constructor(
    private readonly log: SpanLog,
    private readonly observe?: Observer,
  ) {}

  get settled(): number {
    return this.samples - LOOK_AHEAD_SAMPLES;
  }

  knownAt(sample: number): number {
    return sample + LOOK_AHEAD_SAMPLES;
  }

  push(increments: Float64Array): void {
    for (let i = 0; i < increments.length; i++) {
      const right = this.fits[++this.samples & (FIT_COUNT - 1)];
      this.model.push(increments[i], right);
      const centre = this.samples - WINDOW_SAMPLES;
      if (centre < WINDOW_SAMPLES) continue;

      const left = this.fits[centre & (FIT_COUNT - 1)];
      const measure = nonStationarity(left, right);
      this.measures[centre & (MEASURE_COUNT - 1)] = measure;
      this.rises[centre & (MEASURE_COUNT - 1)] = Number(right.sigma > left.sigma);
      this.decide(centre - PEAK_REACH_SAMPLES);
      if (Number.isNaN(right.sigma)) this.log.close(centre);
      if (this.observe && centre % TICK_SAMPLES === 0) {
        const sides = [left, right].flatMap(({ a1, a2, shift, sigma }) =>
          Number.isNaN(sigma) ? [NaN, NaN, NaN, NaN] : [a1, a2, shift, sigma],
        );
        this.observe(centre, [measure, ...sides]);
      }
    }
  }

  /** Beside a flat stretch some measures are NaN, so a signal that comes back is no onset. */
  private decide(centre: number): void {
    const { measures } = this;
    const measure = measures[centre & (MEASURE_COUNT - 1)];
    if (!(measure >= THRESHOLD)) return;
    for (let reach = 1; reach <= PEAK_REACH_SAMPLES; reach++) {
      const before = measures[(centre - reach) & (MEASURE_COUNT - 1)];
      const after = measures[(centre + reach) & (MEASURE_COUNT - 1)];
      if (!(measure > before && measure >= after)) return;
    }
    if (this.rises[centre & (MEASURE_COUNT - 1)]) this.log.open(centre);
    else this.log.close(centre);
  }
}

/** The r² method of Osorio et al., equations 1 to 6. */
export const arMethod = triggerMethod({
  name: 'ar',
  warmUpSamples: LOOK_AHEAD_SAMPLES * 2,
  columns: [
    'r2',
    ...['left', 'right'].flatMap((side) =>
      ['a1', 'a2', 'shift', 'sigma'].map((name) => `${side}.${name}`),
    ),
  ],
  createTrigger: (log, observe) => new ArTrigger(log, observe),
});
