import { Chunk, HOP_SAMPLES } from '../signal/chunk.js';
import { Conditioner } from '../signal/conditioner.js';
import { DaubechiesBandPass } from '../signal/daubechies.js';
import { clamp } from '../signal/fixed-point.js';
import { StaLtaTrigger } from './sta-lta.js';
import { FRAME_FLAG_WORDS, MAX_CHANNELS } from '../signal/units.js';
import { RatioTrigger } from './validated-ratio.js';

export const METHOD_RATIO = 0;
export const METHOD_STA_LTA = 1;

export class PaperChannel {
  readonly conditioner = new Conditioner();
  readonly bandPass = new DaubechiesBandPass();
  readonly ratio = new RatioTrigger();
  readonly staLta = new StaLtaTrigger();
}

/** One of Osorio et al.'s detectors, as published, on each channel by itself. */
export class PaperDetector {
  private method = METHOD_RATIO;
  private channelCount = 1;
  private samplesInHop = 0;
  private readonly chunk = new Chunk();
  readonly channels = [
    new PaperChannel(),
    new PaperChannel(),
    new PaperChannel(),
    new PaperChannel(),
  ];

  /** Call before the first block. */
  configure(channelCount: number, method: number): void {
    this.channelCount = clamp(channelCount, 1, MAX_CHANNELS);
    this.method = method;
  }

  /** For each frame, writes to `detections` a bit for each channel that detects a seizure. */
  process(frames: Int32Array, frameCount: number, detections: Uint8Array): void {
    const chunk = this.chunk;
    chunk.frameWords = (this.channelCount + FRAME_FLAG_WORDS) | 0;
    for (let frame = 0; frame < frameCount; frame++) detections[frame] = 0;
    for (let done = 0; done < frameCount; done = (done + chunk.length) | 0) {
      chunk.firstWord = Math.imul(done, chunk.frameWords);
      chunk.length = Math.min((frameCount - done) | 0, (HOP_SAMPLES - this.samplesInHop) | 0);
      this.samplesInHop = ((this.samplesInHop + chunk.length) | 0) % HOP_SAMPLES;
      for (let index = 0; index < this.channelCount; index++) {
        const channel = this.channels[index];
        channel.conditioner.process(frames, index, chunk);
        channel.bandPass.process(chunk);
        if (this.method === METHOD_RATIO)
          this.markRatio(channel.ratio, 1 << index, detections, done);
        else this.markStaLta(channel.staLta, 1 << index, detections, done);
      }
    }
  }

  private markRatio(
    trigger: RatioTrigger,
    bit: number,
    detections: Uint8Array,
    first: number,
  ): void {
    const chunk = this.chunk;
    if (trigger.skim(chunk)) return;
    for (let i = 0; i < chunk.length; i++) {
      if (trigger.push(chunk.magnitudes[i])) detections[first + i] |= bit;
    }
  }

  private markStaLta(
    trigger: StaLtaTrigger,
    bit: number,
    detections: Uint8Array,
    first: number,
  ): void {
    const last = (first + this.chunk.length - 1) | 0;
    trigger.ratio.process(this.chunk);
    if (trigger.active) for (let frame = first; frame < last; frame++) detections[frame] |= bit;
    if (this.samplesInHop === 0) trigger.endHop();
    if (trigger.active) detections[last] |= bit;
  }
}
