import { cellValue, type Delimiter, splitCells, trimSpaces } from './cells.js';
import type { Layout } from './layout.js';

const [SPACE, MINUS, ZERO] = [' ', '-', '0'].map((character) => character.charCodeAt(0));
/** With no more digits, both sides of a division are exact, so it gives just what `Number` does. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** One line of a table. Its cells are read in place, since cutting them out takes most of the time. */
export class Row {
  private readonly source: string;
  private readonly delimiterLength: number;
  /** Where each cell ends in `source`. */
  private readonly ends: number[] = [];

  constructor(
    text: string,
    readonly line: number,
    private readonly layout: Pick<Layout, 'delimiter' | 'style'>,
  ) {
    let delimiter: Delimiter = layout.delimiter;
    if (text.includes('"')) {
      // Without its quotes a cell may hold the delimiter, but never a line end.
      text = splitCells(text, delimiter).join('\n');
      delimiter = '\n';
    } else if (delimiter === ' ') {
      text = trimSpaces(text);
    }
    for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) {
      this.ends.push(at);
    }
    this.ends.push(text.length);
    this.source = text;
    this.delimiterLength = delimiter.length;
  }

  get width(): number {
    return this.ends.length;
  }

  /** Trimmed, and empty beyond the row's end. */
  text(column: number): string {
    if (column >= this.width) return '';
    return this.source.slice(this.startOf(column), this.ends[column]).trim();
  }

  /** NaN where the value is missing, and undefined where the cell holds something else. */
  value(column: number): number | undefined {
    if (column >= this.width) return NaN;
    const { style } = this.layout;
    const mark = style.mark.charCodeAt(0);
    const plain = plainDecimal(this.source, this.startOf(column), this.ends[column], mark);
    return Number.isNaN(plain) ? cellValue(this.text(column), style) : plain;
  }

  private startOf(column: number): number {
    return column === 0 ? 0 : this.ends[column - 1] + this.delimiterLength;
  }
}

/** The usual cell, such as ` -12.50`. NaN for any other spelling. */
function plainDecimal(text: string, start: number, end: number, mark: number): number {
  let at = start;
  while (at < end && text.charCodeAt(at) === SPACE) at++;
  const isNegative = at < end && text.charCodeAt(at) === MINUS;
  if (isNegative) at++;

  let whole = 0;
  let digits = 0;
  let markAt = -1;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      whole = whole * 10 + (code - ZERO);
      digits++;
    } else if (code === mark && markAt < 0) markAt = at;
    else return NaN;
  }
  if (digits === 0 || digits > EXACT_DIGITS) return NaN;
  const value = markAt < 0 ? whole : whole / POWERS_OF_TEN[end - markAt - 1];
  return isNegative ? -value : value;
}
