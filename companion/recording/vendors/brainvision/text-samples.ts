import { decodeText, utf16In } from '../../../support/decoding.js';
import { quoted } from '../../../support/phrases.js';
import type { ByteSource } from '../../byte-source.js';
import { parseNumber } from '../../edf/header.js';
import { fileFault } from '../../file-fault.js';
import { checkLimit } from '../../limits.js';
import { lineFault, readLineBatches } from '../../text/lines.js';
import type { Header } from './header.js';
import type { Samples } from './samples.js';

const CHUNK_BYTES = 64 * 1024;
const LINE_END_BYTES = [0x0a, 0x0d];
const DECIMAL_COMMAS = /\d,\d+[ \t;]+[+-]?\d+,\d/;

/** How the cells of a data file are written. */
interface Table {
  readonly data: ByteSource;
  readonly header: Header;
  readonly separators: RegExp;
}

const isValue = (cell: string): boolean => /^nan$/i.test(cell) || !Number.isNaN(parseNumber(cell));

/** Samples that are written as text. Counting them reads the whole file. */
export async function textSamples(data: ByteSource, header: Header): Promise<Samples> {
  const start = decodeText(await data.read(0, Math.min(CHUNK_BYTES, data.sizeBytes)));
  const hasDecimalCommas = header.decimalSymbol === ',' || DECIMAL_COMMAS.test(start);
  const table = { data, header, separators: hasDecimalCommas ? /[\s;]+/ : /[\s;,]+/ };
  const { count, hasRest, reader } = await (header.isVectorised ? byChannel : bySample)(table);
  return {
    reader,
    hasRest: hasRest || count > (header.samples ?? Infinity),
    count: Math.min(count, header.samples ?? Infinity),
    frameBytes: Float64Array.BYTES_PER_ELEMENT * header.channels.length,
    canSeek: false,
  };
}

type Counted = Pick<Samples, 'count' | 'hasRest' | 'reader'>;

/** Takes so many items at a time from batches of any size. */
function taker<Item>(
  data: ByteSource,
  batches: AsyncIterator<Item[]>,
): (count: number) => Promise<Item[]> {
  let held: Item[] = [];
  return async (count) => {
    while (held.length < count) {
      const next = await batches.next();
      if (next.done)
        throw fileFault('truncated-file', data, 'it became shorter while it was being read');
      held = held.concat(next.value);
    }
    return held.splice(0, count);
  };
}

async function countOf(batches: AsyncIterable<unknown[]>): Promise<number> {
  let count = 0;
  for await (const { length } of batches) count += length;
  return count;
}

/** One line a sample. The channels' names may stand above them, and the last may be cut short. */
async function bySample({ data, header, separators }: Table): Promise<Counted> {
  const width = header.channels.length;
  let hasRest = false;
  async function* rows(): AsyncGenerator<number[][], void> {
    let isFirst = true;
    let short: Error | undefined;
    for await (const { firstLine, lines } of readLineBatches(data)) {
      yield lines.flatMap((text, index) => {
        const cells = text.split(separators).filter(Boolean).slice(header.skipColumns);
        if (firstLine + index <= header.skipLines || cells.length === 0) return [];
        if (short) throw short;
        const areNames = isFirst && !cells.some(isValue);
        isFirst = false;
        if (areNames) return [];
        if (cells.length === width && cells.every(isValue)) return [cells.map(parseNumber)];
        short = lineFault(data, firstLine + index, `${quoted(text)} is not ${width} numbers`);
        if (cells.length >= width) throw short;
        hasRest = true;
        return [];
      });
    }
  }
  const count = await countOf(rows());
  return {
    count,
    hasRest,
    reader(indices) {
      const take = taker(data, rows());
      return async (_, length) => {
        const taken = await take(length);
        return indices.map((channel) => Float64Array.from(taken, (row) => row[channel]));
      };
    },
  };
}

interface Line {
  readonly number: number;
  readonly startByte: number;
  readonly endByte: number;
}

/** One line a channel, which may start with its name. Such a line is too long to be held whole. */
async function byChannel({ data: stored, header, separators }: Table): Promise<Counted> {
  const data = await oneByteALetter(stored);
  const table = { data, header, separators };
  const lines = await channelLines(table);
  const counts = new Set<number>();
  for (const line of lines) counts.add(await countOf(valuesIn(table, line)));
  if (lines.length < header.channels.length || counts.size > 1) {
    const cause = `it must have one line for each of ${header.channels.length} channels, all of one length; it may be cut off`;
    throw fileFault('truncated-file', data, cause);
  }
  return {
    count: [...counts][0],
    hasRest: false,
    reader(indices) {
      const takers = indices.map((index) => taker(data, valuesIn(table, lines[index])));
      return (_, length) =>
        Promise.all(takers.map(async (take) => Float64Array.from(await take(length))));
    },
  };
}

/** Lines are found by their bytes, so UTF-16 is narrowed. Only a name can lose by that. */
async function oneByteALetter(data: ByteSource): Promise<ByteSource> {
  const encoding = utf16In(await data.read(0, 2));
  if (!encoding) return data;
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return {
    name: data.name,
    sizeBytes: Math.floor(data.sizeBytes / 2),
    async read(offset, length) {
      const text = decoder.decode(await data.read(2 * offset, 2 * length));
      return new TextEncoder().encode(text.replace('\uFEFF', ' ').replace(/[^\0-\x7f]/g, '?'));
    },
  };
}

async function channelLines({ data, header }: Table): Promise<Line[]> {
  const lines: Line[] = [];
  let [number, startByte, previous, isBlank] = [1, 0, 0, true];
  function endLine(endByte: number): void {
    if (!isBlank && number > header.skipLines) lines.push({ number, startByte, endByte });
    if (lines.length > header.channels.length)
      throw lineFault(
        data,
        number,
        `it has more lines than its ${header.channels.length} channels`,
      );
    [startByte, isBlank] = [endByte + 1, true];
  }
  for (let offset = 0; offset < data.sizeBytes; offset += CHUNK_BYTES) {
    const bytes = await data.read(offset, Math.min(CHUNK_BYTES, data.sizeBytes - offset));
    bytes.forEach((byte, index) => {
      if (LINE_END_BYTES.includes(byte)) {
        endLine(offset + index);
        if (previous !== 0x0d || byte === 0x0d) number++;
      } else isBlank &&= byte <= 0x20;
      previous = byte;
    });
  }
  endLine(data.sizeBytes);
  return lines;
}

async function* valuesIn(
  { data, header, separators }: Table,
  { number, startByte, endByte }: Line,
): AsyncGenerator<number[], void> {
  const decoder = new TextDecoder();
  let rest = '';
  for (let offset = startByte; offset < endByte; offset += CHUNK_BYTES) {
    const bytes = await data.read(offset, Math.min(CHUNK_BYTES, endByte - offset));
    const parts = (rest + decoder.decode(bytes)).replace('\x1a', '').split(separators);
    rest = offset + CHUNK_BYTES < endByte ? (parts.pop() ?? '') : '';
    checkLimit(data, rest.length, 'lineCharacters', 'characters in a cell');
    const cells = parts.filter(Boolean);
    if (offset === startByte) {
      const isNamed = cells.length > 0 && !isValue(cells[0]);
      cells.splice(0, header.skipColumns || Number(isNamed));
    }
    const other = cells.find((cell) => !isValue(cell));
    if (other !== undefined) throw lineFault(data, number, `${quoted(other)} is not a number`);
    yield cells.map(parseNumber);
  }
}
