import FFT from 'fft.js';
import { energyOf, sumOf } from './measures.js';
import { loadWasm, type Wasm } from './wasm.js';

type Transform = (samples: Float64Array) => Float64Array;

function plainTransform(window: Float64Array, points: number): Transform {
  const fft = new FFT(points);
  const padded = new Float64Array(points);
  const spectrum = new Float64Array(2 * points);
  return (samples) => {
    const mean = sumOf(samples, 0, window.length) / window.length;
    for (let i = 0; i < window.length; i++) padded[i] = (samples[i] - mean) * window[i];
    fft.realTransform(spectrum, padded);
    return spectrum;
  };
}

function compiledTransform(wasm: Wasm, window: Float64Array, points: number): Transform {
  const turns = new Float64Array(points).map((_, part) => {
    const angle = (-2 * Math.PI * (part >> 1)) / points;
    return part % 2 === 0 ? Math.cos(angle) : Math.sin(angle);
  });
  const spectrum = new Float64Array(points + 2);
  const output = { into: spectrum, spareBytes: 2 * spectrum.byteLength };
  const { length } = window;
  return (samples) => {
    wasm.call('fourier', [samples.subarray(0, length), window, length, turns, points, output]);
    return spectrum;
  };
}

/** The Fourier transform of stretches as long as `window`, each less its mean, padded with zeros. */
export class WindowedFourier {
  /** Turns a coefficient's squared size into one-sided power, in the samples' unit squared. */
  readonly powerScale: number;
  private transform?: Transform;

  /** `points` is a power of two, and no less than the window's length. */
  constructor(
    private readonly window: Float64Array,
    private readonly points: number,
  ) {
    this.powerScale = 2 / (points * energyOf(window));
  }

  /** Real and imaginary parts in turn, valid up to half the rate. The array is reused. */
  of(samples: Float64Array): Float64Array {
    const { window, points } = this;
    if (!this.transform) {
      const wasm = loadWasm();
      this.transform = wasm
        ? compiledTransform(wasm, window, points)
        : plainTransform(window, points);
    }
    return this.transform(samples);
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
