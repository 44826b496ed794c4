import { type Biquad, butterworthBandPass, notch } from '../signal/butterworth.js';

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

export function displayFilter(rateHz: number, mainsHz: MainsHz | null): DisplayFilter {
  const highHz = Math.min(HIGH_HZ, Math.floor(0.45 * rateHz));
  const notchHz = mainsHz !== null && mainsHz < rateHz / 2 ? mainsHz : null;
  const sections = butterworthBandPass(1, LOW_HZ, highHz, rateHz);
  if (notchHz !== null) sections.push(notch(notchHz, notchHz / NOTCH_WIDTH_HZ, rateHz));
  return { lowHz: LOW_HZ, highHz, notchHz, sections };
}
