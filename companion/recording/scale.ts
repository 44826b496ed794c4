import { VigilError } from '../support/errors.js';
import { type Derivation, selectChannels } from './montage.js';
import type { Recording } from './recording.js';

// Scalp EEG spans 10 to 300 µV within a second, and in a seizure up to about 2,000.
const USUAL_SPAN_MICROVOLTS = 60;
/** The quieter seconds must be this small. The rest may be a seizure's, and four times that. */
const LEAST_SPAN_MICROVOLTS = 4;
/** Over a tenth of a second, in which mains cancels and an electrode's drift is small. */
const MOST_STEP_MICROVOLTS = 300;
/** A short clip of one channel may be all seizure, and from inside the skull. */
const MOST_CLIP_STEP_MICROVOLTS = 1000;
const CLIP_SECONDS = 60;
/** Past these lie some errors of ten times, but also a suppressed or a very disturbed EEG. */
const SMALL_SPAN_MICROVOLTS = 12;
const LARGE_STEP_MICROVOLTS = 120;

/** A wrong unit is off by thousands, and a lost gain most often by a hundred. */
const USUAL_FACTORS = [1e-9, 1e-6, 1e-3, 1e-2, 1e2, 1e3, 1e6, 1e9];

const PLACES = [0.1, 0.35, 0.6, 0.85];
const SECONDS_AT_PLACE = 5;
const MOST_CHANNELS = 8;
const LEAST_WINDOWS = 4;

/** The same recording, with each signal multiplied by its factor. */
export function rescaled(recording: Recording, factors: readonly number[]): Recording {
  const { edf } = recording;
  const times = (value: number, index: number): number =>
    Number((value * factors[index]).toPrecision(12));
  return {
    ...recording,
    edf: edf && {
      ...edf,
      signals: edf.signals.map((signal, index) => ({
        ...signal,
        physicalMin: times(signal.physicalMin, index),
        physicalMax: times(signal.physicalMax, index),
      })),
    },
    async *readBlocks(signalIndices, fromSeconds) {
      for await (const block of recording.readBlocks(signalIndices, fromSeconds)) {
        const values = signalIndices.map((signal, index) =>
          block.values[index].map((value) => value * factors[signal]),
        );
        yield { ...block, values };
      }
    },
  };
}

interface ScaleFault {
  /** What a quiet second spans, in microvolts. */
  readonly span: number;
  /** The likeliest correction. */
  readonly factor: number;
  /** No scalp gives this size. Otherwise it is only rare. */
  readonly isCertain: boolean;
}

/** Looks at a few seconds of the EEG, for a size that a scalp gives rarely or never. */
export async function scaleFault(recording: Recording): Promise<ScaleFault | undefined> {
  if (recording.seconds < SECONDS_AT_PLACE) return undefined;
  try {
    const terms = selectChannels(recording, [], 'all')
      .derivations.slice(0, MOST_CHANNELS)
      .flatMap((derivation) => derivation.terms);
    const sampled = (places: readonly number[], seconds: number): Promise<Float64Array[]> =>
      sampledSeconds(recording, terms, places, seconds);
    const extent = { isShort: recording.seconds < CLIP_SECONDS, channels: terms.length };
    // Nearly every file is cleared by a glance at one place, with twice the strictness.
    const glance = await sampled(PLACES.slice(0, 1), 2);
    if (glance.length >= LEAST_WINDOWS && !faultIn(glance, extent, 2)) return undefined;
    const windows = await (recording.canSeek
      ? sampled(PLACES, SECONDS_AT_PLACE)
      : sampled([0], SECONDS_AT_PLACE * PLACES.length));
    return windows.length >= LEAST_WINDOWS ? faultIn(windows, extent, 1) : undefined;
  } catch (error) {
    // Whatever goes on to use the EEG says what is wrong with it.
    if (error instanceof VigilError) return undefined;
    throw error;
  }
}

