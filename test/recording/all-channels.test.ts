import { expect, test } from 'vitest';
import { recordedRateOf, selectChannels } from '../../companion/recording/montage.js';
import type { Recording } from '../../companion/recording/recording.js';

test('all EEG channels are taken once each, and their lowest rate is known', () => {
  const labels = ['FP1-F7', 'F7-T7', 'T7-P7', 'ECG', 'P7-T7', 'T8-P8', '-', 'FZ-CZ', 'T4-T6'];
  const signals = labels.map((label, i) => ({ label, unit: 'uV', rate: 256 - i, samples: 0 }));
  const recording = { name: 'a.edf', signals } as unknown as Recording;
  const { derivations, notes } = selectChannels(recording, [], 'all');
  expect(derivations.map(({ label }) => label).join()).toBe('FP1-F7,F7-T7,T7-P7,T8-P8,FZ-CZ');
  expect(notes).toEqual(['left out for repeating another channel: P7-T7, T4-T6']);
  expect(recordedRateOf(recording, derivations)).toBe(249);
});
