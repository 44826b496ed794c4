import { quoted } from '../../support/phrases.js';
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
  splitCells,
} from './cells.js';
import { readLineBatches, type TextSource } from './lines.js';
import { isOneColumn, numberStyle } from './number-style.js';
import type { Line, Opening } from './shape.js';
import { isClock } from './stamps.js';
import { isStatement } from './statements.js';

export const NOT_A_RECORDING =
  'not an EDF, BDF, Nihon Kohden or BrainVision recording, nor a table of samples';

/** The table's shape is judged on this many lines, or on as many as fit these characters. */
const OPENING_LINES = LIMITS.headerLines + 500;
const OPENING_CHARACTERS = 2 ** 21;
const JUDGED_CELLS = 20_000;
const MAX_TITLE_LINES = 20;

export async function readOpening(source: TextSource, options: OpenOptions): Promise<Opening> {
  const lines = await openingLines(source);
  if (lines.length === 0) throw fileFault('empty-file', source, 'the file is blank');
  const content = lines.filter(({ text }) => !isComment(text) && !isStatement(text));
  let delimiter = headedDelimiter(content) ?? findDelimiter(content.slice(-20));
  const first = findFirstRow(content, delimiter);
  if (!first) {
    // Mostly comments, so it may be a table that starts too late. Prose is no table at all.
    if (content.length < lines.length / 2) checkHeaderLines(source, lines);
    throw noRows(source, lines);
  }
  const above = lines.slice(0, lines.indexOf(first));
  checkHeaderLines(source, above);

  const body = content.slice(content.indexOf(first));
  if (isOneColumn(source, { above, body, delimiter }, options)) delimiter = '\n';
  const firstWidth = splitCells(first.text, delimiter).length;
  checkColumns(source, firstWidth);
  const rows = body.slice(0, Math.max(100, JUDGED_CELLS / firstWidth)).map(({ text, number }) => ({
    text,
    cells: splitCells(text, delimiter).map((cell) => cell.trim()),
    line: number,
  }));
  if (rows.filter(({ cells }) => !isRow(cells, false)).length > rows.length / 2)
    throw noRows(source, lines);
  const widths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const width = widths[widths.length >> 1];
  checkColumns(source, width);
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

function checkHeaderLines(source: TextSource, above: readonly Line[]): void {
  checkLimit(source, above.length, 'headerLines', 'lines above its first row');
}

function checkColumns(source: TextSource, width: number): void {
  checkLimit(source, width, 'signals', 'columns (a table needs one row a sample)');
}

async function openingLines(source: TextSource): Promise<Line[]> {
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

/** Such as `01/03/2024 22:30`, a spreadsheet's `30:00.0`, or pandas' `0 days 00:00:00.004`. */
const ANY_STAMP = /^\s*(\d[\w./ -]*)?\d:\d\d[\d:.,]*( [AP]M)?\s*$/;
const BARE_DATE = /^\s*\d{1,4}([-./]|[ -](?=\p{L}))(\d\d?|\p{L}{3})\1\d{1,4}\s*$/u;
const isStamp = (cell: string): boolean =>
  isClock(cell) || ANY_STAMP.test(cell) || BARE_DATE.test(cell);

/** A time in any spelling counts, so that one which cannot be read is known for what it is. */
const isValue = (cell: string): boolean => isNumber(cell) || isStamp(cell);

/** Between spaces, a date may be only the first half of a time. */
const standsAlone = (cell: string): boolean =>
  (isValue(cell) && !BARE_DATE.test(cell)) || isMissing(cell);

/** At least half of what it holds is values. In a wider table, one value alone is a title's. */
function isRow(cells: readonly string[], needsTwoCells: boolean): boolean {
  if (cells.length === 1 && isStamp(cells[0])) return false;
  const filled = cells.filter((cell) => cell.trim() !== '');
  if (filled.length === 1 && BARE_DATE.test(filled[0])) return false;
  const values = filled.filter((cell) => isValue(cell) || isMissing(cell)).length;
  if (values === filled.length) return cells.length > 1 || !needsTwoCells;
  return values > filled.length / 2 || (values === filled.length / 2 && isValue(filled[0]));
}

/** A title such as `Gain,24,24` passes for a row, but has fewer values, and headings follow it. */
function findFirstRow(lines: readonly Line[], delimiter: Delimiter): Line | undefined {
  const cellsOf = ({ text }: Line): string[] => splitCells(text, delimiter);
  const first = lines.findIndex((line) => isRow(cellsOf(line), delimiter !== '\n'));
  if (first < 0) return undefined;
  const start = lines.slice(first, first + MAX_TITLE_LINES);
  const values = start.map((line) => cellsOf(line).filter(isValue).length);
  const headings = start.findIndex(
    (line, index) =>
      values[index] === 0 && cellsOf(line).filter((cell) => !isMissing(cell)).length > 1,
  );
  const areTitles =
    headings > 0 &&
    values.slice(0, headings).every((count) => count < (values.at(headings + 1) ?? 0));
  return start[areTitles ? headings + 1 : 0];
}

/** Commas and spaces also stand inside cells, and a cut there makes columns that were never written. */
function splitsWell(line: string, delimiter: Delimiter): boolean {
  // What a quoted note holds is no evidence.
  const text = line.replace(/"((?:[^"]|"")*)"/g, (all, inside: string) =>
    isValue(inside) || isMissing(inside) ? all : 'note',
  );
  const cells = splitCells(text, delimiter);
  if (!isRow(cells, true)) return false;
  const words = cells.filter((cell) => !isValue(cell) && !isMissing(cell));
  // Digits and then another delimiter, as `50;7` in `1,50;7,25`, are the rest of a number.
  if (delimiter === ',') return !words.some((cell) => /^\d[\w+-]*[\s;|]+\S/.test(cell));
  if (delimiter === ' ') return cells.every(standsAlone) || !/[\t;|]|, /.test(text);
  if (delimiter !== ', ') return true;
  // This is only for decimal commas; with points, every comma parts cells.
  return /\d,\d/.test(text) && !cells.some((cell) => cell.includes('.') && !isStamp(cell));
}

