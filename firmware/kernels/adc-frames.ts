import { FRAME_FLAG_WORDS, MAX_CHANNELS } from './units.js';

/** The ADS1299's three status bytes, and three bytes for each of its first four channels. */
export const ADC_FRAME_BYTES = 3 + 3 * MAX_CHANNELS;
const STATUS_PREFIX = 0xc;

/** Turns the bytes that DMA stored (SBAS499C, "Data Output Protocol") into the kernels' frames. */
export class FrameUnpacker {
  /** How many frames had a wrong status word since the caller last cleared this. */
  corruptFrames = 0;
  private readonly counts = new Int32Array(MAX_CHANNELS);

  /** A corrupt frame repeats the last readings with every lead off, so that no garbage gets in. */
  unpack(
    bytes: Uint8Array,
    at: number,
    channelCount: number,
    frames: Int32Array,
    to: number,
  ): void {
    const isSound = bytes[at] >> 4 === STATUS_PREFIX;
    if (isSound) {
      const status = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
      frames[to] = ((status >> 12) | (status >> 4)) & 0xf;
    } else {
      frames[to] = 0xf;
      this.corruptFrames = (this.corruptFrames + 1) | 0;
    }
    let from = at;
    for (let channel = 0; channel < channelCount; channel++) {
      from = (from + 3) | 0;
      if (isSound) {
        this.counts[channel] =
          ((bytes[from] << 24) >> 8) | (bytes[from + 1] << 8) | bytes[from + 2];
      }
      frames[to + FRAME_FLAG_WORDS + channel] = this.counts[channel];
    }
  }
}
