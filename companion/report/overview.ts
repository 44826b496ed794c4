import { streamChannels } from '../recording/channel-stream.js';
import type { Recording } from '../recording/recording.js';
import { fourierPoints, hannWindow } from '../signal/fourier.js';
import { Periodogram } from '../signal/periodogram.js';
import { WindowCutter, type WindowTaker } from '../signal/window-cutter.js';
import type { MainsHz } from './filters.js';
import type { Montage, ShownChannel } from '../reading/montage.js';
import { CONDITIONS, judgeWindow } from './quality.js';

export const WINDOW_SECONDS = 2;
export const ROW_HZ = 0.5;
const HIGHEST_HZ = 30;
const MAX_COLUMNS = 860;
const SHORTEST_HOP_SECONDS = 0.25;
/** The notch goes on where hum shows in this share of all windows. */
const HUM_SHARE = 0.1;

export interface Spectrogram {
  readonly side: 'left' | 'right' | 'all';
  /** In dB of 1 µV²/Hz, column after column. Row r is at (r + 1) × `ROW_HZ`. NaN with no signal. */
  readonly decibels: Float32Array;
}

export interface ChannelQuality {
  readonly label: string;
  /** Windows, column after column, with a count for each of `CONDITIONS`. */
  readonly counts: Uint32Array;
}

/** A whole recording in a bounded number of columns of equal length. */
export interface Overview {
  readonly columns: number;
  readonly rows: number;
  readonly spectrograms: readonly Spectrogram[];
  readonly quality: readonly ChannelQuality[];
  readonly mainsHz: MainsHz | null;
}

/** The two sides apart, so that an asymmetry shows. */
function panelsOf(
  channels: readonly ShownChannel[],
): { side: Spectrogram['side']; members: number[] }[] {
  const on = (side: string): number[] =>
    channels.flatMap((channel, index) => (channel.side === side ? index : []));
  const [left, right] = [on('left'), on('right')];
  if (left.length === 0 || right.length === 0)
    return [{ side: 'all', members: [...channels.keys()] }];
  return [
    { side: 'left', members: left },
    { side: 'right', members: right },
  ];
}

/** Between bins. Taking the nearest would skip some, and draw a steady rhythm too faint. */
function powerAt(power: Float64Array, place: number): number {
  const below = Math.min(Math.floor(place), power.length - 2);
  return power[below] + (power[below + 1] - power[below]) * (place - below);
}

/** The spectrograms and the signal's quality, in one pass and in flat memory. */
export async function measureOverview(recording: Recording, montage: Montage): Promise<Overview> {
  const { rateHz } = montage;
  const channels = montage.channels.filter(({ isEeg }) => isEeg);
  const length = Math.round(WINDOW_SECONDS * rateHz);
  const columns = Math.max(
    1,
    Math.min(MAX_COLUMNS, Math.floor(recording.seconds / SHORTEST_HOP_SECONDS)),
  );
  const columnSeconds = recording.seconds / columns;
  const hop = Math.max(1, Math.min(length, Math.floor(columnSeconds * rateHz)));
  const rows = Math.floor(Math.min(HIGHEST_HZ, rateHz / 2) / ROW_HZ);
  const points = fourierPoints(length);
  const binHz = rateHz / points;
  const periodogram = new Periodogram(hannWindow(length), points);

  const spectra = channels.map(() => new Float64Array(rows));
  const isLive = channels.map(() => false);
  const quality = channels.map(({ label }) => ({
    label,
    counts: new Uint32Array(columns * CONDITIONS.length),
  }));
  const panels = panelsOf(channels).map((panel) => ({
    ...panel,
    sums: new Float64Array(columns * rows),
    counts: new Uint32Array(columns),
  }));
  const hum = { 50: 0, 60: 0, none: 0 };

  let segmentStartSeconds = 0;
  const measure: WindowTaker = (windows, endSample) => {
    const middleSeconds = segmentStartSeconds + (endSample - length / 2) / rateHz;
    const column = Math.min(columns - 1, Math.floor(middleSeconds / columnSeconds));
    windows.forEach((samples, channel) => {
      const power = periodogram.of(samples);
      const { condition, humHz } = judgeWindow(samples, power, binHz);
      quality[channel].counts[column * CONDITIONS.length + CONDITIONS.indexOf(condition)]++;
      hum[humHz ?? 'none']++;
      isLive[channel] = condition !== 'flat';
      for (let row = 0; row < rows; row++)
        spectra[channel][row] = powerAt(power, ((row + 1) * ROW_HZ) / binHz) / binHz;
    });
    // Decibels are averaged over time, so that one artifact does not colour a whole column.
    for (const { members, sums, counts } of panels) {
      const live = members.filter((channel) => isLive[channel]);
      if (live.length === 0) continue;
      counts[column]++;
      for (let row = 0; row < rows; row++) {
        let sum = 1e-12;
        for (const channel of live) sum += spectra[channel][row];
        sums[column * rows + row] += 10 * Math.log10(sum / live.length);
      }
    }
  };
  let cutter: WindowCutter | undefined;
  for await (const block of streamChannels(recording, channels, rateHz, { reusesArrays: true })) {
    if (block.startsSegment || !cutter) {
      segmentStartSeconds = block.startSeconds;
      cutter = new WindowCutter(channels.length, length, measure, hop);
    }
    cutter.push(block.microvolts);
  }

  const likelyHz = hum[50] > hum[60] ? 50 : 60;
  return {
    columns,
    rows,
    quality,
    mainsHz: hum[likelyHz] > HUM_SHARE * (hum[50] + hum[60] + hum.none) ? likelyHz : null,
    spectrograms: panels.map(({ side, sums, counts }) => ({
      side,
      decibels: Float32Array.from(sums, (sum, at) => sum / counts[Math.floor(at / rows)]),
    })),
  };
}
