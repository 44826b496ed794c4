import { samplesOf } from '../pages.js';
import { BEAT_VARIATION, SHORTEST_BEAT } from '../transients/heartbeat.js';
import { likeness, type Peak, peakIn, pointedPeaks, roughness } from '../waves.js';

/** Each flank of a spike is over within this. */
const FLANK = samplesOf(0.045);
const LEAST_MICROVOLTS = { spike: 20, wave: 25, complex: 60 };
/** Of the complex's size, for the spike and for the wave. */
const LEAST_SHARE = 0.15;
/** The spike's roughness over the wave's. */
const LEAST_SHARPNESS = 1.3;
const LEAST_LIKENESS = 0.6;
/** A cycle may be this many times longer or shorter than the one before. */
const JITTER = 1.5;
/** From 6 Hz down to 1.5 Hz. */
const [SHORTEST_CYCLE, LONGEST_CYCLE] = [samplesOf(1 / 6), samplesOf(1 / 1.5)];
const LEAST_COMPLEXES = 3;
/** A train that is this like itself half or a third of a cycle on is a plain, faster rhythm. */
const MOST_LIKENESS_WITHIN = 0.6;
/** A heart goes on for at least this many beats on each side of a train. */
const BEATS_BEYOND = 2;
/** A T wave is a smaller share of its beat. */
const LEAST_SLOW_TRAIN_WAVE_SHARE = 0.45;

/** Spike-wave complexes in a row on one channel. Places are samples. */
export interface Train {
  readonly first: number;
  readonly end: number;
  readonly complexes: number;
  /** The mean complex, from peak to peak. */
  readonly microvolts: number;
  /** The slow wave's share of that. */
  readonly waveShare: number;
}

interface Complex {
  readonly microvolts: number;
  readonly waveMicrovolts: number;
}

/**
 * The complex from this spike to the next, if it is one. A complex turns the same
 * way twice, once sharply and once smoothly. Rhythmic slowing and eyelid flutter turn once, and
 * muscle is never smooth.
 */
function complexAt(samples: Float64Array, spike: Peak, next: number): Complex | undefined {
  const { place, sign } = spike;
  const cycle = next - place;
  const [from, to] = [place + Math.round(0.25 * cycle), next - Math.round(0.2 * cycle)];
  const trough = peakIn(samples, -sign, place, place + Math.round(0.4 * cycle));
  const crest = peakIn(samples, sign, Math.max(from, trough), to);
  const lastTrough = peakIn(samples, -sign, crest, next);
  const at = (index: number): number => sign * samples[index];
  const wave = at(crest) - Math.max(at(trough), at(lastTrough));
  const size = Math.max(at(place), at(crest)) - Math.min(at(trough), at(lastTrough));
  if (size < LEAST_MICROVOLTS.complex || wave < Math.max(LEAST_MICROVOLTS.wave, LEAST_SHARE * size))
    return undefined;
  if (spike.microvolts < LEAST_SHARE * size) return undefined;
  const breadthAbove = (middle: number, level: number): number => {
    let [first, end] = [middle, middle];
    while (first > place - FLANK && at(first - 1) > level) first--;
    while (end < next && at(end) > level) end++;
    return end - first;
  };
  // A second spike, or a wave of alpha, is too narrow to be the slow wave.
  const spikeBreadth = breadthAbove(place, at(place) - spike.microvolts / 2);
  if (breadthAbove(crest, at(crest) - wave / 2) < Math.max(0.22 * cycle, 1.5 * spikeBreadth))
    return undefined;
  // In a steady alpha rhythm, every second wave would otherwise pass for a spike.
  const roughnessAt = (middle: number, reach: number): number =>
    roughness(samples, middle - reach, middle + reach + 1);
  const waveRoughness = Math.max(
    roughnessAt(crest, 2),
    roughnessAt(crest, Math.round(0.15 * cycle)),
  );
  if (roughnessAt(place, 2) < LEAST_SHARPNESS * waveRoughness) return undefined;
  return { microvolts: size, waveMicrovolts: wave };
}

