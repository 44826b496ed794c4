import { type ArraySource, arraysFor, type Reuse, reusedArrays } from '../signal/scratch.js';
import { VigilError } from '../support/errors.js';
import { fileFault } from './file-fault.js';
import type { Derivation } from './montage.js';
import type { Recording } from './recording.js';
import { Resampler } from './resampler.js';
import {
  canResample,
  designResamplingFilter,
  RATE_RANGE,
  type ResamplingFilter,
} from './resampling-filter.js';

const MAX_BLOCK_SAMPLES = 16_384;

export interface ChannelBlock {
  readonly startSeconds: number;
  /** True for the first block, and for the first after each gap. */
  readonly startsSegment: boolean;
  /** One array a derivation, all equally long. They are the caller's to keep, unless reused. */
  readonly microvolts: Float64Array[];
}

/** The terms of one derivation that share a rate. They are summed first and resampled once. */
interface Lane {
  readonly filter: ResamplingFilter;
  /** `column` is the signal's place among those that are read. */
  readonly terms: readonly { column: number; microvoltsPerUnit: number }[];
}

/**
 * Streams derivations at one rate. Resampling is causal, so where any signal needs it, all the
 * channels lag by ten samples of the slowest rate involved: 0.04 s from 256 Hz to 250 Hz.
 */
export async function* streamChannels(
  recording: Recording,
  derivations: readonly Derivation[],
  rateHz: number,
  reuse?: Reuse,
): AsyncIterable<ChannelBlock> {
  if (!canResample(rateHz)) {
    throw new VigilError('invalid-option', `the rate must be ${RATE_RANGE}, not ${rateHz}`);
  }
  if (derivations.length === 0) throw new VigilError('invalid-option', 'no channel was chosen');

  const signalIndices = [
    ...new Set(derivations.flatMap(({ terms }) => terms.map(({ signalIndex }) => signalIndex))),
  ];
  const filters = designFilters(recording, signalIndices, rateHz);
  const lagSamples = Math.max(...[...filters.values()].map((filter) => filter.lagSamples));
  const lanesByChannel = derivations.map(({ terms }) =>
    [...filters]
      .map(([inputHz, filter]) => ({
        filter,
        terms: terms
          .filter(({ signalIndex }) => recording.signals[signalIndex].rate === inputHz)
          .map((term) => ({ ...term, column: signalIndices.indexOf(term.signalIndex) })),
      }))
      .filter((lane) => lane.terms.length > 0),
  );

  const outputs = derivations.map(() => arraysFor(reuse));
  const scratch = reusedArrays();
  let channels: Channel[] = [];
  let segmentStartSeconds = 0;
  let samplesGiven = 0;
  for await (const block of recording.readBlocks(signalIndices, undefined, {
    reusesArrays: true,
  })) {
    if (block.startsSegment) {
      // Fresh filters, so that nothing from before a gap reaches across it.
      channels = lanesByChannel.map((lanes) => new Channel(lanes, lagSamples, scratch));
      segmentStartSeconds = block.startSeconds;
      samplesGiven = 0;
    }
    for (const channel of channels) channel.push(block.values);

    let available = Math.min(...channels.map((channel) => channel.available));
    while (available > 0) {
      const count = Math.min(available, MAX_BLOCK_SAMPLES);
      yield {
        startSeconds: segmentStartSeconds + samplesGiven / rateHz,
        startsSegment: samplesGiven === 0,
        microvolts: channels.map((channel, index) => channel.pull(outputs[index](count))),
      };
      samplesGiven += count;
      available -= count;
    }
  }
}

/** One filter for each rate among the signals. */
function designFilters(
  recording: Recording,
  signalIndices: readonly number[],
  outputHz: number,
): Map<number, ResamplingFilter> {
  const filters = new Map<number, ResamplingFilter>();
  for (const { label, rate } of signalIndices.map((index) => recording.signals[index])) {
    if (!canResample(rate)) {
      const cause = `channel "${label}" is sampled at ${rate} Hz; it must be ${RATE_RANGE}`;
      throw fileFault('invalid-header', recording, cause);
    }
    if (!filters.has(rate)) filters.set(rate, designResamplingFilter(rate, outputHz));
  }
  return filters;
}

/** One derivation over one segment. */
class Channel {
  private readonly resamplers: Resampler[];

  constructor(
    private readonly lanes: readonly Lane[],
    lagSamples: number,
    private readonly scratch: ArraySource,
  ) {
    this.resamplers = lanes.map(({ filter }) => new Resampler(filter, lagSamples));
  }

  get available(): number {
    return Math.min(...this.resamplers.map(({ available }) => available));
  }

  push(columns: readonly Float64Array[]): void {
    this.lanes.forEach((lane, index) => {
      this.resamplers[index].push(sumTerms(lane, columns, this.scratch));
    });
  }

  pull(sum: Float64Array): Float64Array {
    const [first, ...others] = this.resamplers;
    first.pullInto(sum);
    for (const other of others) addScaled(sum, other.pullInto(this.scratch(sum.length)), 1);
    return sum;
  }
}

function sumTerms(
  { terms }: Lane,
  columns: readonly Float64Array[],
  arrayOf: ArraySource,
): Float64Array {
  const first = columns[terms[0].column];
  if (terms.length === 1 && terms[0].microvoltsPerUnit === 1) return first;
  const sum = arrayOf(first.length).fill(0);
  for (const term of terms) addScaled(sum, columns[term.column], term.microvoltsPerUnit);
  return sum;
}

function addScaled(sum: Float64Array, values: Float64Array, scale: number): void {
  for (let i = 0; i < sum.length; i++) sum[i] += values[i] * scale;
}
