/** Gives an array of that length, whose values may be anything. */
export type ArraySource = (length: number) => Float64Array;

export const freshArrays: ArraySource = (length) => new Float64Array(length);

/**
 * Each array overwrites the one before. A new one for every block of a long recording would keep
 * the garbage collector about as busy as the analysis.
 */
export function reusedArrays(): ArraySource {
  let store = new Float64Array(0);
  return (length) => {
    if (length > store.length) store = new Float64Array(length);
    return store.subarray(0, length);
  };
}

export interface Reuse {
  /** The reader is done with each block before it asks for the next, which may then overwrite it. */
  readonly reusesArrays?: boolean;
}

export const arraysFor = ({ reusesArrays }: Reuse = {}): ArraySource =>
  reusesArrays ? reusedArrays() : freshArrays;
