import { fourierPoints, hannWindow } from '../signal/fourier.js';
import { extentOf, sumOf } from '../signal/measures.js';
import { Periodogram } from '../signal/periodogram.js';
import { rounded } from '../support/rounding.js';
import { endOf, type Span } from '../support/spans.js';
import { median, quantile } from '../support/statistics.js';
import type { Excerpt } from './excerpts.js';
import { electrodesOf, type ShownChannel } from './montage.js';
import { type Place, placeOfSizes } from './place.js';

/** How much of what comes before an event its excerpt should hold. */
export const LEAD_IN_SECONDS = 60;
const WINDOW_SECONDS = 2;
/** Blinks lie below this band, and muscle above it. */
const [LOWEST_HZ, HIGHEST_HZ] = [2.5, 20];
export const OPENING_SECONDS = 10;
const LEAST_BASELINE_WINDOWS = 5;
/** The first sign is where the power became, and stayed, this many times that before. */
const RISE = 3;
/** A rhythm has this share of the band's power within 1 Hz. */
const RHYTHMIC_SHARE = 0.3;

/** The strongest rhythm in a stretch. */
export interface Activity {
  readonly place: Place;
  /** The channel on which the rest is measured. */
  readonly channel: string;
  readonly hz: number;
  readonly microvolts: number;
}

export interface Description {
  /** The event's onset, or the earlier time at which its strongest channels began to rise. */
  readonly firstSignSeconds: number;
  /** False where it begins too near the start of the recording to see what came before. */
  readonly hasBaseline: boolean;
  readonly opening: Activity;
  readonly whole: Activity;
  /** `one-electrode` and `irregular` are how artifacts look. */
  readonly look: 'rhythmic' | 'unchanged' | 'irregular' | 'one-electrode';
}

/** One channel in one window. */
interface Measure {
  readonly power: number;
  /** Within 1 Hz of the tallest peak, which is at `hz`. */
  readonly peakPower: number;
  readonly hz: number;
  /** That peak above its flanks, times its frequency, since slower waves are always larger. */
  readonly strength: number;
  readonly microvolts: number;
}

interface Window {
  readonly middle: number;
  readonly channels: readonly Measure[];
}

function windowsOf({ microvolts, rateHz, onset }: Excerpt, channelCount: number): Window[] {
  const length = Math.round(WINDOW_SECONDS * rateHz);
  const points = fourierPoints(length);
  const periodogram = new Periodogram(hannWindow(length), points);
  const binOf = (hz: number): number => Math.min(points / 2, Math.round((hz * points) / rateHz));
  const [first, last, reach] = [LOWEST_HZ, HIGHEST_HZ, 1].map(binOf);
  const windows: Window[] = [];
  for (let at = 0; at + length <= microvolts[0].length; at += length >> 1) {
    const channels = microvolts.slice(0, channelCount).map((channel) => {
      const samples = Float64Array.from(channel.subarray(at, at + length));
      const power = periodogram.of(samples);
      let [peak, strength] = [first, 0];
      for (let bin = first; bin < last; bin++) {
        // The skirt of a blink falls all the way, and has nothing above its flanks.
        const flanks = power[Math.max(0, bin - reach - 1)] + (power.at(bin + reach + 1) ?? 0);
        const own = (power[bin] - flanks) * bin;
        if (own > strength) [peak, strength] = [bin, own];
      }
      const { lowest, highest } = extentOf(samples);
      return {
        power: sumOf(power, first, last),
        peakPower: sumOf(power, Math.max(first, peak - reach), Math.min(last, peak + reach + 1)),
        strength,
        hz: (peak * rateHz) / points,
        microvolts: highest - lowest,
      };
    });
    if (!Number.isNaN(channels[0].power))
      windows.push({ middle: onset + (at + length / 2) / rateHz, channels });
  }
  return windows;
}

/** Undefined where nothing of the event was recorded, or all of it is flat. */
export function describeEvent(
  event: Span,
  excerpt: Excerpt,
  montage: readonly ShownChannel[],
): Description | undefined {
  const channels = montage.filter(({ isEeg }) => isEeg);
  const windows = windowsOf(excerpt, channels.length);
  const within = (from: number, to: number): Window[] =>
    windows.filter(({ middle }) => middle >= from && middle <= to);
  const valuesOf = (some: readonly Window[], channel: number, key: keyof Measure): number[] =>
    some.map((window) => window.channels[channel][key]);

  const before = within(-Infinity, event.onset - WINDOW_SECONDS);
  const hasBaseline = before.length >= LEAST_BASELINE_WINDOWS;
  const baselineOf = (channel: number, key: keyof Measure): number =>
    hasBaseline ? quantile(valuesOf(before, channel, key), 0.2) : 0;
  // Medians over time, so that a jolt within the event does not place it.
  const sizesIn = (some: readonly Window[]): number[] =>
    channels.map((_, channel) =>
      Math.sqrt(
        Math.max(0, median(valuesOf(some, channel, 'strength')) - baselineOf(channel, 'strength')),
      ),
    );
  const ranked = (sizes: readonly number[]): number[] =>
    [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  const activityIn = (some: readonly Window[]): Activity => {
    const sizes = sizesIn(some);
    const [top] = ranked(sizes);
    return {
      place: placeOfSizes(channels, sizes),
      channel: channels[top].label,
      hz: rounded(2 * median(valuesOf(some, top, 'hz')), 0) / 2,
      microvolts: 10 * Math.round(median(valuesOf(some, top, 'microvolts')) / 10),
    };
  };

  // A note has no length of its own.
  const during = within(
    event.onset,
    event.duration > WINDOW_SECONDS ? endOf(event) : event.onset + OPENING_SECONDS,
  );
  if (!during.some((window) => window.channels.some(({ power }) => power > 0))) return undefined;
  const leading = ranked(sizesIn(during.slice(0, OPENING_SECONDS))).slice(0, 3);
  const baselines = leading.map((channel) => baselineOf(channel, 'power'));
  let firstSignSeconds = event.onset;
  for (const { middle, channels: measures } of hasBaseline
    ? within(-Infinity, event.onset).reverse()
    : []) {
    if (firstSignSeconds - middle > WINDOW_SECONDS + 0.5) break;
    const risen = leading.filter(
      (channel, index) => measures[channel].power > RISE * baselines[index],
    );
    if (2 * risen.length > leading.length) firstSignSeconds = middle;
  }

  const sizes = sizesIn(during);
  const [top] = ranked(sizes);
  const isOneElectrode =
    channels.length > 4 &&
    electrodesOf(channels[top].label).some((name) =>
      channels.every(
        ({ label }, index) => electrodesOf(label).includes(name) || sizes[index] < sizes[top] / 4,
      ),
    );
  const shares = during.map(({ channels: { [top]: own } }) => own.peakPower / own.power);
  let look: Description['look'] = median(shares) >= RHYTHMIC_SHARE ? 'rhythmic' : 'irregular';
  if (isOneElectrode) look = 'one-electrode';
  if (median(valuesOf(during, top, 'power')) < 2 * baselineOf(top, 'power')) look = 'unchanged';
  return {
    firstSignSeconds: rounded(firstSignSeconds, 1),
    hasBaseline,
    opening: activityIn(
      within(
        firstSignSeconds,
        Math.min(during[during.length - 1].middle, firstSignSeconds + OPENING_SECONDS) + 1,
      ),
    ),
    whole: activityIn(during),
    look,
  };
}
