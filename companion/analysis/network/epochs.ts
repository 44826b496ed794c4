import type { Source } from '../detector.js';
import { PowerIndex, type PowerReading } from './power-index.js';
import { BandSpectra } from './spectra.js';

export const EPOCH_SECONDS = 10;

/** Valid only until the next one. */
export interface Epoch {
  readonly startSeconds: number;
  readonly endSeconds: number;
  readonly microvolts: readonly Float64Array[];
  readonly spectra: BandSpectra;
  /** The channels that are not flat. */
  readonly liveCount: number;
  /** Undefined until there is enough history, and while every channel is flat. */
  readonly reading?: PowerReading;
}

/** Cuts a stream into Mansouri et al.'s epochs, which overlap by half, and measures each. */
export class EpochStream {
  samples = 0;
  private filled = 0;
  private readonly hopSamples: number;
  private readonly microvolts: Float64Array[];
  private readonly spectra: BandSpectra;
  private readonly powerIndex: PowerIndex;

  constructor(
    private readonly source: Source,
    historySeconds: number,
    private readonly take: (epoch: Epoch) => void,
  ) {
    const { channels, rateHz } = source;
    this.hopSamples = Math.round((EPOCH_SECONDS / 2) * rateHz);
    this.microvolts = channels.map(() => new Float64Array(2 * this.hopSamples));
    this.spectra = new BandSpectra(channels.length, rateHz, 2 * this.hopSamples);
    // 180 s gives the paper's j of 17, and the first reading comes as the history ends.
    this.powerIndex = new PowerIndex(historySeconds / EPOCH_SECONDS - 1);
  }

  push(block: readonly Float64Array[]): void {
    for (let done = 0; done < block[0].length;) {
      const count = Math.min(block[0].length - done, 2 * this.hopSamples - this.filled);
      this.microvolts.forEach((samples, channel) => {
        samples.set(block[channel].subarray(done, done + count), this.filled);
      });
      done += count;
      this.filled += count;
      this.samples += count;
      if (this.filled === 2 * this.hopSamples) this.endEpoch();
    }
  }

  private endEpoch(): void {
    const { microvolts, source } = this;
    const spectra = this.spectra.measure(microvolts);
    const liveCount = microvolts.filter((_, channel) => spectra.isLive(channel)).length;
    const reading = liveCount > 0 ? this.powerIndex.push(spectra.totalPower) : undefined;
    this.take({
      startSeconds: (this.samples - this.filled) / source.rateHz,
      endSeconds: this.samples / source.rateHz,
      microvolts,
      spectra,
      liveCount,
      reading,
    });
    for (const samples of microvolts) samples.copyWithin(0, this.hopSamples);
    this.filled = this.hopSamples;
  }
}
