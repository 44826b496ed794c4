import { BIN_COUNT, type FeatureTable, LOWEST_BIN, rowCountOf } from './trees/tree.js';

/** Each feature is regrouped into this many levels, so that the joint counts are not sparse. */
const LEVELS = 8;

/**
 * The best `count` features, best first, by minimum redundancy and maximum relevance (Peng, Long
 * and Ding 2005): each has the most information on the label, less its mean on those before it.
 */
export function rankByMrmr(table: FeatureTable, labels: Uint8Array, count: number): number[] {
  const waiting = Array.from({ length: table.featureCount }, (_, feature) => {
    const levels = levelsOf(table, feature);
    return { feature, levels, relevance: mutualInformation(levels, labels), redundancy: 0 };
  });
  const ranked: number[] = [];
  while (ranked.length < count && waiting.length > 0) {
    const merits = waiting.map(
      ({ relevance, redundancy }) => relevance - redundancy / Math.max(ranked.length, 1),
    );
    const [best] = waiting.splice(merits.indexOf(Math.max(...merits)), 1);
    ranked.push(best.feature);
    for (const other of waiting) other.redundancy += mutualInformation(other.levels, best.levels);
  }
  return ranked;
}

/** About equally full levels. Equal values share one. */
function levelsOf(table: FeatureTable, feature: number): Uint8Array {
  const bins = new Uint8Array(rowCountOf(table));
  const counts = new Int32Array(BIN_COUNT);
  for (let row = 0; row < bins.length; row++) {
    bins[row] = table.values[row * table.featureCount + feature] - LOWEST_BIN;
    counts[bins[row]]++;
  }
  let below = 0;
  const levelOfBin = counts.map((inBin) => {
    const middle = below + inBin / 2;
    below += inBin;
    return Math.floor((LEVELS * middle) / bins.length);
  });
  return bins.map((bin) => levelOfBin[bin]);
}

/** In bits, between two columns of values under 8. */
function mutualInformation(first: Uint8Array, second: Uint8Array): number {
  const joint = new Int32Array(LEVELS * LEVELS);
  for (let row = 0; row < first.length; row++) joint[first[row] * LEVELS + second[row]]++;
  const firstCounts = new Float64Array(LEVELS);
  const secondCounts = new Float64Array(LEVELS);
  joint.forEach((count, cell) => {
    firstCounts[Math.floor(cell / LEVELS)] += count;
    secondCounts[cell % LEVELS] += count;
  });
  return joint.reduce((bits, count, cell) => {
    if (count === 0) return bits;
    const expected = firstCounts[Math.floor(cell / LEVELS)] * secondCounts[cell % LEVELS];
    return bits + (count / first.length) * Math.log2((count * first.length) / expected);
  }, 0);
}
