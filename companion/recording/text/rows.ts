import { quoted } from '../../labels/text.js';
import type { ByteSource } from '../byte-source.js';
import { cellValue, isBlank, isComment, isMissing, splitCells } from './cells.js';
import type { Layout, SignalColumn } from './layout.js';
import { lineFault, readLineBatches } from './lines.js';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** False for a row that only carries a time or a marker. */
  readonly hasSamples: boolean;
}

/** A table's rows. A last row that is cut short is left out, and `onCutOff` hears of it. */
export async function* readRowBatches(
  source: ByteSource,
  layout: Layout,
  onCutOff?: (line: number) => void,
): AsyncGenerator<Row[], void> {
  const {
    delimiter,
    signals,
    cells: [minCells, maxCells],
  } = layout;
  let shortRow: Row | undefined;
  const misfit = ({ line, cells }: Row, expected: number): Error =>
    lineFault(
      source,
      line,
      `${quoted(cells.join(delimiter))} has ${cells.length} cells, not ${expected}`,
    );

  for await (const { firstLine, lines } of readLineBatches(source)) {
    const rows: Row[] = [];
    for (let index = Math.max(0, layout.firstLine - firstLine); index < lines.length; index++) {
      const text = lines[index];
      const startsPlainly = text >= '-' && text < ':' && !text.startsWith('/');
      if (!startsPlainly && (isBlank(text) || isComment(text))) continue;
      if (shortRow) throw misfit(shortRow, minCells);

      const cells = splitCells(text, delimiter);
      const hasSamples = signals.some(
        ({ column }) => column < cells.length && cells[column].trim() !== '',
      );
      const row = { line: firstLine + index, cells, hasSamples };
      if (cells.length > maxCells && !cells.slice(maxCells).every(isMissing))
        throw misfit(row, maxCells);
      if (cells.length < minCells) shortRow = row;
      else rows.push(row);
    }
    yield rows;
  }
  if (shortRow) onCutOff?.(shortRow.line);
}

/** Beyond this a value is no measurement, and arithmetic on it could overflow. */
const MAX_MAGNITUDE = 1e20;

/** NaN where the value is missing. */
export function sampleIn(
  { cells, line }: Row,
  { column, label }: SignalColumn,
  layout: Layout,
): number {
  const value = cellValue(cells[column], layout.style);
  if (value !== undefined && !(Math.abs(value) > MAX_MAGNITUDE)) return value;
  const problem = value === undefined ? 'is not a number' : 'is too large to be a sample';
  throw lineFault(layout, line, `${quoted(cells[column].trim())} in ${label} ${problem}`);
}
