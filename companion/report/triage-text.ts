import type { Setting } from '../reading/periods.js';
import { elapsed, percent } from './format.js';

export const triageText = {
  urgent: {
    alarm: (count: number, firstSeconds: number) =>
      count === 1
        ? `A possible seizure sets off the alarm at ${elapsed(firstSeconds)}.`
        : `${count} possible seizures set off the alarm, the first at ${elapsed(firstSeconds)}.`,
    'seizure-note': (count: number, firstSeconds: number) =>
      count === 1
        ? `A note in the file speaks of a seizure at ${elapsed(firstSeconds)}.`
        : `${count} notes in the file speak of a seizure, the first at ${elapsed(firstSeconds)}.`,
    'spike-wave': (count: number, firstSeconds: number) =>
      count === 1
        ? `There is a possible burst of spike-wave at ${elapsed(firstSeconds)}.`
        : `There are ${count} possible bursts of spike-wave, the first at ${elapsed(firstSeconds)}.`,
  },
  /** Said of a finding that begins in one of these. */
  settings: {
    calibration: 'It lies in a noted calibration, when the signal does not come from the brain.',
    hyperventilation:
      'It lies in or just after noted hyperventilation, which brings on both normal slowing and absences.',
    photic: 'It lies in noted photic stimulation, so it may be a response to the flashes.',
  } satisfies Record<Setting, string>,
  background: (reason: string) => `As for the background: ${reason}`,
  notSearched: 'The EEG was not searched for seizures or spike-wave.',
  partlyWatched: (share: number) =>
    `The alarm could watch ${percent(share)} of the recording for seizures.`,
  noBurstSearch: (cause: string) => `spike-wave could not be looked for: ${cause}`,
};
