import { samplesOf } from '../pages.js';
import { type Peak, peakIn } from '../waves.js';
import { backgroundAt, bulgeAt, FLANK } from './shape.js';

/** From 160 beats a minute down to 40. */
export const [SHORTEST_BEAT, LONGEST_BEAT] = [samplesOf(0.375), samplesOf(1.5)];
/** Breathing moves a beat by this share of its length. */
export const BEAT_VARIATION = 0.15;

/** The most pointed sample within `reach`, by its bulge the way of `sign`. */
function bulgeNear(samples: Float64Array, sign: number, place: number, reach: number): number {
  let most = 0;
  const last = Math.min(samples.length - FLANK - 1, place + reach);
  for (let i = Math.max(FLANK, place - reach); i <= last; i++)
    most = Math.max(most, sign * bulgeAt(samples, i));
  return most;
}

/** Whether the ECG has its R wave there. A beat reaches the scalp with no delay. */
export function isOnHeartbeat(ecg: Float64Array, { place }: Peak): boolean {
  const most = (reach: number): number =>
    Math.max(bulgeNear(ecg, 1, place, reach), bulgeNear(ecg, -1, place, reach));
  return most(3) > Math.max(0.7 * most(LONGEST_BEAT), 2.5 * backgroundAt(ecg, place));
}

/** For a file with no ECG: whether it is one of four like peaks in a row, at the pace of a pulse. */
export function keepsPulse(samples: Float64Array, { place, sign }: Peak): boolean {
  const least = 0.5 * sign * bulgeAt(samples, place);
  const beatsFrom = (beat: number): number => {
    const reach = Math.round(BEAT_VARIATION * Math.abs(beat));
    let [at, count] = [place, 0];
    for (; count < 3 && bulgeNear(samples, sign, at + beat, reach) >= least; count++)
      at = peakIn(samples, sign, at + beat - reach, at + beat + reach);
    return count;
  };
  for (let beat = SHORTEST_BEAT; beat <= LONGEST_BEAT; beat += 4)
    if (beatsFrom(beat) + beatsFrom(-beat) >= 3) return true;
  return false;
}
