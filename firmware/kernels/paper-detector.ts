import { Conditioner } from './conditioner.js';
import { DaubechiesBandPass } from './daubechies.js';
import { clamp } from './fixed-point.js';
import { StaLtaTrigger } from './sta-lta.js';
import { FRAME_FLAG_WORDS, MAX_CHANNELS } from './units.js';
import { RatioTrigger } from './validated-ratio.js';

export const METHOD_RATIO = 0;
export const METHOD_STA_LTA = 1;

class PaperChannel {
  private readonly conditioner = new Conditioner();
  private readonly bandPass = new DaubechiesBandPass();
  private readonly ratio = new RatioTrigger();
  private readonly staLta = new StaLtaTrigger();

  push(counts: number, method: number): boolean {
    const steps = this.bandPass.pushMagnitude(this.conditioner.push(counts));
    return method === METHOD_RATIO ? this.ratio.push(steps) : this.staLta.push(steps);
  }
}

/** One of Osorio et al.'s detectors, as published, on each channel by itself. */
export class PaperDetector {
  private method = METHOD_RATIO;
  private channelCount = 1;
  private readonly channels = [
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
    const frameWords = (this.channelCount + FRAME_FLAG_WORDS) | 0;
    for (let frame = 0; frame < frameCount; frame++) detections[frame] = 0;
    for (let index = 0; index < this.channelCount; index++) {
      const channel = this.channels[index];
      let word = (index + FRAME_FLAG_WORDS) | 0;
      for (let frame = 0; frame < frameCount; frame++) {
        if (channel.push(frames[word], this.method)) detections[frame] |= 1 << index;
        word = (word + frameWords) | 0;
      }
    }
  }
}
