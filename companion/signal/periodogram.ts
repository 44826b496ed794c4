import FFT from 'fft.js';

/** SciPy's `periodogram` of stretches as long as `window`, each less its mean, padded with zeros. */
export class Periodogram {
  private readonly fft: FFT;
  private readonly padded: Float64Array;
  private readonly spectrum: Float64Array;
  private readonly power: Float64Array;
  private readonly scale: number;

  /** `points` is a power of two, and no less than the window's length. */
  constructor(
    private readonly window: Float64Array,
    points: number,
  ) {
    this.fft = new FFT(points);
    this.padded = new Float64Array(points);
    this.spectrum = new Float64Array(2 * points);
    this.power = new Float64Array(points / 2 + 1);
    this.scale = 2 / (points * window.reduce((sum, weight) => sum + weight * weight, 0));
  }

  /** The power in each bin up to half the rate, in the samples' unit squared. The array is reused. */
  of(samples: Float64Array): Float64Array {
    const { window, padded, spectrum, power, scale } = this;
    let sum = 0;
    for (let i = 0; i < window.length; i++) sum += samples[i];
    const mean = sum / window.length;
    for (let i = 0; i < window.length; i++) padded[i] = (samples[i] - mean) * window[i];

    this.fft.realTransform(spectrum, padded);
    for (let bin = 0; bin < power.length; bin++) {
      const re = spectrum[2 * bin];
      const im = spectrum[2 * bin + 1];
      power[bin] = (re * re + im * im) * scale;
    }
    // These two have no mirror image to count.
    power[0] /= 2;
    power[power.length - 1] /= 2;
    return power;
  }
}
