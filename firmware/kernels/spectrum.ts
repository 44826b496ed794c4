import { WAVE_SAMPLES } from './decimator.js';
import { FFT_ORDER, FFT_POINTS, SINE, SINE_BITS, transform } from './fft.js';
import { bitLength, log2, magnitude, scaled } from './fixed-point.js';
import { OCTAVE } from './units.js';

/** Bins are 0.488 Hz apart. Those from 1 Hz up to 26 Hz are used. */
export const FIRST_BIN = 2;
export const END_BIN = 53;

/** The wave is tilted by 1 - (7/8)/z, which roughly flattens the spectrum of resting EEG. */
const TILT_BITS = 3;
const TILT = 7;
const INPUT_BITS = 16;

/** The power spectrum of the latest two seconds. It holds no history, so channels share one. */
export class Spectrum {
  /** Scaled to fill the FFT's range, whatever the EEG's size. The bins sum to under 2^30. */
  readonly power = new Int32Array(END_BIN);
  readonly real = new Int32Array(FFT_POINTS);
  readonly imaginary = new Int32Array(FFT_POINTS);
  /** The level, in steps², of one unit of `power`. */
  private unitLevel = 0;

  analyse(wave: Int16Array): void {
    const real = this.real;
    const imaginary = this.imaginary;
    const start = WAVE_SAMPLES - FFT_POINTS;

    let bitsInUse = 0;
    for (let i = 0; i < FFT_POINTS; i++) {
      const tilted = (wave[start + i] << TILT_BITS) - TILT * wave[start + i - 1];
      imaginary[i] = tilted;
      bitsInUse |= magnitude(tilted);
    }
    const gainBits = (INPUT_BITS - bitLength(bitsInUse)) | 0;
    for (let i = 0; i < FFT_POINTS; i++) {
      real[FFT_ORDER[i]] = Math.imul(scaled(imaginary[i], gainBits), SINE[i]) >> SINE_BITS;
      imaginary[i] = 0;
    }

    transform(real, imaginary);
    for (let bin = FIRST_BIN; bin < END_BIN; bin++) {
      this.power[bin] = Math.imul(real[bin], real[bin]) + Math.imul(imaginary[bin], imaginary[bin]);
    }
    this.unitLevel = Math.imul(gainBits + TILT_BITS, -2 * OCTAVE);
  }

  /** The level of the power from `firstBin` up to, but not including, `endBin`. */
  level(firstBin: number, endBin: number): number {
    let sum = 0;
    for (let bin = firstBin; bin < endBin; bin++) sum = (sum + this.power[bin]) | 0;
    return (log2(sum) + this.unitLevel) | 0;
  }
}
