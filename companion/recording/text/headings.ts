import { quoted } from '../../labels/text.js';
import { microvoltsPerUnit } from '../units.js';
import { isComment, isNumber, splitCells } from './cells.js';
import { lineFault } from './lines.js';
import type { Line, Opening } from './opening.js';

export interface Heading {
  readonly name: string;
  /** Empty where none is stated. */
  readonly unit: string;
}

const SECONDS_PER_UNIT = new Map([
  ...['s', 'sec', 'secs', 'seconds'].map((unit) => [unit, 1] as const),
  ...['ms', 'msec', 'millis', 'milliseconds'].map((unit) => [unit, 1e-3] as const),
  ...['us', '\u00b5s', '\u03bcs', 'micros', 'microseconds'].map((unit) => [unit, 1e-6] as const),
  ['ns', 1e-9],
]);

export const secondsPerUnit = (unit: string): number | undefined =>
  SECONDS_PER_UNIT.get(unit.toLowerCase());

const isUnit = (text: string): boolean =>
  (microvoltsPerUnit(text) ?? secondsPerUnit(text)) !== undefined;
const unbracketed = (text: string): string => text.replace(/^[([](.*)[)\]]$/, '$1');

/** `Fz (uV)`, `Fz [uV]` and `Fz_uV` state a unit. */
function parseHeading(text: string): Heading {
  const bracketed = /^(.+)[([]([^()[\]]{1,12})[)\]]$/.exec(text);
  if (bracketed) return { name: bracketed[1].trim(), unit: bracketed[2].trim() };
  const suffixed = /^(.+)[_ /]([^_ /]{1,12})$/.exec(text);
  return suffixed && isUnit(suffixed[2])
    ? { name: suffixed[1].trim(), unit: suffixed[2] }
    : { name: text, unit: '' };
}

/** The line above the rows, or the two lines where the second gives units. Undefined if none. */
export function findHeadings({
  name,
  above,
  delimiter,
  width,
  rows,
}: Opening): Heading[] | undefined {
  const cellsOf = ({ text }: Line): string[] =>
    // NumPy writes the headings as a comment.
    splitCells(text.replace(/^\s*[#%] ?(?=\w)/, ''), delimiter === ', ' ? ',' : delimiter).map(
      (cell) => cell.trim(),
    );
  const filledWidth = Math.max(...rows.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  const fits = (line: Line): boolean => {
    const cells = cellsOf(line);
    if (isComment(line.text))
      return cells.length === width && width > 1 && delimiter !== ' ' && cells.every(Boolean);
    // A spreadsheet pads a title with empty cells.
    return (
      cells.length >= Math.min(width, filledWidth) &&
      cells.filter(Boolean).length >=
        Math.min(width, filledWidth) / 2 + (filledWidth === 2 && cells[0] !== '' ? 1 : 0)
    );
  };

  const candidates = above.filter(
    ({ text }, index) => !isComment(text) || index === above.length - 1,
  );
  const line = candidates.findLast(({ text }) => !isComment(text)) ?? candidates.at(-1);
  if (!line || statedRate([line]) !== undefined) return undefined;
  const cells = cellsOf(line);
  const filled = cells.filter(Boolean);
  if (
    !isComment(line.text) &&
    filled.some(width === 1 ? (cell) => /^[+-]?[\d.,]+\S{0,3}$/.test(cell) : isNumber) &&
    filled.length >= filledWidth
  ) {
    throw lineFault(
      { name },
      line.number,
      `${quoted(line.text)} is neither headings nor a row of numbers`,
    );
  }
  if (!fits(line)) {
    if (isComment(line.text) || filled.length < 2 || delimiter === ' ') return undefined;
    throw lineFault(
      { name },
      line.number,
      `it has ${cells.length} headings, but the rows have ${width} cells`,
    );
  }

  const before = above.at(above.indexOf(line) - 1);
  const givesUnits = filled.map(unbracketed).filter(isUnit).length > filled.length / 2;
  if (givesUnits && before && before !== line && fits(before)) {
    return cellsOf(before).map((name, column) => ({
      name,
      unit: unbracketed(cells.at(column) ?? ''),
    }));
  }
  return cells.map(parseHeading);
}

const RATE =
  /\b(?:sampl(?:e|ing)[ _-]?(?:rate|freq(?:uency)?)|fs|sfreq|srate)\b(?: ?[([]Hz[)\]])?["\s:=,;]+(\d+(?:[.,]\d+)?) ?(k?)/i;

/** From a line such as `%Sample Rate = 250 Hz` or `# fs: 173.61`. */
export function statedRate(lines: readonly Line[]): number | undefined {
  const match = lines.map(({ text }) => RATE.exec(text)).find(Boolean);
  return match ? Number(match[1].replace(',', '.')) * (match[2] ? 1000 : 1) : undefined;
}
