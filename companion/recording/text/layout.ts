import type { Delimiter, NumberStyle } from './cells.js';

export interface SignalColumn {
  readonly column: number;
  readonly label: string;
  readonly unit: string;
}

export interface TimeColumn {
  readonly column: number;
  /** Absent where the file does not say. */
  readonly secondsPerUnit?: number;
  /** As its heading states it, even if unknown. */
  readonly unit?: string;
}

/** What each column of a table is. Columns count from 0. */
export interface Layout {
  readonly name: string;
  readonly format: string;
  readonly delimiter: Delimiter;
  readonly style: NumberStyle;
  /** The number of the line that holds the first row. */
  readonly firstLine: number;
  /** The fewest and the most cells that a row may have. */
  readonly cells: readonly [min: number, max: number];
  readonly signals: readonly SignalColumn[];
  readonly time?: TimeColumn;
  /** The local time of day, beside a Unix time. */
  readonly clockColumn?: number;
  /** A packet number of one byte, by which lost rows are counted. */
  readonly counterColumn?: number;
  /** The row's number, in a table that has no time. */
  readonly indexColumn?: number;
  readonly markerColumns: readonly number[];
  /** The rate that the file states. */
  readonly statedRate?: number;
  /** The device's usual rate, which holds only if the time stamps bear it out. */
  readonly usualRate?: number;
  readonly warnings: readonly string[];
}
