import { BIN_COUNT, type FeatureTable, LOWEST_BIN, rowCountOf, type Tree } from './tree.js';

/** A gain under this is rounding error. */
const LEAST_GAIN = 1e-9;

export interface TreeOptions {
  readonly maxDepth: number;
  /** Added to each leaf's weight, which draws small leaves toward 0. */
  readonly ridge: number;
  readonly leastLeafWeight: number;
  /** For each feature: 1 if the output may only rise with it, -1 if only fall, 0 if either. */
  readonly monotone?: readonly number[];
  /** The features that may be split on. All, by default. */
  readonly features?: readonly number[];
}

/**
 * For each row, its weight and its weight times its target. With a loss's second derivative and its
 * negative gradient in their place, a leaf is a Newton step.
 */
export interface Targets {
  readonly weights: Float64Array;
  readonly weightedTargets: Float64Array;
}

type Bounds = readonly [lowest: number, highest: number];

interface Candidate {
  readonly feature: number;
  readonly threshold: number;
  /** Half-way between the two sides' values. */
  readonly middle: number;
}

/** A regression tree by weighted least squares (CART). On 0 and 1, that is the Gini criterion. */
export function growTree(table: FeatureTable, targets: Targets, options: TreeOptions): Tree {
  const { values, featureCount } = table;
  const { weights, weightedTargets } = targets;
  const { maxDepth, ridge, leastLeafWeight, monotone = [] } = options;
  const features = Int32Array.from(options.features ?? Array(featureCount).keys());

  /** For each of `features` and each bin, the sums of both arrays in `targets`. */
  function histogramOf(rows: Int32Array): Float64Array {
    const histogram = new Float64Array(features.length * BIN_COUNT * 2);
    for (let i = 0; i < rows.length; i++) {
      const first = rows[i] * featureCount;
      const weight = weights[rows[i]];
      const weighted = weightedTargets[rows[i]];
      for (let slot = 0; slot < features.length; slot++) {
        const at = (slot * BIN_COUNT + values[first + features[slot]] - LOWEST_BIN) * 2;
        histogram[at] += weight;
        histogram[at + 1] += weighted;
      }
    }
    return histogram;
  }

  const valueOf = (weight: number, sum: number, bounds: Bounds): number =>
    Math.min(Math.max(sum / (weight + ridge) || 0, bounds[0]), bounds[1]);
  const gainOf = (weight: number, sum: number, value: number): number =>
    value * (2 * sum - value * (weight + ridge));

  function bestSplit(
    histogram: Float64Array,
    weight: number,
    sum: number,
    bounds: Bounds,
  ): Candidate | undefined {
    let best: Candidate | undefined;
    let bestGain = gainOf(weight, sum, valueOf(weight, sum, bounds)) + LEAST_GAIN;
    const least = Math.max(leastLeafWeight, weight * LEAST_GAIN);
    for (let slot = 0; slot < features.length; slot++) {
      const direction = monotone.at(features[slot]) ?? 0;
      let leftWeight = 0;
      let leftSum = 0;
      for (let bin = 0; bin < BIN_COUNT - 1; bin++) {
        leftWeight += histogram[(slot * BIN_COUNT + bin) * 2];
        leftSum += histogram[(slot * BIN_COUNT + bin) * 2 + 1];
        if (leftWeight < least) continue;
        if (weight - leftWeight < least) break;
        const left = valueOf(leftWeight, leftSum, bounds);
        const right = valueOf(weight - leftWeight, sum - leftSum, bounds);
        const gain =
          gainOf(leftWeight, leftSum, left) + gainOf(weight - leftWeight, sum - leftSum, right);
        if (gain <= bestGain || direction * (right - left) < 0) continue;
        bestGain = gain + LEAST_GAIN;
        best = {
          feature: features[slot],
          threshold: bin + LOWEST_BIN,
          middle: (left + right) / 2,
        };
      }
    }
    return best;
  }

  /** Reorders `rows` so that those that go left come first, and returns the two parts. */
  function partition(rows: Int32Array, { feature, threshold }: Candidate): Int32Array[] {
    const right = new Int32Array(rows.length);
    let leftCount = 0;
    for (let i = 0; i < rows.length; i++) {
      if (values[rows[i] * featureCount + feature] > threshold) right[i - leftCount] = rows[i];
      else rows[leftCount++] = rows[i];
    }
    rows.set(right.subarray(0, rows.length - leftCount), leftCount);
    return [rows.subarray(0, leftCount), rows.subarray(leftCount)];
  }

  /** Counts the smaller side, and gets the larger one by subtraction. */
  function childHistograms(parent: Float64Array, [left, right]: Int32Array[]): Float64Array[] {
    const smaller = histogramOf(left.length <= right.length ? left : right);
    for (let i = 0; i < parent.length; i++) parent[i] -= smaller[i];
    return left.length <= right.length ? [smaller, parent] : [parent, smaller];
  }

  function grow(rows: Int32Array, depth: number, bounds: Bounds, histogram?: Float64Array): Tree {
    let weight = 0;
    let sum = 0;
    for (let i = 0; i < rows.length; i++) {
      weight += weights[rows[i]];
      sum += weightedTargets[rows[i]];
    }
    const split = histogram && bestSplit(histogram, weight, sum, bounds);
    if (!split) return { value: valueOf(weight, sum, bounds) };

    // Every leaf on one side of a monotone split must stay on its side of the middle.
    const direction = monotone.at(split.feature) ?? 0;
    const lower: Bounds = direction === 0 ? bounds : [bounds[0], split.middle];
    const upper: Bounds = direction === 0 ? bounds : [split.middle, bounds[1]];
    const sides = partition(rows, split);
    const histograms = depth + 1 < maxDepth ? childHistograms(histogram, sides) : [];
    return {
      feature: split.feature,
      threshold: split.threshold,
      left: grow(sides[0], depth + 1, direction > 0 ? lower : upper, histograms.at(0)),
      right: grow(sides[1], depth + 1, direction > 0 ? upper : lower, histograms.at(1)),
    };
  }

  const rows = new Int32Array(rowCountOf(table)).map((_, row) => row);
  return grow(rows, 0, [-Infinity, Infinity], maxDepth > 0 ? histogramOf(rows) : undefined);
}
