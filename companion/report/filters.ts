import { type Biquad, butterworthBandPass } from '../signal/butterworth.js';

const LOW_HZ = 1;
const HIGH_HZ = 70;
const NOTCH_WIDTH_HZ = 3;

export type MainsHz = 50 | 60;

/** First-order and causal, as a clinical EEG machine's are, so that waves keep their usual shape. */
export interface DisplayFilter {
  readonly lowHz: number;
  readonly highHz: number;
  readonly notchHz: MainsHz | null;
  readonly sections: readonly Biquad[];
}

/** As SciPy's `iirnotch`. */
function notch(hz: number, rateHz: number): Biquad {
  const gain = 1 / (1 + Math.tan((Math.PI * NOTCH_WIDTH_HZ) / rateHz));
  const b1 = -2 * gain * Math.cos((2 * Math.PI * hz) / rateHz);
  return { b0: gain, b1, b2: gain, a1: b1, a2: 2 * gain - 1 };
}

export function displayFilter(rateHz: number, mainsHz: MainsHz | null): DisplayFilter {
  const highHz = Math.min(HIGH_HZ, Math.floor(0.45 * rateHz));
  const notchHz = mainsHz !== null && mainsHz < rateHz / 2 ? mainsHz : null;
  const sections = butterworthBandPass(1, LOW_HZ, highHz, rateHz);
  if (notchHz !== null) sections.push(notch(notchHz, rateHz));
  return { lowHz: LOW_HZ, highHz, notchHz, sections };
}