function faultIn(
  windows: readonly Float64Array[],
  { isShort, channels }: { isShort: boolean; channels: number },
  strictness: number,
): ScaleFault | undefined {
  const spans = windows.map(spanOf);
  const steps = windows.map(usualStepOf);
  const spansUnder = (share: number, limit: number): boolean =>
    rankedAt(spans, share) < limit * strictness;
  const stepsOver = (share: number, limit: number): boolean =>
    rankedAt(steps, share) > limit / strictness;
  const span = rankedAt(spans, 0.25);

  const isTiny =
    spansUnder(0.25, LEAST_SPAN_MICROVOLTS) && spansUnder(0.5, 4 * LEAST_SPAN_MICROVOLTS);
  const mostStep = isShort && channels === 1 ? MOST_CLIP_STEP_MICROVOLTS : MOST_STEP_MICROVOLTS;
  if (isTiny || stepsOver(0.25, mostStep)) {
    const misfit = (factor: number): number =>
      Math.abs(Math.log((span * factor) / USUAL_SPAN_MICROVOLTS));
    const [factor] = USUAL_FACTORS.toSorted((a, b) => misfit(a) - misfit(b));
    return { span, factor, isCertain: true };
  }
  if (spansUnder(0.75, SMALL_SPAN_MICROVOLTS)) return { span, factor: 10, isCertain: false };
  if (!isShort && stepsOver(0.1, LARGE_STEP_MICROVOLTS))
    return { span, factor: 0.1, isCertain: false };
  return undefined;
}

function warningOf({ span, factor, isCertain }: ScaleFault): string {
  const size = `the EEG spans about ${Number(span.toPrecision(2))} uV in a second, where 10 to 300 is usual`;
  if (!isCertain) {
    return `its scale is doubtful: ${size}; that may be true, but if its gain is wrong, correct it with --scale, probably ${factor}`;
  }
  // EEG differs by more than ten times between people, so size alone cannot choose.
  const tenfold = factor > 1 ? 10 : 0.1;
  const other = span * tenfold >= 15 && span * tenfold <= 500 ? ` or ${tenfold}` : '';
  return `its scale is implausible: ${size}; if its unit or gain is wrong, correct it with --scale, probably ${factor}${other}`;
}

/** The same recording, with a warning if its scale is implausible or doubtful. */
export async function withScaleChecked(recording: Recording): Promise<Recording> {
  const fault = await scaleFault(recording);
  return fault ? { ...recording, warnings: [...recording.warnings, warningOf(fault)] } : recording;
}

const rankedAt = (values: ArrayLike<number>, share: number): number =>
  Float64Array.from(values).sort()[Math.floor(share * values.length)];

const spanOf = (window: Float64Array): number =>
  window.reduce((a, b) => Math.max(a, b)) - window.reduce((a, b) => Math.min(a, b));

function usualStepOf(window: Float64Array): number {
  const lag = Math.round(window.length / 10);
  const steps = window.subarray(lag).map((value, index) => Math.abs(value - window[index]));
  return rankedAt(steps, 0.5);
}

/** So many windows of up to a second, in microvolts, from each channel at each place. */
async function sampledSeconds(
  recording: Recording,
  terms: Derivation['terms'],
  places: readonly number[],
  wanted: number,
): Promise<Float64Array[]> {
  const indices = terms.map(({ signalIndex }) => signalIndex);
  const windows: Float64Array[] = [];
  for (const place of places) {
    const taken = terms.map(() => 0);
    for await (const { values } of recording.readBlocks(
      indices,
      recording.canSeek ? place * recording.seconds : 0,
    )) {
      terms.forEach(({ signalIndex, microvoltsPerUnit }, index) => {
        const all = values[index];
        const length = Math.min(all.length, Math.round(recording.signals[signalIndex].rate));
        for (let at = 0; at + length <= all.length && taken[index] < wanted; at += length) {
          windows.push(all.subarray(at, at + length).map((value) => value * microvoltsPerUnit));
          taken[index]++;
        }
      });
      if (taken.every((count) => count >= wanted)) break;
    }
  }
  // A flat or railed second says nothing of the scale.
  return windows.filter((window) => window.length >= 10 && spanOf(window) > 0);
}
