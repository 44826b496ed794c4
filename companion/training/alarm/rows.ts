import { FEATURE_COUNT } from '../../../firmware/kernels/alarm/features.js';
import type { SeizureEvent } from '../../labels/events.js';
import type { BaggedRows } from '../../learning/network/fit.js';
import { seededRandom } from '../../support/random.js';
import { sumBy } from '../../support/statistics.js';
import { FEATURE_NAMES } from '../../detection/alarm/feature-names.js';
import { RECIPE } from './recipe.js';
import type { Trace } from './trace.js';
import { seedOf } from './variations.js';

const STIRRING_FEATURES = [
  'thetaAlpha.sustainedRise',
  'whole.sustainedRise',
  'muscle.sustainedRise',
  'novelty.contrast',
].map((name) => FEATURE_NAMES.indexOf(name));
/** In the features' eighths of an octave: a doubling of power, or a new peak four times the rest. */
const STIRRING_LEVELS = [8, 8, 8, 16];

export const covers = (
  { onset, duration }: SeizureEvent,
  time: number,
  before: number,
  after: number,
): boolean => time >= onset - before && time <= onset + duration + after;

interface Second {
  /** Its usable channels' rows in the trace. */
  readonly rows: number[];
  readonly label: number;
  weight: number;
}

/**
 * The rows to learn from in one trace, with each second's channels in a bag. Each seizure's bags
 * weigh about 1 in all, whatever its length. A second of background weighs 1; most quiet ones are
 * dropped, and those kept stand for them.
 */
export function rowsOf({ eeg, endSeconds, features, usable }: Trace): BaggedRows {
  const { seizures, falseAlarms, channels } = eeg;
  const recipe = RECIPE.rows;
  const random = seededRandom(seedOf(eeg));
  const isStirring = (row: number): boolean =>
    STIRRING_FEATURES.some(
      (feature, i) => features[row * FEATURE_COUNT + feature] > STIRRING_LEVELS[i],
    );
  const background: Second[] = [];
  const ofSeizures = seizures.map((): Second[] => []);

  endSeconds.forEach((time, second) => {
    const rows = channels.map((_, i) => second * channels.length + i).filter((row) => usable[row]);
    if (rows.length === 0) return;
    const seizure = seizures.findIndex(
      ({ onset, duration }) =>
        time >= onset + recipe.firstSeizureSecond &&
        time <= onset + Math.min(duration, recipe.lastSeizureSecond),
    );
    if (seizure >= 0) {
      const weight = 1 / (1 + (time - seizures[seizure].onset) / recipe.halfWeightSecond);
      ofSeizures[seizure].push({ rows, label: 1, weight });
      return;
    }
    const { unsureBeforeSeconds, unsureAfterSeconds } = recipe;
    if (seizures.some((event) => covers(event, time, unsureBeforeSeconds, unsureAfterSeconds)))
      return;
    const wasRejected = falseAlarms.some((event) => covers(event, time, 0, 0));
    const share = wasRejected || rows.some(isStirring) ? 1 : recipe.quietShare;
    if (random.uniform() >= share) return;
    background.push({ rows, label: 0, weight: wasRejected ? recipe.rejectedWeight : 1 / share });
  });

  for (const seconds of ofSeizures) {
    const total = Math.max(
      sumBy(seconds, ({ weight }) => weight),
      recipe.leastSeizureSeconds,
    );
    for (const second of seconds) second.weight /= total;
  }
  const seconds = [...background, ...ofSeizures.flat()];
  const all = emptyRows(sumBy(seconds, ({ rows }) => rows.length));
  let at = 0;
  for (const { rows, label, weight } of seconds) {
    all.opensBag[at] = 1;
    for (const row of rows) {
      all.values.set(
        features.subarray(row * FEATURE_COUNT, (row + 1) * FEATURE_COUNT),
        at * FEATURE_COUNT,
      );
      all.labels[at] = label;
      all.weights[at++] = weight;
    }
  }
  return all;
}

export const emptyRows = (rowCount: number): BaggedRows => ({
  featureCount: FEATURE_COUNT,
  values: new Int8Array(rowCount * FEATURE_COUNT),
  labels: new Uint8Array(rowCount),
  weights: new Float64Array(rowCount),
  opensBag: new Uint8Array(rowCount),
});

/** A factor for background rows, and one for seizure rows. */
export type ClassWeights = readonly [background: number, seizure: number];

export function reweighted(rows: BaggedRows, factors: ClassWeights): BaggedRows {
  return {
    ...rows,
    weights: rows.weights.map((weight, row) => weight * factors[rows.labels[row]]),
  };
}

export function concatenated(parts: readonly BaggedRows[]): BaggedRows {
  const all = emptyRows(sumBy(parts, ({ labels }) => labels.length));
  let row = 0;
  for (const { values, labels, weights, opensBag } of parts) {
    all.values.set(values, row * FEATURE_COUNT);
    all.labels.set(labels, row);
    all.weights.set(weights, row);
    all.opensBag.set(opensBag, row);
    row += labels.length;
  }
  return all;
}
