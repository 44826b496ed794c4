import { FRAME_FLAG_WORDS, FULL_SCALE_COUNTS } from '../../firmware/kernels/units.js';

/** The ADS1299 at a gain of 24, with its 4.5 V reference. */
export const COUNTS_PER_MICROVOLT = FULL_SCALE_COUNTS / 187_500;

/**
 * What the band's ADC would have read. A file has no lead-off flags, so those stay clear. Beyond
 * full scale, and where a sample is no number, the reading is at the rail.
 */
export function toFrames(microvolts: readonly Float64Array[]): Int32Array {
  const frameWords = microvolts.length + FRAME_FLAG_WORDS;
  const frames = new Int32Array(microvolts[0].length * frameWords);
  microvolts.forEach((samples, channel) => {
    fillChannel(frames, channel + FRAME_FLAG_WORDS, frameWords, samples);
  });
  return frames;
}

function fillChannel(
  frames: Int32Array,
  firstWord: number,
  frameWords: number,
  samples: Float64Array,
): void {
  for (let i = 0, word = firstWord; i < samples.length; i++, word += frameWords) {
    const counts = Math.floor(samples[i] * COUNTS_PER_MICROVOLT + 0.5);
    // Storing in each branch spares a floating-point `Math.max`, which is slow.
    if (counts < -FULL_SCALE_COUNTS) frames[word] = -FULL_SCALE_COUNTS - 1;
    else if (counts < FULL_SCALE_COUNTS) frames[word] = counts;
    else frames[word] = FULL_SCALE_COUNTS;
  }
}

/** The places of the bits that are set in a kernel's channel mask. */
export function channelsIn(mask: number): number[] {
  const places = Array.from({ length: 32 - Math.clz32(mask) }, (_, place) => place);
  return places.filter((place) => (mask >> place) & 1);
}
