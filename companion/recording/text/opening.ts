import { provenMarks } from '../../labels/numbers.js';
import { quoted } from '../../labels/text.js';
import type { ByteSource } from '../byte-source.js';
import { fileFault } from '../file-fault.js';
import { checkLimit, LIMITS } from '../limits.js';
import type { OpenOptions } from '../recording.js';
import {
  type Delimiter,
  DELIMITERS,
  isBlank,
  isComment,
  isMissing,
  isNumber,
  type NumberStyle,
  plainNumber,
  splitCells,
} from './cells.js';
import { lineFault, readLineBatches } from './lines.js';
import { isClock } from './stamps.js';

export const NOT_A_RECORDING = 'not an EDF or BDF recording, nor a table of samples';

/** The table's shape is judged on this many lines, or on as many as fit these characters. */
const OPENING_LINES = LIMITS.headerLines + 500;
const OPENING_CHARACTERS = 2 ** 21;
const JUDGED_CELLS = 20_000;

export interface Line {
  readonly text: string;
  readonly number: number;
}

/** What the start of a table shows. */
export interface Opening {
  readonly name: string;
  readonly delimiter: Delimiter;
  readonly style: NumberStyle;
  /** The titles, comments and headings above the first row. */
  readonly above: readonly Line[];
  /** The first rows, with their cells trimmed. */
  readonly rows: readonly { readonly cells: readonly string[]; readonly line: number }[];
  /** How many cells most rows have. */
  readonly width: number;
  /** The same, less any at the end that are always empty. */
  readonly filledWidth: number;
}

export async function readOpening(source: ByteSource, options: OpenOptions): Promise<Opening> {
  const lines = await openingLines(source);
  if (lines.length === 0) throw fileFault('empty-file', source, 'the file is blank');
  const content = lines.filter(({ text }) => !isComment(text));
  let delimiter = findDelimiter(content.slice(-20));
  const first = content.find(({ text }) => isRow(splitCells(text, delimiter), delimiter !== '\n'));
  if (!first) throw noRows(source, lines);
  const above = lines.slice(0, lines.indexOf(first));
  checkLimit(source, above.length, 'headerLines', 'lines above its first row');

  const body = content.slice(content.indexOf(first));
  if (delimiter === ',' && hasDecimalCommas(source, body, above, options)) delimiter = '\n';
  const firstWidth = splitCells(first.text, delimiter).length;
  checkLimit(source, firstWidth, 'signals', 'columns');
  const rows = body.slice(0, Math.max(100, JUDGED_CELLS / firstWidth)).map(({ text, number }) => ({
    cells: splitCells(text, delimiter).map((cell) => cell.trim()),
    line: number,
  }));
  if (rows.filter(({ cells }) => !isRow(cells, false)).length > rows.length / 2)
    throw noRows(source, lines);
  const widths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const width = widths[widths.length >> 1];
  checkLimit(source, width, 'signals', 'columns');
  return {
    name: source.name,
    delimiter,
    style: numberStyle(source, rows, delimiter),
    above,
    rows,
    width,
    filledWidth: Math.min(
      width,
      Math.max(...rows.map(({ cells }) => cells.findLastIndex(Boolean) + 1)),
    ),
  };
}

async function openingLines(source: ByteSource): Promise<Line[]> {
  const kept: Line[] = [];
  let characters = 0;
  for await (const { firstLine, lines } of readLineBatches(source)) {
    for (const [index, text] of lines.entries()) {
      if (!isBlank(text)) kept.push({ text, number: firstLine + index });
      characters += text.length + 1;
      if (kept.length >= OPENING_LINES || characters > OPENING_CHARACTERS) return kept;
    }
  }
  return kept;
}

/** A time in any spelling counts, so that one which cannot be read is refused as that. */
const isValue = (cell: string): boolean =>
  isNumber(cell) ||
  isClock(cell) ||
  /^\s*\d\d?[./ -]\w+[./ -]\d+ \d\d?:\d\d[\d:.]*( [AP]M)?\s*$/.test(cell);

