import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { VigilError } from '../support/errors.js';
import { quoted } from '../support/phrases.js';
import {
  type DecimalMark,
  mayGroupWithPoints,
  numberWithMark,
  provenMarks,
} from '../recording/text/numbers.js';
import { lineError, readLines } from './text.js';

export interface Column {
  /** The usual name, then any others in order of preference. */
  readonly names: readonly string[];
  readonly required?: boolean;
  readonly numeric?: boolean;
  /** For a column of few values: tells a row from a title. */
  readonly isValue?: (text: string) => boolean;
}

export interface Row<Key extends string> {
  readonly cells: readonly string[];
  /** Undefined where the cell is empty or `n/a`, or the column is absent. */
  text(column: Key): string | undefined;
  number(column: Key): number | undefined;
  error(problem: string): VigilError;
}

const DELIMITERS = ['\t', ';', ','];
const HEADER_SEARCH_LINES = 50;
const TEXT_HEADING = /^$|note|comment|remark|descr|channels|date/;
const NUMBER_HEADING = /^(value|sample|responsetime|code|id|index|number)$/;
/** So many rows with a whole number in one column show that it is a column of numbers. */
const LEAST_PROVING_ROWS = 3;

/** The rows of a table with a header, however an editor or a spreadsheet saved it. */
export function readTable<Key extends string>(
  bytes: Uint8Array,
  fileName: string,
  columns: Record<Key, Column>,
): Row<Key>[] {
  const lines = readLines(bytes, fileName);
  const wanted = Object.values<Column>(columns);
  const { headerIndex, delimiter, headings } = findHeader(lines, wanted, fileName);
  const positions = new Map(wanted.map((column) => [column, position(headings, column)]));

  const records = lines
    .map((text, index) => ({ text, line: index + 1 }))
    .slice(headerIndex + 1)
    .filter(({ text }) => !text.startsWith('#') || text.includes(delimiter))
    .map(({ text, line }) => {
      const cells = splitCells(text, delimiter);
      if (!cells) throw lineError(fileName, line, `a quote is left open in ${quoted(text)}`);
      if (cells.slice(headings.length).some(Boolean)) {
        const problem = `${quoted(text)} has more cells than the header's ${headings.length}`;
        throw lineError(fileName, line, problem);
      }
      return { cells, line, text };
    })
    .filter(({ cells }) => cells.some(Boolean));

  if (delimiter === ',') checkNumbersAreWhole(records, headings, wanted, fileName);

  const cellText = (cells: string[], column: Column): string | undefined => {
    const index = positions.get(column);
    const text = index === undefined ? '' : (cells.at(index) ?? '');
    return /^(n\/a)?$/i.test(text) ? undefined : text;
  };
  const numericColumns = wanted.filter(({ numeric }) => numeric);
  // A row pasted or sorted above the header would otherwise pass for a title, and be lost.
  for (const [index, text] of lines.slice(0, headerIndex).entries()) {
    const cells = splitCells(text, delimiter) ?? [];
    const numbers = numericColumns.filter((column) =>
      /^[\d.,]+$/.test(cellText(cells, column) ?? ''),
    );
    if (
      numbers.length > 1 ||
      wanted.some((column) => column.isValue?.(cellText(cells, column) ?? ''))
    )
      throw lineError(fileName, index + 1, `${quoted(text)} is above the header`);
  }
  const textsOf = (column: Column): string[] =>
    records.map(({ cells }) => cellText(cells, column) ?? '');
  const marks = provenMarks(numericColumns.flatMap(textsOf));
  const mayGroup = numericColumns.filter((column) =>
    mayGroupWithPoints(textsOf(column), delimiter),
  );

  return records.map(({ cells, line }) => ({
    cells,
    text: (key) => cellText(cells, columns[key]),
    error: (problem) => lineError(fileName, line, problem),
    number(key) {
      const text = cellText(cells, columns[key]);
      if (text === undefined) return undefined;
      const readings = possibleValues(text, marks, mayGroup.includes(columns[key]));
      if (readings.length === 1) return readings[0];
      const problem =
        readings.length === 0
          ? 'is not a number'
          : `could be ${readings.join(' or ')}; write it like 1234.50`;
      throw lineError(fileName, line, `${columns[key].names[0]} ${quoted(text)} ${problem}`);
    },
  }));
}

