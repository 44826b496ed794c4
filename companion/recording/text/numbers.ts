export type DecimalMark = '.' | ',';

const spellings: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?((\d+|[1-9]\d{0,2}([,\s']\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  ',': /^[+-]?((\d+|[1-9]\d{0,2}([.\s']\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
};

/** The value of `text` where `mark` is the decimal mark, or undefined if it is then no number. */
export function numberWithMark(text: string, mark: DecimalMark): number | undefined {
  if (!spellings[mark].test(text)) return undefined;
  const grouping = mark === '.' ? /[,\s']/g : /[.\s']/g;
  const value = Number(text.replace(grouping, '').replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}

/** The decimal marks that these cells prove to be in use: 12,5 proves one, and 1,250 neither. */
export function provenMarks(cells: readonly string[]): DecimalMark[] {
  const needs = (mark: DecimalMark, other: DecimalMark): boolean =>
    cells.some((cell) => spellings[mark].test(cell) && !spellings[other].test(cell));
  return [...(needs('.', ',') ? ['.' as const] : []), ...(needs(',', '.') ? [',' as const] : [])];
}

/**
 * Whether 1.250 may be 1250 in this column, where no cell proves a mark. Semicolons are the sign of
 * a locale that groups so, and commas of one that does not. So is a 980 that is not written 980.000.
 */
export function mayGroupWithPoints(column: readonly string[], delimiter: string): boolean {
  if (delimiter === ';' || delimiter === ',') return delimiter === ';';
  return column.some((cell) => /^[+-]?[1-9]\d{0,2}$/.test(cell));
}
