import { streamChannels } from '../recording/channel-stream.js';
import type { Derivation } from '../recording/montage.js';
import type { Recording } from '../recording/recording.js';
import { resamplingLag } from '../recording/resampling-filter.js';
import { BiquadCascade, butterworthBandPass, notch } from '../signal/butterworth.js';

/** Every recording is read at one rate, so that no threshold depends on the amplifier's. */
export const RATE_HZ = 128;
export const PAGE_SECONDS = 30;
/** What a page also holds of its neighbours, so that a wave at its edge is seen whole. */
const MARGIN_SECONDS = 3;
const PAGE_SAMPLES = PAGE_SECONDS * RATE_HZ;
const MARGIN_SAMPLES = MARGIN_SECONDS * RATE_HZ;
const FILTER = [
  ...butterworthBandPass(1, 0.5, 55, RATE_HZ),
  notch(50, 8, RATE_HZ),
  notch(60, 8, RATE_HZ),
];

export const samplesOf = (seconds: number): number => Math.round(seconds * RATE_HZ);

/** An unbroken stretch, clear of drift and hum. The next page overwrites its arrays. */
export interface Page {
  /** The time of the arrays' first sample. */
  readonly startSeconds: number;
  readonly microvolts: readonly Float64Array[];
  /** The page's own samples are from `first` to before `end`. The rest are margins. */
  readonly first: number;
  readonly end: number;
}

/** A recording page by page, in flat memory. */
export async function* streamPages(
  recording: Recording,
  channels: readonly Derivation[],
): AsyncGenerator<Page> {
  const lagSamples = Math.max(
    ...channels.flatMap(({ terms }) =>
      terms.map(({ signalIndex }) => resamplingLag(recording.signals[signalIndex].rate, RATE_HZ)),
    ),
  );
  const buffers = channels.map(() => new Float64Array(PAGE_SAMPLES + 2 * MARGIN_SAMPLES));
  let [startSeconds, first, filled, toSkip] = [0, 0, 0, 0];
  let cascades: BiquadCascade[] = [];
  let offsets: number[] = [];
  const pageTo = (end: number): Page => ({
    startSeconds,
    microvolts: buffers.map((buffer) => buffer.subarray(0, filled)),
    first,
    end,
  });

  for await (const block of streamChannels(recording, channels, RATE_HZ, { reusesArrays: true })) {
    if (block.startsSegment) {
      if (filled > first) yield pageTo(filled);
      // Dropping the resampler's lag puts each wave at its own time.
      [startSeconds, first, filled, toSkip] = [block.startSeconds, 0, 0, lagSamples];
      cascades = channels.map(() => new BiquadCascade(FILTER));
      offsets = block.microvolts.map((samples) => samples[0]);
    }
    block.microvolts.forEach((samples, channel) => {
      const offset = offsets[channel];
      for (let i = 0; i < samples.length; i++) samples[i] -= offset;
      cascades[channel].filterInPlace(samples);
    });

    const { length } = block.microvolts[0];
    let done = Math.min(toSkip, length);
    toSkip -= done;
    while (done < length) {
      const end = first + PAGE_SAMPLES;
      const count = Math.min(length - done, end + MARGIN_SAMPLES - filled);
      for (const [channel, buffer] of buffers.entries())
        buffer.set(block.microvolts[channel].subarray(done, done + count), filled);
      done += count;
      filled += count;
      if (filled < end + MARGIN_SAMPLES) continue;
      yield pageTo(end);
      for (const buffer of buffers) buffer.copyWithin(0, end - MARGIN_SAMPLES, filled);
      startSeconds += (end - MARGIN_SAMPLES) / RATE_HZ;
      [first, filled] = [MARGIN_SAMPLES, 2 * MARGIN_SAMPLES];
    }
  }
  if (filled > first) yield pageTo(filled);
}
