import {
  EPOCH_FLAT,
  EPOCH_LARGE,
  FLAT_LINE_MICROVOLTS,
  PORTABLE_LARGEST_MICROVOLTS,
  SLOWING_FEATURE,
} from '../../firmware/kernels/screening/layout.js';
import {
  LEVEL_BROAD,
  LEVEL_COUNT,
  LEVEL_PROFILE,
  PROFILE_STEPS,
  rhythmOf,
  slowingOf,
} from '../../firmware/kernels/screening/rhythm.js';
import { WakingGate } from '../../firmware/kernels/screening/waking.js';
import { OCTAVE } from '../../firmware/kernels/signal/units.js';
import { extentOf } from '../signal/measures.js';
import type { EpochReader } from './epochs.js';
import { writeLevels } from './features/levels.js';
import { rhythmInHz } from './findings.js';

/** Reads quiet waking epochs for a portable model. Past the spectrum, it is the band's own code. */
export function portableReader(channelCount: number): EpochReader {
  const gates = Array.from({ length: channelCount }, () => new WakingGate());
  const levels = new Int16Array(LEVEL_COUNT);
  const features = new Float64Array(SLOWING_FEATURE + 1);
  let slowingSum = 0;
  const profileSums = new Float64Array(PROFILE_STEPS);
  return {
    // It reads nothing that a filter would remove.
    filter: [],
    conditionOf(epoch, channel) {
      const { lowest, highest, lineLength } = extentOf(epoch);
      if (!(lineLength >= FLAT_LINE_MICROVOLTS)) return EPOCH_FLAT;
      if (highest - lowest > PORTABLE_LARGEST_MICROVOLTS) return EPOCH_LARGE;
      writeLevels(epoch, levels);
      return gates[channel].next(levels);
    },
    add() {
      features[SLOWING_FEATURE] = slowingOf(levels) / OCTAVE;
      slowingSum += features[SLOWING_FEATURE];
      for (let step = 0; step < PROFILE_STEPS; step++)
        profileSums[step] += levels[LEVEL_PROFILE + step] - levels[LEVEL_BROAD];
      return features;
    },
    gathered(cleanEpochs) {
      const means = new Float64Array(features.length);
      means[SLOWING_FEATURE] = slowingSum / cleanEpochs;
      const profile = Int32Array.from(profileSums, (sum) => Math.round(sum / cleanEpochs));
      return { means, rhythmHz: rhythmInHz(rhythmOf(profile)) };
    },
  };
}
