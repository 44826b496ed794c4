// Every sentence of a screening result. They are for a clinician, so none names a feature.
import { lasting } from '../support/phrases.js';

const hertz = (hz: number): string => `${hz.toFixed(1)} Hz`;

export const text = {
  resembles: {
    'epilepsy-like':
      'The background resembles that of the people with epilepsy in training. It is no diagnosis: have a specialist read it.',
    'healthy-like':
      'The background resembles that of the controls in training. This does not rule out epilepsy.',
  },

  slowRhythm: (hz: number) => `The resting rhythm is slow, at ${hertz(hz)}.`,
  rhythmWithTheta: (hz: number) =>
    `The resting rhythm is at ${hertz(hz)}, with more theta and less fast alpha than most controls have.`,
  thetaWithoutRhythm:
    'No resting rhythm stands out, and there is more theta and less fast alpha than most controls have. Open eyes can do the same.',
  normalRhythm: (hz: number) =>
    `The resting rhythm is at ${hertz(hz)}, and the background is not slowed.`,
  slowRhythmAlone: (hz: number) =>
    `The resting rhythm is slow, at ${hertz(hz)}, but theta as a whole is not in excess.`,
  noRhythm: 'No resting rhythm stands out, but the background is not slowed.',
  means: {
    'epilepsy-like':
      'This is commoner in epilepsy, but medicines, drowsiness and other illness cause it too: have a specialist read it.',
    'healthy-like': 'This does not rule out epilepsy.',
  },
  waking: (seconds: number, channels: readonly string[]) =>
    `This rests on ${lasting(seconds)} of quiet waking EEG, on ${channels.join(' and ')} alone.`,
  asleep: (seconds: number) =>
    `Left out: ${lasting(seconds)} that looked like sleep or drowsiness. Marked slowing in a waking person can look the same.`,

  assumesAdult: 'No age was given, so this assumes an adult.',
  assumesAges: (youngest: number, oldest: number) =>
    `No age was given, so this assumes one from ${youngest} to ${oldest}.`,
  child: (years: number) =>
    `At the age of ${years} there is no verdict: a child's resting rhythm is normally slower than an adult's, and this model is for adults.`,
  otherAge: (years: number, youngest: number, oldest: number) =>
    `At the age of ${years} there is no verdict: the normal rhythm depends on age, and this model is for ages ${youngest} to ${oldest}.`,

  noModel: 'The band has no screening model.',
  missingMontage: (cause: string) => `Screening lacks the channels that it reads: ${cause}.`,
  absentChannels: (channels: readonly string[]) =>
    `Screening lacks the channels that it reads: ${channels.join(' and ')} cannot be formed.`,
  slowRate: (hz: number, neededHz: number) =>
    `The signal is unlike the training data: it is sampled at ${hz} Hz, and ${neededHz} Hz are needed.`,
  unfamiliar: {
    rhythms:
      'The mix of slow and fast waves is unlike the training data. The equipment may differ, or the EEG be unusual.',
    size: 'The size of the EEG is unlike the training data. The equipment may differ, or the EEG be unusual.',
    drift:
      "The slowest waves are unlike the training data. The amplifier's high-pass filter may differ, or the EEG be unusual.",
  },
  tooShort: (seconds: number, neededSeconds: number) =>
    `Too little clean signal: ${lasting(seconds)}, and ${neededSeconds} s are needed.`,
  tooLittleWaking: (seconds: number, neededSeconds: number) =>
    `Too little quiet waking EEG: ${lasting(seconds)}, and ${neededSeconds} s are needed.`,
  mostlyArtifact: (seconds: number) =>
    `Too little clean signal: ${lasting(seconds)}, and artifacts fill nine tenths.`,
  mostlyAsleep: (seconds: number) =>
    `Only ${lasting(seconds)} looked like quiet waking EEG, which is too little to trust among so much sleep.`,
  drowsy:
    'There was more sleep than waking, and waking between spells of sleep is often this slow without epilepsy. Start afresh by day, awake and at rest.',
  lost: (flat: number, large: number, muscle: number) =>
    `Lost to artifacts: ${lasting(flat)} flat or off, ${lasting(large)} too large and ${lasting(muscle)} of muscle or noise.`,
  saysNothing: 'This says nothing for or against epilepsy.',
  /** As it stands in a shipped model. Any other model's caveat is given in its own words. */
  amplifierCaveat:
    "This model's patients and controls were recorded on different amplifiers, so it may be telling the amplifier and not the disease.",

  ageField: {
    label: 'Age in years',
    labelFor: (whose: string) => `Age in years, for ${whose}`,
    wrong: 'Type a number from 0 to 120.',
  },
};

export type ScreeningText = typeof text;
