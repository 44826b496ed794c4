import { BIN_COUNT, type FeatureTable, LOWEST_BIN } from './trees/tree.js';

/** Rows of floating-point features, one after another. */
export interface FloatTable {
  readonly featureCount: number;
  readonly values: Float32Array | Float64Array;
}

/** For each feature, the rising values that part its bins: 255 at most. */
export type BinEdges = readonly (readonly number[])[];

/** Edges that put about as many rows in each bin. Fit them on training rows alone. */
export function quantileEdges({ featureCount, values }: FloatTable, bins = BIN_COUNT): number[][] {
  if (!(bins >= 2 && bins <= BIN_COUNT)) throw new RangeError(`there can be no ${bins} bins`);
  const column = new Float64Array(values.length / featureCount);
  return Array.from({ length: featureCount }, (_, feature) => {
    for (let row = 0; row < column.length; row++)
      column[row] = values[row * featureCount + feature];
    column.sort();
    const edges = new Set<number>();
    for (let bin = 1; bin < bins; bin++) {
      const edge = column[Math.ceil((bin * column.length) / bins) - 1];
      if (edge < column[column.length - 1]) edges.add(edge);
    }
    return [...edges];
  });
}

/** -128, plus the number of edges below `value`. So bin > t exactly if value > edges[t + 128]. */
export function binOf(value: number, edges: readonly number[]): number {
  let low = 0;
  let high = edges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (value > edges[middle]) low = middle + 1;
    else high = middle;
  }
  return LOWEST_BIN + low;
}

export function binTable({ featureCount, values }: FloatTable, edges: BinEdges): FeatureTable {
  const binned = new Int8Array(values.length);
  for (let i = 0; i < values.length; i++) binned[i] = binOf(values[i], edges[i % featureCount]);
  return { featureCount, values: binned };
}
