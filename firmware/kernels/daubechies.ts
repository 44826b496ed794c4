import { magnitude, roundedShift } from './fixed-point.js';
import { MAX_STEPS } from './units.js';

// The 4-tap Daubechies filter, (1 + √3, 3 + √3, 3 - √3, 1 - √3) / 4√2, in Q13.
const TAP_BITS = 13;
const TAP_0 = 3956;
const TAP_1 = 6853;
const TAP_2 = 1836;
const TAP_3 = -1060;

function weigh(first: number, second: number, third: number, fourth: number): number {
  const sum =
    (Math.imul(TAP_0, first) +
      Math.imul(TAP_1, second) +
      Math.imul(TAP_2, third) +
      Math.imul(TAP_3, fourth)) |
    0;
  return roundedShift(sum, TAP_BITS);
}

/**
 * Osorio et al.'s "Daub04, 3rd level" band-pass: a 22-tap filter that peaks near 22 Hz, run as two
 * low-passes and a high-pass with taps 1, 2 and 4 samples apart. Each stage gains 1.68 at most, so
 * the largest sum from 16-bit input is 1.68³ × 2^28, inside int32.
 */
export class DaubechiesBandPass {
  private input1 = 0;
  private input2 = 0;
  private input3 = 0;
  private position = 0;
  private readonly level1 = new Int32Array(8);
  private readonly level2 = new Int32Array(16);

  /** The next output, in steps. */
  push(steps: number): number {
    const at = (this.position + 1) & 15;
    this.position = at;

    const first = weigh(this.input3, this.input2, this.input1, steps);
    this.input3 = this.input2;
    this.input2 = this.input1;
    this.input1 = steps;

    const level1 = this.level1;
    level1[at & 7] = first;
    const second = weigh(level1[(at - 6) & 7], level1[(at - 4) & 7], level1[(at - 2) & 7], first);

    const level2 = this.level2;
    level2[at] = second;
    return weigh(
      -second | 0,
      level2[(at - 4) & 15],
      -level2[(at - 8) & 15] | 0,
      level2[(at - 12) & 15],
    );
  }

  /** The size of the next output, saturated to 15 bits. Its square is the paper's power Y. */
  pushMagnitude(steps: number): number {
    return Math.min(magnitude(this.push(steps)), MAX_STEPS);
  }
}
