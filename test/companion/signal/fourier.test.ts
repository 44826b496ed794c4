import { afterEach, describe, expect, it, vi } from 'vitest';

/** The definition, term by term. */
function spectrumOf(samples: Float64Array, window: Float64Array, points: number) {
  const own = samples.subarray(0, window.length);
  const mean = own.reduce((sum, value) => sum + value) / own.length;
  return Array.from({ length: points + 2 }, (_, part) => {
    const wave = part % 2 === 0 ? Math.cos : Math.sin;
    const step = (-2 * Math.PI * (part >> 1)) / points;
    return own.reduce((sum, value, i) => sum + (value - mean) * window[i] * wave(step * i), 0);
  });
}

describe.each(['WebAssembly', 'fft.js'])('the Fourier transform by %s', (way) => {
  afterEach(() => vi.unstubAllGlobals());

  it('is the true one, at odd lengths and for both kinds of power of two', async () => {
    if (way === 'fft.js') vi.stubGlobal('WebAssembly', undefined);
    vi.resetModules();
    const { loadWasm } = await import('../../../companion/signal/wasm.js');
    const { fourierPoints, WindowedFourier } = await import('../../../companion/signal/fourier.js');
    expect(loadWasm() === undefined).toBe(way === 'fft.js');

    for (const length of [3, 4, 7, 16, 20, 200, 256, 347, 512, 1000]) {
      const window = Float64Array.from({ length }, (_, i) => 1 + i / length);
      const fourier = new WindowedFourier(window, fourierPoints(length));
      // The second must find nothing left of the first. Samples beyond the window do not count.
      for (const pace of [0.37, 1.9]) {
        const samples = Float64Array.from({ length: length + 5 }, (_, i) => {
          return 300 + 50 * Math.sin(pace * i * i);
        });
        const found = fourier.of(samples);
        const errors = spectrumOf(samples, window, fourierPoints(length)).map((value, part) =>
          Math.abs(found[part] - value),
        );
        expect(Math.max(...errors), `${length} samples`).toBeLessThan(1e-8);
      }
    }
  });
});
