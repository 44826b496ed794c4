import type { ByteSource } from '../byte-source.js';
import { fileFault } from '../file-fault.js';
import { checkLimit } from '../limits.js';
import type { OpenOptions } from '../recording.js';
import { isBdf, parseCount, parseNumber, type Header, type SignalFields } from './header.js';

/** Where one signal lies in each data record. */
export interface Slot {
  readonly fields: SignalFields;
  readonly offsetBytes: number;
  readonly sizeBytes: number;
  readonly samples: number;
}

/** Where everything lies in the file. All of it has been checked against the file's size. */
export interface Layout {
  readonly headerBytes: number;
  readonly sampleBytes: 2 | 3;
  readonly recordBytes: number;
  readonly recordSeconds: number;
  readonly recordCount: number;
  readonly signalSlots: readonly Slot[];
  readonly annotationSlots: readonly Slot[];
}

const holdsAnnotations = ({ fields }: Slot): boolean => /^[EB]DF Annotations$/i.test(fields.label);

export function layOut(
  source: ByteSource,
  header: Header,
  options: OpenOptions,
  warnings: string[],
): Layout {
  const invalid = (cause: string): Error => fileFault('invalid-header', source, cause);
  const sampleBytes = isBdf(header.fixed) ? 3 : 2;

  let recordBytes = 0;
  const slots = header.signals.map((fields): Slot => {
    const samples = parseCount(fields.samplesPerRecord);
    if (Number.isNaN(samples)) {
      throw invalid(`signal "${fields.label}" has "${fields.samplesPerRecord}" samples a record`);
    }
    const slot = { fields, offsetBytes: recordBytes, sizeBytes: samples * sampleBytes, samples };
    recordBytes += slot.sizeBytes;
    return slot;
  });
  if (recordBytes === 0) throw invalid('no signal has any samples');
  checkLimit(source, recordBytes / 2 ** 20, 'recordMebibytes', 'MiB in a data record');

  const signalSlots = slots.filter((slot) => !holdsAnnotations(slot));
  const recordSeconds = parseNumber(header.fixed.recordSeconds);
  // Only a file of nothing but annotations may have records without a duration.
  if (!(recordSeconds > 0 || (recordSeconds === 0 && signalSlots.length === 0))) {
    throw invalid(`the header gives "${header.fixed.recordSeconds}" as a data record's duration`);
  }

  return {
    headerBytes: header.sizeBytes,
    sampleBytes,
    recordBytes,
    recordSeconds,
    recordCount: countRecords(source, header, recordBytes, options, warnings),
    signalSlots,
    annotationSlots: slots.filter(holdsAnnotations),
  };
}

function countRecords(
  source: ByteSource,
  header: Header,
  recordBytes: number,
  { allowTruncated = false }: OpenOptions,
  warnings: string[],
): number {
  const field = header.fixed.recordCount;
  const dataBytes = source.sizeBytes - header.sizeBytes;
  const present = Math.floor(dataBytes / recordBytes);
  // A recorder that never closed its file leaves -1, or sometimes 0.
  const promised = field === '-1' ? 0 : parseCount(field);
  if (Number.isNaN(promised)) {
    const cause = `the header gives "${field}" as the number of data records`;
    throw fileFault('invalid-header', source, cause);
  }

  if (present < promised) {
    const promisedBytes = header.sizeBytes + promised * recordBytes;
    const cause = `cut off: it holds ${present} of ${promised} data records (${source.sizeBytes} of ${promisedBytes} bytes)`;
    if (present === 0) throw fileFault('truncated-file', source, cause);
    if (!allowTruncated) {
      throw fileFault('truncated-file', source, `${cause}; --allow-truncated reads those`);
    }
    warnings.push(`${cause}; only those are read`);
    return present;
  }

  if (present === 0) throw fileFault('empty-file', source, 'it has a header but no data record');
  const count = promised || present;
  if (promised === 0) {
    warnings.push(`the header gives ${field} data records; the file's size gives ${count}`);
  }
  const spareBytes = dataBytes - count * recordBytes;
  if (spareBytes > 0) {
    warnings.push(`${spareBytes} bytes after the last of ${count} data records are ignored`);
  }
  return count;
}
