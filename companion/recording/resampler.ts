import { loadWasm, type Wasm } from '../signal/wasm.js';
import type { ResamplingFilter } from './resampling-filter.js';

/**
 * Resamples one unbroken signal: `push` input, then `pull` up to `available` samples.
 *
 * Output at time t uses no input after t. The signal is taken to have held its first value for
 * ever, so an offset causes no step. Position is counted in whole numbers, so it cannot drift.
 */
export class Resampler {
  /** The input still needed. The next output's taps begin at `start`. */
  private buffer = new Float64Array(0);
  private start = 0;
  private end = 0;
  /** How far the next output lies after its newest input, in parts of `outputStep`. */
  private remainder = 0;
  /** Taken out before filtering and put back after, so that a flat line stays flat to the bit. */
  private firstValue: number | undefined;
  /** Copies of the first value that are still owed, to make up a lag longer than the filter's. */
  private leadSamples: number;
  private readonly addedLagSamples: number;

  constructor(
    private readonly filter: ResamplingFilter,
    lagSamples = filter.lagSamples,
  ) {
    this.addedLagSamples = lagSamples - filter.lagSamples;
    this.leadSamples = this.addedLagSamples;
  }

  /** How many more outputs fall within the time that the input so far covers. */
  get available(): number {
    const { inputStep, outputStep, taps } = this.filter;
    const unusedInputs = this.end - this.start - (taps - 1);
    const filtered = Math.ceil((unusedInputs * outputStep - this.remainder) / inputStep);
    return Math.max(0, filtered + this.leadSamples - this.addedLagSamples);
  }

  push(input: Float64Array): void {
    if (input.length === 0) return;
    if (this.firstValue === undefined) this.begin(input[0]);
    this.makeRoom(input.length);
    this.buffer.set(input, this.end);
    this.end += input.length;
  }

  pull(count: number): Float64Array {
    return this.pullInto(new Float64Array(count));
  }

  pullInto(output: Float64Array): Float64Array {
    const lead = Math.min(output.length, this.leadSamples);
    output.fill(this.firstValue ?? 0, 0, lead);
    this.leadSamples -= lead;
    const rest = output.subarray(lead);
    const { taps, phases } = this.filter;
    // WebAssembly is given a copy of every phase's weights, which few outputs would not repay.
    const wasm = taps > 1 && rest.length >= phases && loadWasm();
    if (taps === 1) this.copyInto(rest);
    else if (wasm) this.filterInWasm(wasm, rest);
    else this.filterInto(rest);
    return output;
  }

  private begin(firstValue: number): void {
    const history = this.filter.taps - 1;
    this.firstValue = firstValue;
    this.buffer = new Float64Array(history).fill(firstValue);
    this.end = history;
  }

  private makeRoom(length: number): void {
    const kept = this.buffer.subarray(this.start, this.end);
    if (kept.length + length > this.buffer.length) {
      this.buffer = new Float64Array(kept.length + length);
    }
    this.buffer.set(kept);
    this.start = 0;
    this.end = kept.length;
  }

  private copyInto(output: Float64Array): void {
    output.set(this.buffer.subarray(this.start, this.start + output.length));
    this.start += output.length;
  }

  private filterInWasm(wasm: Wasm, output: Float64Array): void {
    const { inputStep, outputStep, phases, taps, weights } = this.filter;
    const { start, remainder, firstValue: baseline = 0 } = this;
    const end = remainder + output.length * inputStep;
    this.start += Math.floor(end / outputStep);
    this.remainder = end % outputStep;
    const input = this.buffer.subarray(start, this.start + taps);
    const steps = [inputStep, outputStep, phases / outputStep, remainder];
    wasm.call('resample', [
      { into: output },
      output.length,
      input,
      input.length,
      weights,
      taps,
      ...steps,
      baseline,
    ]);
  }

  private filterInto(output: Float64Array): void {
    const { inputStep, outputStep, phases, taps, weights } = this.filter;
    const { buffer, firstValue: baseline = 0 } = this;
    const wholeStep = Math.floor(inputStep / outputStep) | 0;
    const partStep = inputStep % outputStep;
    const phasesPerPart = phases / outputStep;
    let { start, remainder } = this;

    for (let n = 0; n < output.length; n++) {
      let weight = Math.imul(remainder * phasesPerPart, taps);
      // Four sums, so that no addition waits for the one before. `| 0` drops overflow checks.
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let at = start, end = start + taps; at < end; at = (at + 4) | 0) {
        a += (buffer[at] - baseline) * weights[weight];
        b += (buffer[(at + 1) | 0] - baseline) * weights[(weight + 1) | 0];
        c += (buffer[(at + 2) | 0] - baseline) * weights[(weight + 2) | 0];
        d += (buffer[(at + 3) | 0] - baseline) * weights[(weight + 3) | 0];
        weight = (weight + 4) | 0;
      }
      output[n] = a + b + (c + d) + baseline;

      start += wholeStep;
      remainder += partStep;
      if (remainder >= outputStep) {
        remainder -= outputStep;
        start++;
      }
    }
    this.start = start;
    this.remainder = remainder;
  }
}
