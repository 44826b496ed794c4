import {
  EPOCH_CLEAN,
  EPOCH_CONDITIONS,
  EPOCH_FLAT,
  EPOCH_LARGE,
  EPOCH_MUSCLE,
  EPOCH_RATE_HZ,
  EPOCH_SAMPLES,
  EPOCH_SECONDS,
  FLAT_LINE_MICROVOLTS,
  LARGEST_MICROVOLTS,
  MUSCLE_LINE_MICROVOLTS,
} from '../../firmware/kernels/screening/layout.js';
import type { Progress } from '../support/progress.js';
import { overlapSeconds, type Span } from '../support/spans.js';
import { streamChannels } from '../recording/channel-stream.js';
import type { Derivation } from '../recording/montage.js';
import type { Recording } from '../recording/recording.js';
import { type Biquad, BiquadCascade, butterworthBandPass } from '../signal/butterworth.js';
import { extentOf } from '../signal/measures.js';
import { WindowCutter } from '../signal/window-cutter.js';

/** Kok et al., section III.A: six poles. */
export const BAND_PASS = butterworthBandPass(3, 0.16, 45, EPOCH_RATE_HZ);

export interface ReadingOptions {
  readonly onProgress?: Progress;
  readonly signal?: AbortSignal;
  /** Stretches that are no background, such as seizures. They count for nothing. */
  readonly leftOut?: readonly Span[];
}

/** What a recording's clean epochs come to. */
export interface Gathered {
  /** In the order of `featureIndex`. */
  readonly means: Float64Array;
  /** Present only if it was measured for a portable model. */
  readonly rhythmHz?: number | null;
}

/** Sorts a recording's epochs, and gathers the clean ones. */
export interface EpochReader {
  /** What the signal passes through first. */
  readonly filter: readonly Biquad[];
  conditionOf(epoch: Float64Array, channel: number): number;
  /** Call just after an epoch was found clean. Gives its features, in an array that is reused. */
  add(epoch: Float64Array): Float64Array;
  /** Takes how many were added, or 1 if none was. */
  gathered(cleanEpochs: number): Gathered;
}

/** The artifact rejection that the paper leaves for later. */
export function conditionOf(epoch: Float64Array): number {
  const { lowest, highest, lineLength } = extentOf(epoch);
  if (!(lineLength >= FLAT_LINE_MICROVOLTS)) return EPOCH_FLAT;
  if (Math.max(highest, 0) - Math.min(lowest, 0) > LARGEST_MICROVOLTS) return EPOCH_LARGE;
  return lineLength > MUSCLE_LINE_MICROVOLTS ? EPOCH_MUSCLE : EPOCH_CLEAN;
}

/**
 * Passes each clean epoch's features to `use`, which may not keep them. No epoch spans a gap.
 * Gives, for each channel, how many epochs were in each condition.
 */
export async function forEachCleanEpoch(
  recording: Recording,
  derivations: readonly Derivation[],
  reader: EpochReader,
  use: (features: Float64Array) => void,
  { onProgress, signal, leftOut = [] }: ReadingOptions = {},
): Promise<number[][]> {
  const counts = derivations.map(() => Array<number>(EPOCH_CONDITIONS).fill(0));
  let cutters: WindowCutter[] = [];
  for await (const block of streamChannels(recording, derivations, EPOCH_RATE_HZ, {
    reusesArrays: true,
  })) {
    signal?.throwIfAborted();
    onProgress?.('Screening', block.startSeconds / recording.seconds);
    if (block.startsSegment) {
      cutters = counts.map((own, channel) =>
        filteredEpochs(reader.filter, (epoch, endSample) => {
          const onset = block.startSeconds + endSample / EPOCH_RATE_HZ - EPOCH_SECONDS;
          if (leftOut.some((span) => overlapSeconds(span, { onset, duration: EPOCH_SECONDS }) > 0))
            return;
          const condition = reader.conditionOf(epoch, channel);
          own[condition]++;
          if (condition === EPOCH_CLEAN) use(reader.add(epoch));
        }),
      );
    }
    for (const [channel, cutter] of cutters.entries()) cutter.push([block.microvolts[channel]]);
  }
  return counts;
}

/** Cuts one unbroken channel into epochs, and filters them. */
function filteredEpochs(
  sections: readonly Biquad[],
  use: (epoch: Float64Array, endSample: number) => void,
): WindowCutter {
  if (sections.length === 0)
    return new WindowCutter(1, EPOCH_SAMPLES, ([epoch], endSample) => {
      use(epoch, endSample);
    });
  let filter: BiquadCascade | undefined;
  // An electrode's offset is there from the start, and must not ring like a step.
  let offset = 0;
  return new WindowCutter(1, EPOCH_SAMPLES, ([epoch], endSample) => {
    if (!filter) [filter, offset] = [new BiquadCascade(sections), epoch[0]];
    for (let i = 0; i < EPOCH_SAMPLES; i++) epoch[i] -= offset;
    filter.filterInPlace(epoch);
    // A sample that is no number would stay in the filter for ever.
    if (!Number.isFinite(epoch[EPOCH_SAMPLES - 1])) filter = undefined;
    use(epoch, endSample);
  });
}
