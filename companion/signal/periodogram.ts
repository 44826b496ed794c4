import { WindowedFourier } from './fourier.js';

/** SciPy's `periodogram` of stretches as long as `window`, each less its mean, padded with zeros. */
export class Periodogram {
  private readonly fourier: WindowedFourier;
  private readonly power: Float64Array;

  /** `points` is a power of two, and no less than the window's length. */
  constructor(window: Float64Array, points: number) {
    this.fourier = new WindowedFourier(window, points);
    this.power = new Float64Array(points / 2 + 1);
  }

  /** The power in each bin up to half the rate, in the samples' unit squared. The array is reused. */
  of(samples: Float64Array): Float64Array {
    const { fourier, power } = this;
    const spectrum = fourier.of(samples);
    for (let bin = 0; bin < power.length; bin++) {
      const re = spectrum[2 * bin];
      const im = spectrum[2 * bin + 1];
      power[bin] = (re * re + im * im) * fourier.powerScale;
    }
    // These two have no mirror image to count.
    power[0] /= 2;
    power[power.length - 1] /= 2;
    return power;
  }
}
