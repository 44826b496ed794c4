import { LOWEST_OCTAVE } from '../../../../firmware/kernels/screening-layout.js';

const FLOOR = 2 ** LOWEST_OCTAVE;

/** Sizes are kept as logarithms, so that no single epoch can sway a recording's mean. */
export const level = (value: number): number => (value > FLOOR ? Math.log2(value) : LOWEST_OCTAVE);

export const signedLevel = (value: number): number =>
  Math.sign(value) * Math.log2(1 + Math.abs(value));

export function sumOf(values: Float64Array, first: number, end: number): number {
  let sum = 0;
  for (let i = first; i < end; i++) sum += values[i];
  return sum;
}

/** Shannon's, of the weights as shares of their sum. */
export function entropyBits(weights: Float64Array, first: number, end: number): number {
  let sum = 0;
  let weightedLogs = 0;
  for (let i = first; i < end; i++) {
    const weight = weights[i];
    sum += weight;
    if (weight > 0) weightedLogs += weight * Math.log(weight);
  }
  return sum > 0 ? (Math.log(sum) - weightedLogs / sum) * Math.LOG2E : 0;
}

export interface Extent {
  readonly lowest: number;
  readonly highest: number;
  /** The sum of the steps' sizes. */
  readonly lineLength: number;
}

export function extentOf(values: Float64Array): Extent {
  let lowest = values[0];
  let highest = lowest;
  let lineLength = 0;
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
    lineLength += Math.abs(value - values[i - 1]);
  }
  return { lowest, highest, lineLength };
}