const slopesAt = (samples: Float64Array, place: number): Float64Array =>
  samples
    .subarray(place - FLANK + 1, place + FLANK + 1)
    .map((value, i) => value - samples[place - FLANK + i]);

/** The spikes that follow from `spikes[index]` in complexes of like length and shape. */
function follow(samples: Float64Array, spikes: readonly Peak[], index: number): Train {
  const first = spikes[index].place - FLANK;
  let [spike, cycle, complexes, total, waves] = [spikes[index], 0, 0, 0, 0];
  for (let at = index + 1; at < spikes.length; at++) {
    const next = spikes[at];
    const length = next.place - spike.place;
    if (length > Math.min(LONGEST_CYCLE, (cycle || Infinity) * JITTER)) break;
    if (length < Math.max(SHORTEST_CYCLE, cycle / JITTER)) continue;
    const complex = complexAt(samples, spike, next.place);
    if (!complex) continue;
    const around = (place: number): Float64Array =>
      samples.subarray(place - FLANK, place + Math.round(0.7 * length));
    if (likeness(around(spike.place), around(next.place)) < LEAST_LIKENESS) continue;
    // Chewing repeats its sway, but not the muscle that rides on it.
    if (likeness(slopesAt(samples, spike.place), slopesAt(samples, next.place)) < LEAST_LIKENESS)
      continue;
    [spike, cycle] = [next, length];
    complexes++;
    total += complex.microvolts;
    waves += complex.waveMicrovolts;
  }
  // The last spike has a wave too, since it is like the one before.
  return {
    first,
    end: spike.place + cycle,
    complexes: complexes + 1,
    microvolts: total / complexes,
    waveShare: waves / total,
  };
}

const cycleOf = ({ first, end, complexes }: Train): number => (end - first - FLANK) / complexes;

/** Noise can give any one cycle the right shape, so it takes the whole train to show this. */
function isPlainRhythm(samples: Float64Array, train: Train): boolean {
  const whole = samples.subarray(train.first, train.end);
  return [2, 3].some(
    (parts) =>
      likeness(whole, whole.subarray(Math.round(cycleOf(train) / parts))) > MOST_LIKENESS_WITHIN,
  );
}

/** Its waves are small, or its spikes keep their pace on both sides of it, where a burst's would stop. */
function isHeartbeat(train: Train, spikes: readonly Peak[]): boolean {
  const cycle = cycleOf(train);
  if (cycle < SHORTEST_BEAT) return false;
  if (train.waveShare < LEAST_SLOW_TRAIN_WAVE_SHARE) return true;
  const goesOn = (from: number, step: number): boolean => {
    for (let beat = 1, at = from; beat <= BEATS_BEYOND; beat++) {
      const next = spikes.find(
        ({ place, microvolts }) =>
          Math.abs(place - at - step) <= BEAT_VARIATION * cycle &&
          microvolts >= train.microvolts / 3,
      );
      if (!next) return false;
      at = next.place;
    }
    return true;
  };
  return goesOn(train.first + FLANK, -cycle) && goesOn(train.end - cycle, cycle);
}

/** The trains of either polarity in one channel. They may overlap. */
export function trainsIn(samples: Float64Array): Train[] {
  const peaks = pointedPeaks(samples, FLANK, LEAST_MICROVOLTS.spike);
  const trains: Train[] = [];
  for (const sign of [1, -1]) {
    const spikes = peaks.filter((peak) => peak.sign === sign);
    let doneTo = 0;
    for (let index = 0; index < spikes.length; index++) {
      if (spikes[index].place < doneTo) continue;
      const train = follow(samples, spikes, index);
      if (train.complexes < LEAST_COMPLEXES) continue;
      if (!isPlainRhythm(samples, train) && !isHeartbeat(train, spikes)) trains.push(train);
      doneTo = train.end - (train.end - train.first) / train.complexes;
    }
  }
  return trains;
}
