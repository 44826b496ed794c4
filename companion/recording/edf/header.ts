import { CodePage } from '../../support/code-page.js';
import type { ByteSource } from '../byte-source.js';
import { fileFault } from '../file-fault.js';
import { checkLimit } from '../limits.js';
import { decodeUnit } from '../units.js';

export const FIXED_HEADER_BYTES = 256;
const SIGNAL_HEADER_BYTES = 256;

// Fields in file order, with their widths in bytes (Kemp et al. 1992).
const FIXED_FIELDS = {
  version: 8,
  patient: 80,
  recording: 80,
  startDate: 8,
  startTime: 8,
  headerBytes: 8,
  reserved: 44,
  recordCount: 8,
  recordSeconds: 8,
  signalCount: 4,
};
const SIGNAL_FIELDS = {
  label: 16,
  transducer: 80,
  unit: 8,
  physicalMin: 8,
  physicalMax: 8,
  digitalMin: 8,
  digitalMax: 8,
  prefiltering: 80,
  samplesPerRecord: 8,
  reserved: 32,
};

export type FixedFields = Record<keyof typeof FIXED_FIELDS, string>;
export type SignalFields = Record<keyof typeof SIGNAL_FIELDS, string>;

/** A header as text, with its size checked and nothing else. */
export interface Header {
  readonly fixed: FixedFields;
  readonly signals: readonly SignalFields[];
  readonly sizeBytes: number;
}

export const EDF_VERSION = '0';
export const BDF_VERSION = '\xffBIOSEMI';

/** BDF's version starts with a byte that is no text in any code page. */
const WESTERN = new CodePage('windows-1252');

/** Splits `count` entries that are stored field by field: all labels, then all transducers... */
function splitFields<Name extends string>(
  bytes: Uint8Array,
  widths: Record<Name, number>,
  count: number,
  codePage: CodePage,
): Record<Name, string>[] {
  const entries = Array.from({ length: count }, () => ({}) as Record<Name, string>);
  let offset = 0;
  for (const name of Object.keys(widths) as Name[]) {
    for (const entry of entries) {
      const field = bytes.subarray(offset, offset + widths[name]);
      entry[name] =
        name === 'unit'
          ? decodeUnit(field, codePage)
          : (name === 'version' ? WESTERN : codePage).field(field);
      offset += widths[name];
    }
  }
  return entries;
}

function joinFields<Name extends string>(
  entries: readonly Record<Name, string>[],
  widths: Record<Name, number>,
): string {
  return (Object.keys(widths) as Name[])
    .flatMap((name) =>
      entries.map((entry) => entry[name].slice(0, widths[name]).padEnd(widths[name])),
    )
    .join('');
}

/** A header's bytes. Each character becomes one byte, and a field that is too long is cut. */
export function joinHeader(fixed: FixedFields, signals: readonly SignalFields[]): Uint8Array {
  const text = joinFields([fixed], FIXED_FIELDS) + joinFields(signals, SIGNAL_FIELDS);
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

const splitFixedFields = (bytes: Uint8Array, codePage = WESTERN): FixedFields =>
  splitFields(bytes, FIXED_FIELDS, 1, codePage)[0];

/** NaN unless the whole field is a number. A decimal comma is forbidden, yet written. */
export function parseNumber(field: string): number {
  const isNumber = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?0?\d{1,2})?$/i.test(field);
  return isNumber ? Number(field.replace(',', '.')) : NaN;
}

/** NaN unless the field is a whole number, zero or more. */
export const parseCount = (field: string): number =>
  /^\+?\d+(\.0*)?$/.test(field) ? Number(field) : NaN;

export const headerBytesFor = (signalCount: number): number =>
  FIXED_HEADER_BYTES + signalCount * SIGNAL_HEADER_BYTES;

export const hasKnownVersion = ({ version }: FixedFields): boolean =>
  version === EDF_VERSION || version === BDF_VERSION;

export const isBdf = (fixed: FixedFields): boolean =>
  hasKnownVersion(fixed) ? fixed.version === BDF_VERSION : /^(24BIT|BDF\+)/.test(fixed.reserved);

/** Emotiv writes a date as the version, so a header whose sizes agree counts too. */
export function looksLikeEdf(opening: Uint8Array): boolean {
  const fixed = splitFixedFields(opening);
  if (parseCount(fixed.headerBytes) === headerBytesFor(parseCount(fixed.signalCount))) return true;
  // A table may start with a 0 too, but a header has no line end.
  if (opening.some((byte) => byte === 10 || byte === 13)) return false;
  const isPadded = fixed.version !== EDF_VERSION || opening[1] === 32 || opening[2] === 0;
  return hasKnownVersion(fixed) && isPadded;
}

export async function readHeader(source: ByteSource, codePage: CodePage): Promise<Header> {
  const readUpTo = async (end: number): Promise<Uint8Array> => {
    if (source.sizeBytes >= end) return source.read(0, end);
    const cause = `cut off inside its header, after ${source.sizeBytes} bytes`;
    throw fileFault('truncated-file', source, cause);
  };

  const fixed = splitFixedFields(await readUpTo(FIXED_HEADER_BYTES), codePage);
  const signalCount = parseCount(fixed.signalCount);
  if (!(signalCount > 0)) {
    const cause = `the header gives "${fixed.signalCount}" as the number of signals`;
    throw fileFault('invalid-header', source, cause);
  }
  const sizeBytes = headerBytesFor(signalCount);
  if (parseCount(fixed.headerBytes) !== sizeBytes) {
    const cause = `the header gives its size as "${fixed.headerBytes}" bytes, but its number of signals (${signalCount}) needs ${sizeBytes}`;
    throw fileFault('invalid-header', source, cause);
  }

  checkLimit(source, signalCount, 'signals');
  const signalBytes = (await readUpTo(sizeBytes)).subarray(FIXED_HEADER_BYTES);
  return {
    fixed,
    signals: splitFields(signalBytes, SIGNAL_FIELDS, signalCount, codePage),
    sizeBytes,
  };
}
