// Plain loops over one type of array, which the engine keeps fast.

export function sumOf(values: Float64Array, first = 0, end = values.length): number {
  let sum = 0;
  for (let i = first; i < end; i++) sum += values[i];
  return sum;
}

export const meanOf = (values: Float64Array): number => sumOf(values) / values.length;

export function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < first.length; i++) sum += first[i] * second[i];
  return sum;
}

export const energyOf = (values: Float64Array): number => dot(values, values);

/** Shannon's entropy, in nats, of the shares that these amounts have in their sum. */
export function entropyOf(amounts: Float64Array, first = 0, end = amounts.length): number {
  let total = 0;
  let weightedLogs = 0;
  for (let i = first; i < end; i++) {
    const amount = amounts[i];
    total += amount;
    if (amount > 0) weightedLogs += amount * Math.log(amount);
  }
  return total > 0 ? Math.log(total) - weightedLogs / total : 0;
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