/**
 * Between commas, an unquoted 37,5 is two cells, and moves the rest of its row on. Columns that are
 * not read can hide that, so such a row is read only where its next cell is known to be a number.
 */
function checkNumbersAreWhole(
  records: readonly { cells: string[]; line: number; text: string }[],
  headings: string[],
  columns: readonly Column[],
  fileName: string,
): void {
  const numeric = columns.flatMap((column) =>
    column.numeric ? (position(headings, column) ?? []) : [],
  );
  const after = Math.max(...numeric) + 1;
  const shortest = records.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const isDigits = (cell = ''): boolean => /^\d+$/.test(cell);
  const heading = headings.at(after) ?? '';
  const nextCells = records.map(({ cells }) => cells.at(after) ?? '');
  const holdsNumbers =
    NUMBER_HEADING.test(heading) ||
    (heading === 'confidence' && nextCells.every((cell) => !(Number(cell) > 1))) ||
    // Whatever writes an empty last cell would have made a split row longer.
    records.some(({ cells }) => cells.length === headings.length && cells.at(-1) === '') ||
    // A split would have moved the text of a later column.
    columns.some((column) => column.required && (position(headings, column) ?? 0) >= after) ||
    (records.length >= LEAST_PROVING_ROWS && nextCells.every(isDigits));
  for (const { cells, line, text } of records) {
    const maySplit = numeric.some((at) => isDigits(cells.at(at)) && isDigits(cells.at(at + 1)));
    if (!maySplit || numeric.some((at) => cells.at(at)?.includes('.'))) continue;
    const isOdd = cells.length !== headings.length || cells.length > shortest;
    const spills =
      isDigits(cells.at(after)) && (isOdd || !holdsNumbers || TEXT_HEADING.test(heading));
    if (spills || cells.length > Math.max(shortest, headings.length)) {
      const problem = 'may have a decimal comma; write its times with a point, like 37.5 or 37.0';
      throw lineError(fileName, line, `${quoted(text)} ${problem}`);
    }
  }
}

/** Only a cell such as 1,250 has two values, and the rest of the file usually settles which. */
function possibleValues(text: string, marks: DecimalMark[], pointMayGroup: boolean): number[] {
  const values = new Set([numberWithMark(text, '.'), numberWithMark(text, ',')]);
  if (!values.has(undefined)) {
    if (marks.length === 1) return [numberWithMark(text, marks[0]) ?? NaN];
    if (marks.length === 0 && !pointMayGroup && text.includes('.')) return [Number(text)];
  }
  return [...values].filter((value) => value !== undefined);
}

function findHeader(
  lines: string[],
  columns: Column[],
  fileName: string,
): { headerIndex: number; delimiter: string; headings: string[] } {
  const required = columns.filter((column) => column.required);
  for (const [headerIndex, text] of lines.slice(0, HEADER_SEARCH_LINES).entries()) {
    for (const delimiter of DELIMITERS) {
      const headings = (splitCells(text, delimiter) ?? []).map(plainHeading);
      if (required.some((column) => position(headings, column) === undefined)) continue;
      const repeated = columns
        .flatMap(({ names }) => names)
        .find((name) => headings.filter((heading) => heading === plainHeading(name)).length > 1);
      if (repeated) throw lineError(fileName, headerIndex + 1, `two columns are named ${repeated}`);
      return { headerIndex, delimiter, headings };
    }
  }
  const line = lines.findIndex((text) => text.trim() !== '');
  const names = required.map((column) => column.names[0]).join(', ');
  throw new VigilError(
    'unknown-format',
    `${fileName}, line ${line + 1}: expected a header with the columns ${names}, ` +
      `but found ${quoted(lines[line])}`,
  );
}

function position(headings: string[], { names }: Column): number | undefined {
  return names.map((name) => headings.indexOf(plainHeading(name))).find((index) => index >= 0);
}

/** `Event type`, `event_type` and `eventType` are one heading, as are `onset (s)` and `onset`. */
function plainHeading(heading: string): string {
  return heading.toLowerCase().replace(/[([](s|sec|seconds)[)\]]$|[\s_-]/g, '');
}

/** Takes one line at a time, so that a stray quote cannot swallow the rows below it. */
function splitCells(line: string, delimiter: string): string[] | undefined {
  try {
    const cells = parse(line, { delimiter, relax_quotes: true, ltrim: delimiter !== '\t' }).at(0);
    return (cells ?? []).map((cell) => cell.trim());
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}
