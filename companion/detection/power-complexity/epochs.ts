import { isReferential, parseElectrodes, signalKind } from '../../recording/channel-labels.js';
import { BiquadCascade, butterworthBandPass, notch } from '../../signal/butterworth.js';
import { type ArraySource, reusedArrays } from '../../signal/scratch.js';
import { WindowCutter } from '../../signal/window-cutter.js';
import { isFlat, type WindowStream } from '../windowed/recipe.js';
import { EPOCH_SAMPLES, RATE_HZ } from './features.js';

const NOTCH_QUALITY = 30;
/** With two channels, each would become the other's mirror image. */
const LEAST_AVERAGED_CHANNELS = 3;
/** A longer flat stretch would pass for the low complexity of a seizure. */
const MOST_FLAT_SECONDS = 2;

/** The paper notches only 60 Hz. Both go here, so that a model cannot learn the country. */
const SECTIONS = [
  ...[50, 60].map((hz) => notch(hz, NOTCH_QUALITY, RATE_HZ)),
  ...butterworthBandPass(4, 0.5, 75, RATE_HZ),
];

/** Valid only until the next. */
export interface Epoch {
  readonly startSeconds: number;
  readonly endSeconds: number;
  /** Undefined for a channel that is flat. */
  readonly microvolts: readonly (Float64Array | undefined)[];
}

/** Abou-Abbas et al., section 2.2.1: filters, the average reference, and epochs of 20 s. */
export class EpochStream implements WindowStream {
  private readonly copies: ArraySource[];
  private readonly filters: BiquadCascade[];
  /** Each channel's first value, taken off so that an offset does not ring the filters. */
  private readonly offsets: (number | undefined)[] = [];
  /** The channels that share the commonest reference. */
  private readonly referential: number[];
  /** The channels as they came, and then filtered. */
  private readonly cutter: WindowCutter;

  constructor(
    channels: readonly string[],
    private readonly take: (epoch: Epoch) => void,
  ) {
    this.copies = channels.map(reusedArrays);
    this.filters = channels.map(() => new BiquadCascade(SECTIONS));
    this.referential = sharingReference(channels);
    this.cutter = new WindowCutter(2 * channels.length, EPOCH_SAMPLES, (windows, endSample) => {
      this.endEpoch(windows, endSample);
    });
  }

  push(microvolts: readonly Float64Array[]): void {
    if (microvolts[0].length === 0) return;
    const filtered = microvolts.map((samples, channel) => {
      const copy = less(samples, (this.offsets[channel] ??= samples[0] || 0), this.copies[channel]);
      this.filters[channel].filterInPlace(copy);
      return copy;
    });
    this.cutter.push([...microvolts, ...filtered]);
  }

  /** If a second or more is left over, one more epoch ends at the last sample. */
  finish(): void {
    const { samples } = this.cutter;
    if (samples > EPOCH_SAMPLES && samples % EPOCH_SAMPLES >= RATE_HZ) this.cutter.takeLast();
  }

  private endEpoch(windows: readonly Float64Array[], endSample: number): void {
    const filtered = windows.slice(this.filters.length);
    const isLive = filtered.map((_, channel) => flatSeconds(windows[channel]) <= MOST_FLAT_SECONDS);
    const averaged = this.referential.filter((channel) => isLive[channel]);
    if (averaged.length >= LEAST_AVERAGED_CHANNELS) {
      const mean = new Float64Array(EPOCH_SAMPLES);
      for (const channel of averaged) addTo(mean, filtered[channel], 1 / averaged.length);
      for (const channel of averaged) {
        filtered[channel] = addTo(filtered[channel].slice(), mean, -1);
        // Where the channels are all the same, as with a loose reference, nothing is left.
        isLive[channel] = !isFlat(filtered[channel]);
      }
    }
    this.take({
      startSeconds: (endSample - EPOCH_SAMPLES) / RATE_HZ,
      endSeconds: endSample / RATE_HZ,
      microvolts: filtered.map((epoch, channel) => (isLive[channel] ? epoch : undefined)),
    });
  }
}

/** A sample that is no number becomes 0, or it would stay in the filters for ever. */
function less(samples: Float64Array, offset: number, arrayOf: ArraySource): Float64Array {
  const copy = arrayOf(samples.length);
  for (let i = 0; i < copy.length; i++)
    copy[i] = Number.isFinite(samples[i]) ? samples[i] - offset : 0;
  return copy;
}

function sharingReference(channels: readonly string[]): number[] {
  const references = channels.map((label) => {
    const electrodes = signalKind(label) === 'eeg' ? parseElectrodes(label) : undefined;
    return electrodes && isReferential(electrodes) ? electrodes.reference : undefined;
  });
  return [...new Set(references)]
    .filter((reference) => reference !== undefined)
    .map((reference) => [...channels.keys()].filter((index) => references[index] === reference))
    .reduce((most, sharing) => (sharing.length > most.length ? sharing : most), []);
}

function flatSeconds(epoch: Float64Array): number {
  let count = 0;
  for (let start = 0; start < epoch.length; start += RATE_HZ)
    count += Number(isFlat(epoch, start, start + RATE_HZ));
  return count;
}

function addTo(sum: Float64Array, values: Float64Array, scale: number): Float64Array {
  for (let i = 0; i < sum.length; i++) sum[i] += values[i] * scale;
  return sum;
}
