import { endOf, joined, overlapSeconds, type Span } from '../../support/spans.js';

import type { ShownChannel } from '../montage.js';
import { type Page, PAGE_SECONDS } from '../pages.js';
import { type Period, RECOVERY_SECONDS, settingOf } from '../periods.js';
import { ActivationWatcher, type Hyperventilation, type Photic } from './activation.js';
import { type Epoch, EPOCH_SECONDS, EpochCutter, MeanSpectra, powerIn } from './epochs.js';
import { type Rhythm, rhythmOf } from './rhythm.js';
import { SleepJudge } from './sleep.js';
import {
  type FocalSlowing,
  FocalSlowingFinder,
  type GeneralSlowing,
  generalSlowingOf,
} from './slowing.js';

export const SAMPLE_SECONDS = 10;
/** With less resting EEG than this, the background is not described. */
export const LEAST_RESTING_SECONDS = 20;
/** Alpha holds up to this share of the power where there is no rhythm at all. */
const CHANCE_ALPHA_SHARE = 0.3;
const LEAST_EPOCHS = LEAST_RESTING_SECONDS / EPOCH_SECONDS;

/** In the order in which a report gives it. */
export interface Background {
  /** Awake, readable on half the channels or more, and clear of events and activations. */
  readonly restingSeconds: number;
  /** Those on which the rhythm was sought. None if the montage does not reach the back. */
  readonly posteriorChannels: readonly string[];
  /** Whether they were clean for long enough to tell. */
  readonly isRhythmJudged: boolean;
  readonly rhythm: Rhythm | null;
  /** Each is null where it cannot be judged. */
  readonly generalSlowing: GeneralSlowing | null;
  readonly focalSlowing: readonly FocalSlowing[] | null;
  readonly sleep: readonly Span[];
  readonly hyperventilation: readonly Hyperventilation[];
  readonly photic: Photic | null;
  /** The cleanest page at rest, with the best rhythm. */
  readonly sample: Span | null;
}

/**
 * Higher for less muscle, fewer blinks and fewer unreadable channels, and for more alpha at the back.
 * A loose electrode sways slowly, so the channel with the most delta counts against a page too.
 */
function sampleScore(epochs: readonly Epoch[], channelCount: number): number {
  let [unreadable, largest, muscle, alpha] = [0, 1, 1e-3, 0];
  const delta = epochs[0].spectra.map(() => 1);
  for (const { spectra, microvolts } of epochs) {
    spectra.forEach((spectrum, channel) => {
      largest = Math.max(largest, microvolts[channel]);
      if (spectrum) delta[channel] += powerIn(spectrum, [0.5, 4]);
      if (!spectrum) unreadable++;
      else if (channel < channelCount) muscle += powerIn(spectrum, [22, 30]);
      else {
        const share = powerIn(spectrum, [7, 13.5]) / powerIn(spectrum, [1, 30]);
        alpha += Math.max(share, CHANCE_ALPHA_SHARE);
      }
    });
  }
  const { length } = epochs[0].spectra;
  return (
    (2 * alpha - (40 * unreadable) / length) / epochs.length -
    Math.log(largest) -
    Math.log(Math.max(...delta)) -
    Math.log(muscle) / 2
  );
}

export class BackgroundReader {
  private readonly cutter = new EpochCutter();
  private readonly sleepJudge = new SleepJudge();
  private readonly focal: FocalSlowingFinder;
  private readonly activations: ActivationWatcher;
  private readonly spectra: Record<'resting' | 'closed' | 'open', MeanSpectra>;
  private readonly sleep: Span[] = [];
  private restingSeconds = 0;
  private sample?: { onset: number; score: number };

  /** `places` tells where in a page the `channels` lie, and then the `posterior` ones. */
  constructor(
    private readonly channels: readonly ShownChannel[],
    private readonly posterior: readonly ShownChannel[],
    private readonly places: readonly number[],
    private readonly periods: readonly Period[],
  ) {
    this.focal = new FocalSlowingFinder(channels);
    this.activations = new ActivationWatcher(periods, channels, posterior.length);
    const [resting, closed, open] = [0, 1, 2].map(() => new MeanSpectra(places.length));
    this.spectra = { resting, closed, open };
  }

  /** `events` are the stretches near this page that are no background. */
  read(page: Page, events: readonly Span[]): void {
    const count = this.channels.length;
    const all = this.cutter.epochsOf(page, this.places);
    for (const epoch of all) this.activations.add(epoch);
    const whole = { onset: page.startSeconds, duration: 2 * PAGE_SECONDS };
    const periods = this.periods.filter(
      (period) => overlapSeconds(period, whole) > -RECOVERY_SECONDS,
    );
    const epochs = all.filter(
      (epoch) =>
        !settingOf(epoch, periods) && !events.some((event) => overlapSeconds(event, epoch) > 0),
    );
    if (epochs.length === 0) return;
    if (this.sleepJudge.isAsleep(epochs, count)) {
      this.sleep.push({ onset: all[0].onset, duration: all.length * EPOCH_SECONDS });
      return;
    }
    const resting = epochs.filter(
      ({ spectra }) => 2 * spectra.slice(0, count).filter(Boolean).length >= count,
    );
    for (const epoch of resting) {
      const isDuring = (wanted: string): boolean =>
        periods.some(
          (period) =>
            period.kind === wanted && overlapSeconds(period, epoch) >= EPOCH_SECONDS - 0.01,
        );
      this.restingSeconds += EPOCH_SECONDS;
      this.spectra.resting.add(epoch);
      this.focal.add(epoch);
      if (isDuring('eyes-closed')) this.spectra.closed.add(epoch);
      else if (isDuring('eyes-open')) this.spectra.open.add(epoch);
    }
    this.offerSamples(resting);
  }

  finish(ageYears?: number): Background {
    const count = this.channels.length;
    const resting = this.spectra.resting.means(LEAST_EPOCHS);
    const [closed, open] = [this.spectra.closed, this.spectra.open].map((own) =>
      own.means().slice(count),
    );
    // The rhythm is defined with the eyes closed, where the notes tell of enough of that.
    const awake = this.spectra.closed.means(LEAST_EPOCHS).slice(count).some(Boolean)
      ? this.spectra.closed
      : this.spectra.resting;
    const best = awake.means(LEAST_EPOCHS).slice(count);
    const epochs = Math.max(...awake.channels.slice(count).map((channel) => channel.count));
    const baseline = this.spectra.resting.means();
    return {
      restingSeconds: this.restingSeconds,
      posteriorChannels: this.posterior.map(({ label }) => label),
      isRhythmJudged: best.some(Boolean),
      rhythm: rhythmOf({ resting: best, closed, open }, epochs, ageYears),
      generalSlowing: generalSlowingOf(resting.slice(0, count), ageYears),
      focalSlowing: this.focal.finish(),
      sleep: joined(this.sleep, EPOCH_SECONDS),
      hyperventilation: this.activations.hyperventilation(baseline),
      photic: this.activations.photic(baseline),
      sample: this.sample ? { onset: this.sample.onset, duration: SAMPLE_SECONDS } : null,
    };
  }

  private offerSamples(epochs: readonly Epoch[]): void {
    const length = SAMPLE_SECONDS / EPOCH_SECONDS;
    for (let first = 0; first + length <= epochs.length; first++) {
      const run = epochs.slice(first, first + length);
      const { onset } = run[0];
      if (endOf(run[length - 1]) - onset > SAMPLE_SECONDS + 0.01) continue;
      const score = sampleScore(run, this.channels.length);
      if (!this.sample || score > this.sample.score) this.sample = { onset, score };
    }
  }
}
