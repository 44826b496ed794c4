import { type ArraySource, freshArrays } from '../../signal/scratch.js';
import { printable } from '../../support/phrases.js';
import type { EdfDetails, Signal } from '../recording.js';
import { parseNumber } from './header.js';
import type { Layout, Slot } from './layout.js';
import type { RecordBatch } from './records.js';

/** A signal whose physical values are `digital * gain + offset`. */
export interface CalibratedSignal {
  readonly signal: Signal;
  readonly details: EdfDetails['signals'][number];
  readonly slot: Slot;
  readonly gain: number;
  readonly offset: number;
}

/** The signals that can be scaled. Each of the rest gets a warning. */
export function calibrateSignals(layout: Layout, warnings: string[]): CalibratedSignal[] {
  return layout.signalSlots.flatMap((slot, index) => {
    const { fields, samples } = slot;
    const warn = (fault: string): [] => {
      warnings.push(`signal ${index + 1} ("${fields.label}") ${fault}`);
      return [];
    };

    const limits = [fields.physicalMin, fields.physicalMax, fields.digitalMin, fields.digitalMax];
    const numbers = limits.map(parseNumber);
    const [physicalMin, physicalMax, digitalMin, digitalMax] = numbers;
    if (samples === 0) return warn('is skipped: it has no samples');
    if (numbers.some(Number.isNaN)) return warn('is skipped: its range is not given in numbers');
    if (digitalMin === digitalMax) return warn('is skipped: its digital range is empty');
    if (physicalMin === physicalMax) return warn('is skipped: its physical range is empty');
    if (digitalMin > digitalMax) warn('has its digital minimum above its maximum');
    const bits = 8 * layout.sampleBytes;
    if (Math.max(digitalMax, -digitalMin) > 2 ** (bits - 1)) {
      warn(`has a digital range beyond what ${bits} bits hold, so its values may be wrong`);
    }
    if (limits.some((limit) => limit.includes(','))) {
      warn('has a comma in its range, which is read as a decimal point');
    }

    const gain = (physicalMax - physicalMin) / (digitalMax - digitalMin);
    const signal = {
      label: printable(fields.label),
      // Twelve digits shed the error of the division: 175 samples in 0.7 s are 250 Hz.
      rate: Number((samples / layout.recordSeconds).toPrecision(12)),
      unit: printable(fields.unit),
      samples: samples * layout.recordCount,
    };
    const { transducer, prefiltering } = fields;
    const details = { physicalMin, physicalMax, digitalMin, digitalMax, transducer, prefiltering };
    return { signal, details, slot, gain, offset: physicalMin - digitalMin * gain };
  });
}

/** One signal's physical values. Samples are little-endian two's complement. */
export function decodeSignal(
  { bytes, count }: RecordBatch,
  { recordBytes, sampleBytes }: Layout,
  signal: CalibratedSignal,
  arrayOf: ArraySource = freshArrays,
): Float64Array {
  const { slot } = signal;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const values = arrayOf(count * slot.samples);
  const decode = sampleBytes === 2 ? decode16 : decode24;
  for (let record = 0; record < count; record++) {
    const start = record * recordBytes + slot.offsetBytes;
    decode(view, start, values, record * slot.samples, signal);
  }
  return values;
}

/** Reads one record's samples from the byte `start` on, and writes them from `first` on. */
type Decoder = (
  view: DataView,
  start: number,
  values: Float64Array,
  first: number,
  signal: CalibratedSignal,
) => void;

const decode16: Decoder = (view, start, values, first, { slot, gain, offset }) => {
  for (let i = first, end = first + slot.samples, at = start; i < end; i++, at = (at + 2) | 0)
    values[i] = view.getInt16(at, true) * gain + offset;
};

const decode24: Decoder = (view, start, values, first, { slot, gain, offset }) => {
  for (let i = first, end = first + slot.samples, at = start; i < end; i++, at += 3)
    values[i] = ((view.getInt16(at + 1, true) << 8) | view.getUint8(at)) * gain + offset;
};
