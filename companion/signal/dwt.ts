/** The decomposition low-pass of the 8-tap Daubechies wavelet: `db4` in PyWavelets and MATLAB. */
export const DB4 = [
  -0.010597401785069032, 0.0328830116668852, 0.030841381835560764, -0.18703481171909309,
  -0.027983769416859854, 0.6308807679298589, 0.7148465705529157, 0.2303778133088965,
];

/** PyWavelets' `wavedec` in its default mode, `symmetric`, for stretches of one length. */
export class WaveletDecomposition {
  private readonly lowPass: Float64Array;
  private readonly highPass: Float64Array;
  private readonly extended: Float64Array;
  private readonly approximations: Float64Array[] = [];
  private readonly bands: Float64Array[] = [];

  constructor(lowPass: readonly number[], length: number, levels: number) {
    const taps = lowPass.length;
    // Both are kept back to front, so that the inner loop runs forward.
    this.lowPass = Float64Array.from(lowPass).reverse();
    this.highPass = Float64Array.from(lowPass, (tap, i) => (i % 2 === 0 ? tap : -tap));
    this.extended = new Float64Array(length + 2 * taps);
    for (let level = 0, count = length; level < levels; level++) {
      if (count < taps - 1) throw new RangeError(`${length} samples hold no ${levels} levels`);
      count = (count + taps - 1) >> 1;
      this.approximations.push(new Float64Array(count));
      this.bands.push(new Float64Array(count));
    }
    this.bands.push(this.approximations[levels - 1]);
  }

  /** The details from the finest on, and then the last approximation. The arrays are reused. */
  of(samples: Float64Array): readonly Float64Array[] {
    let source = samples;
    for (const [level, approximation] of this.approximations.entries()) {
      this.split(source, approximation, this.bands[level]);
      source = approximation;
    }
    return this.bands;
  }

  private split(source: Float64Array, approximation: Float64Array, detail: Float64Array): void {
    const { lowPass, highPass, extended } = this;
    const margin = lowPass.length - 1;
    extended.set(source, margin);
    for (let i = 0; i < margin; i++) {
      extended[margin - 1 - i] = source[i];
      extended[margin + source.length + i] = source[source.length - 1 - i];
    }
    for (let n = 0; n < detail.length; n++) {
      let low = 0;
      let high = 0;
      for (let tap = 0; tap <= margin; tap++) {
        const value = extended[2 * n + 1 + tap];
        low += lowPass[tap] * value;
        high += highPass[tap] * value;
      }
      approximation[n] = low;
      detail[n] = high;
    }
  }
}
