import FFT from 'fft.js';
import { energyOf, sumOf } from './measures.js';

/** The Fourier transform of stretches as long as `window`, each less its mean, padded with zeros. */
export class WindowedFourier {
  /** Turns a coefficient's squared size into one-sided power, in the samples' unit squared. */
  readonly powerScale: number;
  private readonly fft: FFT;
  private readonly padded: Float64Array;
  private readonly spectrum: Float64Array;

  /** `points` is a power of two, and no less than the window's length. */
  constructor(
    private readonly window: Float64Array,
    points: number,
  ) {
    this.fft = new FFT(points);
    this.padded = new Float64Array(points);
    this.spectrum = new Float64Array(2 * points);
    this.powerScale = 2 / (points * energyOf(window));
  }

  /** Real and imaginary parts in turn, valid up to half the rate. The array is reused. */
  of(samples: Float64Array): Float64Array {
    const { window, padded, spectrum } = this;
    const mean = sumOf(samples, 0, window.length) / window.length;
    for (let i = 0; i < window.length; i++) padded[i] = (samples[i] - mean) * window[i];
    this.fft.realTransform(spectrum, padded);
    return spectrum;
  }
}

/** The fewest points that a transform of so many samples can have. */
export const fourierPoints = (samples: number): number => 2 ** Math.ceil(Math.log2(samples));

/** SciPy's periodic Tukey window: flat, with this many samples of half a cosine at each end. */
export const tukeyWindow = (length: number, taperSamples: number): Float64Array =>
  Float64Array.from({ length }, (_, i) => {
    const rise = Math.min(i, length - i, taperSamples) / taperSamples;
    return (1 - Math.cos(Math.PI * rise)) / 2;
  });

/** Likewise periodic. */
export const hannWindow = (length: number): Float64Array => tukeyWindow(length, length / 2);
