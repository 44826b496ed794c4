import type { Recording } from '../recording/recording.js';
import { between, endOf, overlapSeconds, type Span } from '../support/spans.js';
import { type Background, BackgroundReader } from './background/reader.js';
import { posteriorChannels } from './background/rhythm.js';
import { displayMontage } from './montage.js';
import { RATE_HZ, streamPages } from './pages.js';
import type { Period } from './periods.js';
import { BurstFinder, type SpikeWaveBurst } from './spike-wave/find.js';
import { type TransientGroup, TransientFinder } from './transients/find.js';

/** A detection begins late, and the EEG after a seizure is not the person's usual one. */
const MARGIN_SECONDS = { background: [30, 60], transients: [10, 10] };

const widened = (events: readonly Span[], [before, after]: readonly number[]): Span[] =>
  events.map((event) => between(event.onset - before, endOf(event) + after));

/** The stretches that these seizures keep from being background. */
export const aroundSeizures = (seizures: readonly Span[]): Span[] =>
  widened(seizures, MARGIN_SECONDS.background);

export interface ReadingOptions {
  readonly periods?: readonly Period[];
  /** Alarms and noted seizures. Neither the background nor transients are sought around them. */
  readonly seizures?: readonly Span[];
  /** Without it, an adult is assumed. */
  readonly ageYears?: number;
}

/** What a neurologist reads in an EEG between seizures. */
export interface Reading {
  readonly background: Background;
  readonly bursts: readonly SpikeWaveBurst[];
  readonly transients: readonly TransientGroup[];
}

/** Reads the whole recording in one pass. */
export async function readEeg(
  recording: Recording,
  { periods = [], seizures = [], ageYears }: ReadingOptions = {},
): Promise<Reading> {
  const { channels } = displayMontage(recording);
  const eeg = channels.filter(({ isEeg }) => isEeg);
  const posterior = posteriorChannels(recording);
  const streamed = [
    ...channels,
    ...posterior.filter((own) => !eeg.some(({ label }) => label === own.label)),
  ];
  const places = [...eeg, ...posterior].map((own) =>
    streamed.findIndex(({ label }) => label === own.label),
  );
  const background = new BackgroundReader(eeg, posterior, places, periods);
  const bursts = new BurstFinder(eeg.map(({ label }) => label));
  const transients = new TransientFinder(channels);
  const calibrations = periods.filter(({ kind }) => kind === 'calibration');

  for await (const page of streamPages(recording, streamed)) {
    bursts.read(page);
    const whole = { onset: page.startSeconds, duration: page.microvolts[0].length / RATE_HZ };
    const around = (margins: readonly number[]): Span[] =>
      widened(seizures, margins)
        .concat(calibrations, bursts.unfinished())
        .filter((event) => overlapSeconds(event, whole) > 0);
    background.read(page, around(MARGIN_SECONDS.background));
    transients.read(page, around(MARGIN_SECONDS.transients));
  }
  return {
    background: background.finish(ageYears),
    bursts: bursts.finish(),
    transients: transients.finish(),
  };
}
