import * as z from 'zod';
import type { BinEdges } from '../binning.js';
import { modelNumberSchema, toFiveDigits } from '../model-file.js';
import { LOWEST_BIN, type Tree } from './tree.js';

const LEAF = -1;

/** A tree of any shape over floating-point features: each split, then its left, then its right. */
export const listedTreeSchema = z
  .object({
    /** -1 for a leaf. */
    features: z.array(z.int().min(LEAF)),
    /** A split's threshold, above which a row goes right, or a leaf's output. */
    values: z.array(modelNumberSchema),
  })
  .refine(
    ({ features, values }) => features.length === values.length && rightChildren(features),
    'its nodes do not make one whole tree',
  );

export type ListedTree = z.infer<typeof listedTreeSchema>;

/** A tree that was grown on bins, with its thresholds back in the features' own units. */
export function listTree(root: Tree, edges: BinEdges): ListedTree {
  const listed: ListedTree = { features: [], values: [] };
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if ('feature' in node) {
      listed.features.push(node.feature);
      listed.values.push(edges[node.feature][node.threshold - LOWEST_BIN]);
      waiting.push(node.right, node.left);
    } else {
      listed.features.push(LEAF);
      listed.values.push(toFiveDigits(node.value));
    }
  }
  return listed;
}

/** For each split, the place of its right child. Undefined if the nodes are not exactly a tree. */
function rightChildren(features: readonly number[]): number[] | undefined {
  const rights = features.map(() => 0);
  const open: number[] = [];
  for (const [node, feature] of features.entries()) {
    if (feature !== LEAF) {
      open.push(node);
      continue;
    }
    const parent = open.pop();
    if (parent === undefined) return node === features.length - 1 ? rights : undefined;
    rights[parent] = node + 1;
  }
  return undefined;
}

interface Forest {
  readonly features: Int32Array;
  readonly values: Float64Array;
  readonly rights: Int32Array;
  readonly roots: Int32Array;
}

/** All the trees' nodes in one list. */
function forestOf(trees: readonly ListedTree[]): Forest {
  const features = Int32Array.from(trees.flatMap((tree) => tree.features));
  const values = Float64Array.from(trees.flatMap((tree) => tree.values));
  const rights = new Int32Array(features.length);
  const roots = new Int32Array(trees.length);
  let first = 0;
  for (const [index, tree] of trees.entries()) {
    roots[index] = first;
    rightChildren(tree.features)?.forEach((right, node) => (rights[first + node] = first + right));
    first += tree.features.length;
  }
  return { features, values, rights, roots };
}

/** The most that the trees can sum to for a row, whatever its NaNs turn out to be. */
export function treeCeiling(trees: readonly ListedTree[]): (row: Float64Array) => number {
  const { features, values, rights, roots } = forestOf(trees);
  function mostFrom(root: number, row: Float64Array): number {
    let most = -Infinity;
    const waiting = [root];
    for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
      const [feature, value] = [features[node], values[node]];
      if (feature === LEAF) most = Math.max(most, value);
      else if (Number.isNaN(row[feature])) waiting.push(node + 1, rights[node]);
      else waiting.push(row[feature] > value ? rights[node] : node + 1);
    }
    return most;
  }
  return (row) => roots.reduce((sum, root) => sum + mostFrom(root, row), 0);
}

/** The sum of the trees' outputs for a row. */
export function treeSummer(trees: readonly ListedTree[]): (row: Float64Array) => number {
  const { features, values, rights, roots } = forestOf(trees);
  return (row) => {
    let sum = 0;
    for (let tree = 0; tree < roots.length; tree++) {
      let node = roots[tree];
      for (let feature = features[node]; feature !== LEAF; feature = features[node])
        node = row[feature] > values[node] ? rights[node] : node + 1;
      sum += values[node];
    }
    return sum;
  };
}