/** Commas are certain where they part the headings and every row alike, whatever a note holds. */
function headedDelimiter(lines: readonly Line[]): Delimiter | undefined {
  const names = splitCells(lines.at(0)?.text ?? '', ',');
  const areNames = names.length > 2 && names.every((name) => /^\s*\p{L}[^\t;|]*$/u.test(name));
  const fits = ({ text }: Line): boolean => {
    const cells = splitCells(text, ',');
    return cells.length === names.length && isRow(cells, true);
  };
  return areNames && lines.slice(1).slice(-20).every(fits) ? ',' : undefined;
}

/** The one that parts the most lines into values. */
function findDelimiter(lines: readonly Line[]): Delimiter {
  const counts = DELIMITERS.map(
    (delimiter) => lines.filter(({ text }) => splitsWell(text, delimiter)).length,
  );
  const most = Math.max(...counts);
  const single = lines.filter(({ text }) => isRow([text], false)).length;
  // A space may group thousands in a single column, but then most lines would have none.
  if (most === 0 || (most < single && counts[DELIMITERS.indexOf(',')] < most)) return '\n';
  const best = DELIMITERS[counts.findIndex((count) => count > most / 2)];
  // Commas part `1,5 2,5` well enough, but leave a space inside a cell.
  const spaced = lines.filter(
    ({ text }) =>
      /\d +[+-]?\d/.test(text) &&
      splitCells(text, ' ').every((cell) => standsAlone(cell) && !isMissing(cell)),
  );
  return best === ',' && spaced.length > most / 2 ? ' ' : best;
}

function noRows(source: TextSource, lines: readonly Line[]): Error {
  // Emotiv's title names the subject, so it is not quoted.
  if (/^\W*(OpenBCI|title:.*sampling)/.test(lines[0].text))
    return fileFault('empty-file', source, 'it has a header but no samples');
  return fileFault(
    'unknown-format',
    source,
    `${NOT_A_RECORDING}; it starts ${quoted(lines[0].text)}`,
  );
}
