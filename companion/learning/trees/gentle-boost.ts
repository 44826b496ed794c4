import { sumOf } from '../../signal/measures.js';
import { growTree, type TreeOptions } from './grow.js';
import { type LabelledRows, predict, type Tree } from './tree.js';

export interface GentleBoostOptions extends TreeOptions {
  readonly treeCount: number;
}

/**
 * Gentle AdaBoost (Friedman, Hastie and Tibshirani 2000, algorithm 4). The trees' outputs sum to
 * half the log-odds. Weights are rescaled to average 1, so `leastLeafWeight` counts rows.
 */
export function gentleBoost(rows: LabelledRows, options: GentleBoostOptions): Tree[] {
  const signs = Int8Array.from(rows.labels, (label) => 2 * label - 1);
  if (!signs.includes(1) || !signs.includes(-1))
    throw new RangeError('boosting needs rows of both classes');
  const weights = rows.weights.slice();
  const weightedTargets = new Float64Array(weights.length);

  return Array.from({ length: options.treeCount }, () => {
    const scale = weights.length / sumOf(weights);
    for (let row = 0; row < weights.length; row++) {
      weights[row] *= scale;
      weightedTargets[row] = weights[row] * signs[row];
    }
    const tree = growTree(rows, { weights, weightedTargets }, options);
    for (let row = 0; row < weights.length; row++)
      weights[row] *= Math.exp(-signs[row] * predict(tree, rows, row));
    return tree;
  });
}