/** At least half of what it holds is values. In a wider table, one value alone is a title's. */
function isRow(cells: readonly string[], needsTwoCells: boolean): boolean {
  const filled = cells.filter((cell) => cell.trim() !== '');
  const values = filled.filter((cell) => isValue(cell) || isMissing(cell)).length;
  if (values === filled.length) return cells.length > 1 || !needsTwoCells;
  return values > filled.length / 2 || (values === filled.length / 2 && isValue(filled[0]));
}

/** The one that parts the most lines into values. */
function findDelimiter(lines: readonly Line[]): Delimiter {
  const splitsWell = (text: string, delimiter: Delimiter): boolean => {
    const cells = splitCells(text, delimiter);
    // ", " is only for decimal commas; with points, every comma parts cells.
    if (delimiter === ', ' && cells.some((cell) => cell.includes('.') && !isClock(cell)))
      return false;
    if (delimiter === ', ' && !/\d,\d/.test(text)) return false;
    return isRow(cells, true);
  };
  const counts = DELIMITERS.map(
    (delimiter) => lines.filter(({ text }) => splitsWell(text, delimiter)).length,
  );
  const most = Math.max(...counts);
  const single = lines.filter(({ text }) => isRow([text], false)).length;
  // A space may group thousands in a single column, but then most lines would have none.
  if (most === 0 || (most < single && counts[DELIMITERS.indexOf(',')] < most)) return '\n';
  return DELIMITERS[counts.findIndex((count) => count > most / 2)];
}

/** `12,5` is one number or two. A heading, a row without a comma or the names given tell which. */
function hasDecimalCommas(
  source: ByteSource,
  body: readonly Line[],
  above: readonly Line[],
  { channelNames }: OpenOptions,
): boolean {
  if (!body.every(({ text }) => /^\s*[+-]?\d+(,\d+)?(e[+-]?\d+)?\s*$/i.test(text))) return false;
  const heading = above.findLast(({ text }) => !isComment(text));
  const columns = heading ? splitCells(heading.text, ',').length : channelNames?.length;
  if (heading && columns === 2) return false;
  if (channelNames) return channelNames.length === 1;
  const hasLeadingZero = body.some(({ text }) => /,0\d/.test(text));
  if (hasLeadingZero || body.slice(0, -1).some(({ text }) => !text.includes(','))) return true;
  const problem = `${quoted(body[0].text)} could be one number or two; give one name or two with --channel-names`;
  throw lineFault(source, body[0].number, problem);
}

function numberStyle(source: ByteSource, rows: Opening['rows'], delimiter: Delimiter): NumberStyle {
  const cells = rows.flatMap((row) => row.cells.map(plainNumber));
  const marks = provenMarks(cells);
  if (marks.length === 1) return { mark: marks[0], isProven: true };

  const isOdd = (cell: string): boolean =>
    marks.length === 2
      ? provenMarks([cell]).includes(',')
      : // Semicolons are the sign of a locale in which a point groups thousands.
        isNumber(cell) && (cell.includes(',') || (delimiter === ';' && cell.includes('.')));
  for (const { cells, line } of rows) {
    const odd = cells.map(plainNumber).find(isOdd);
    if (odd === undefined) continue;
    const problem =
      marks.length === 2
        ? 'has a decimal comma, but other cells have a point'
        : 'could have decimals or thousands; write numbers like 1234.50';
    throw lineFault(source, line, `${quoted(odd)} ${problem}`);
  }
  return { mark: delimiter === ';' ? ',' : '.', isProven: false };
}

function noRows(source: ByteSource, lines: readonly Line[]): Error {
  if (/^\W*OpenBCI/.test(lines[0].text))
    return fileFault('empty-file', source, 'it has a header but no samples');
  return fileFault(
    'unknown-format',
    source,
    `${NOT_A_RECORDING}; it starts ${quoted(lines[0].text)}`,
  );
}
