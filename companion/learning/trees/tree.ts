/** Rows of 8-bit features, one after another. Each value is its own histogram bin. */
export interface FeatureTable {
  readonly featureCount: number;
  readonly values: Int8Array;
}

export interface LabelledRows extends FeatureTable {
  /** 1 or 0 for each row. */
  readonly labels: Uint8Array;
  readonly weights: Float64Array;
}

export const BIN_COUNT = 256;
export const LOWEST_BIN = -128;

export interface Leaf {
  readonly value: number;
}

/** A value above the threshold goes right. */
export interface Split {
  readonly feature: number;
  readonly threshold: number;
  readonly left: Tree;
  readonly right: Tree;
}

export type Tree = Leaf | Split;

export const rowCountOf = ({ values, featureCount }: FeatureTable): number =>
  values.length / featureCount;

export function predict(tree: Tree, { values, featureCount }: FeatureTable, row: number): number {
  let node = tree;
  while ('feature' in node) {
    node = values[row * featureCount + node.feature] > node.threshold ? node.right : node.left;
  }
  return node.value;
}

export function mapLeaves(tree: Tree, change: (value: number) => number): Tree {
  if (!('feature' in tree)) return { value: change(tree.value) };
  return { ...tree, left: mapLeaves(tree.left, change), right: mapLeaves(tree.right, change) };
}
