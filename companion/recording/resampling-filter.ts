/** Beyond these, a header could ask for a filter or an output out of all proportion to its file. */
export const MIN_RATE_HZ = 10;
const MAX_RATE_HZ = 100_000;
export const RATE_RANGE = `${MIN_RATE_HZ} to ${MAX_RATE_HZ} Hz`;

// A Kaiser-windowed sinc, stated in terms of the slower of the two rates. It is flat to 0.3 of that
// rate and 60 dB down from 0.5 of it.
const HALF_WIDTH_SAMPLES = 10;
const CUTOFF_CYCLES_PER_SAMPLE = 0.4;
const KAISER_BETA = 6;

/** An awkward ratio has its phases rounded to this many a sample. The error stays below -70 dB. */
const MAX_PHASES = 4096;

/** The resampler's inner loop takes this many taps at a time. */
const TAPS_MULTIPLE = 4;

/** A polyphase filter. `inputStep` samples in last exactly as long as `outputStep` samples out. */
export interface ResamplingFilter {
  readonly inputStep: number;
  readonly outputStep: number;
  readonly phases: number;
  /** 1 where the rates are equal. */
  readonly taps: number;
  /** A row of `taps` for each phase, from the oldest input to the newest. Each row sums to 1. */
  readonly weights: Float64Array;
  /** The delay at every frequency, in output samples. */
  readonly lagSamples: number;
}

export const canResample = (rateHz: number): boolean =>
  rateHz >= MIN_RATE_HZ && rateHz <= MAX_RATE_HZ;

/** The first convergent of the continued fraction that is off by under a microsecond a day. */
function asFraction(ratio: number): [numerator: number, denominator: number] {
  let [numerator, previousNumerator] = [1, 0];
  let [denominator, previousDenominator] = [0, 1];
  let rest = ratio;
  while (Math.abs(numerator / denominator / ratio - 1) > 1e-11) {
    const whole = Math.floor(rest);
    [numerator, previousNumerator] = [whole * numerator + previousNumerator, numerator];
    [denominator, previousDenominator] = [whole * denominator + previousDenominator, denominator];
    rest = 1 / (rest - whole);
  }
  return [numerator, denominator];
}

/** The modified Bessel function of order zero, by its power series. */
function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > sum * Number.EPSILON; k++) {
    term *= (x * x) / (4 * k * k);
    sum += term;
  }
  return sum;
}

function windowedSinc(samplesFromCentre: number): number {
  const position = samplesFromCentre / HALF_WIDTH_SAMPLES;
  if (Math.abs(position) >= 1) return 0;
  const angle = 2 * Math.PI * CUTOFF_CYCLES_PER_SAMPLE * samplesFromCentre;
  const sinc = angle === 0 ? 1 : Math.sin(angle) / angle;
  return sinc * besselI0(KAISER_BETA * Math.sqrt(1 - position * position));
}

/** In output samples, and a whole number, so that channels of other rates can be delayed to match. */
export function resamplingLag(inputHz: number, outputHz: number): number {
  const [inputStep, outputStep] = asFraction(inputHz / outputHz);
  if (inputStep === outputStep) return 0;
  return Math.ceil(HALF_WIDTH_SAMPLES * Math.max(1, outputStep / inputStep));
}

export function designResamplingFilter(inputHz: number, outputHz: number): ResamplingFilter {
  const [inputStep, outputStep] = asFraction(inputHz / outputHz);
  if (inputStep === outputStep) {
    const weights = Float64Array.of(1);
    return { inputStep, outputStep, phases: 1, taps: 1, weights, lagSamples: 0 };
  }

  const inputsPerSlowSample = Math.max(1, inputStep / outputStep);
  const lagSamples = resamplingLag(inputHz, outputHz);
  const lagInputs = (lagSamples * inputStep) / outputStep;
  const reachInputs = lagInputs + HALF_WIDTH_SAMPLES * inputsPerSlowSample;
  const taps = Math.ceil(reachInputs / TAPS_MULTIPLE) * TAPS_MULTIPLE;
  const phases = Math.min(outputStep, Math.ceil(MAX_PHASES / inputsPerSlowSample));
  // A rounded phase stands for a range of true ones, so it takes the middle of that range.
  const phaseOffset = phases < outputStep ? 0.5 : 0;

  const weights = new Float64Array(phases * taps);
  for (let phase = 0; phase < phases; phase++) {
    const row = weights.subarray(phase * taps, (phase + 1) * taps);
    for (let tap = 0; tap < taps; tap++) {
      const ageInputs = taps - 1 - tap + (phase + phaseOffset) / phases;
      row[tap] = windowedSinc((ageInputs - lagInputs) / inputsPerSlowSample);
    }
    const sum = row.reduce((total, weight) => total + weight);
    for (let tap = 0; tap < taps; tap++) row[tap] /= sum;
  }
  return { inputStep, outputStep, phases, taps, weights, lagSamples };
}
