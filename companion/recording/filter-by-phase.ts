/** Enough for any rate up to 300 Hz on its way to 250 Hz. */
export const UNROLLED_TAPS = 24;

/**
 * Every output that shares one phase of a filter: `output[first]`, and each `outputStep` after it,
 * from the input at `start`, and each `inputStep` after that.
 *
 * It is spelled out so that the weights are read once, not once an output, which nearly halves the
 * cost. The order of the additions is that of the resampler's general loop, to give the same bits.
 */
// prettier-ignore
export function filterOnePhase(
  weights: Float64Array, input: Float64Array, output: Float64Array, baseline: number,
  row: number, start: number, inputStep: number, first: number, outputStep: number,
): void {
  const w0 = weights[row], w1 = weights[row + 1], w2 = weights[row + 2], w3 = weights[row + 3];
  const w4 = weights[row + 4], w5 = weights[row + 5], w6 = weights[row + 6], w7 = weights[row + 7];
  const w8 = weights[row + 8], w9 = weights[row + 9], w10 = weights[row + 10], w11 = weights[row + 11];
  const w12 = weights[row + 12], w13 = weights[row + 13], w14 = weights[row + 14], w15 = weights[row + 15];
  const w16 = weights[row + 16], w17 = weights[row + 17], w18 = weights[row + 18], w19 = weights[row + 19];
  const w20 = weights[row + 20], w21 = weights[row + 21], w22 = weights[row + 22], w23 = weights[row + 23];
  for (let n = first, at = start; n < output.length; n += outputStep, at += inputStep) {
    const a =
      input[at] * w0 + input[(at + 4) | 0] * w4 + input[(at + 8) | 0] * w8 +
      input[(at + 12) | 0] * w12 + input[(at + 16) | 0] * w16 + input[(at + 20) | 0] * w20;
    const b =
      input[(at + 1) | 0] * w1 + input[(at + 5) | 0] * w5 + input[(at + 9) | 0] * w9 +
      input[(at + 13) | 0] * w13 + input[(at + 17) | 0] * w17 + input[(at + 21) | 0] * w21;
    const c =
      input[(at + 2) | 0] * w2 + input[(at + 6) | 0] * w6 + input[(at + 10) | 0] * w10 +
      input[(at + 14) | 0] * w14 + input[(at + 18) | 0] * w18 + input[(at + 22) | 0] * w22;
    const d =
      input[(at + 3) | 0] * w3 + input[(at + 7) | 0] * w7 + input[(at + 11) | 0] * w11 +
      input[(at + 15) | 0] * w15 + input[(at + 19) | 0] * w19 + input[(at + 23) | 0] * w23;
    output[n] = a + b + (c + d) + baseline;
  }
}
