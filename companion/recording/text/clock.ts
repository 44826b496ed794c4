import { quoted } from '../../labels/text.js';
import { fileFault } from '../file-fault.js';
import type { OpenOptions } from '../recording.js';
import { MIN_RATE_HZ } from '../resampling-filter.js';
import { cellValue } from './cells.js';
import type { Layout } from './layout.js';
import { lineFault } from './lines.js';
import type { Opening } from './opening.js';
import {
  clockSeconds,
  DAY_SECONDS,
  isClock,
  stampValue,
  unixSecondsPerUnit,
  wallTime,
} from './stamps.js';

/** What a table's first rows show of its time stamps. */
export interface Clock {
  /** A row's time. It may be asked only in order, since a time of day is unwrapped at midnight. */
  secondsAt(cells: readonly string[], line: number): number;
  /** From one row to the next, roughly. */
  readonly periodSeconds: number;
  /** Stamps from the sample clock show each lost row. Those of arrival come in bursts. */
  readonly isRegular: boolean;
  /** Neither stated, nor plain from the stamps' form. */
  readonly isUnitAssumed: boolean;
  readonly startTime: string | null;
  readonly isUtc: boolean;
}

/** A step this many times the usual one, counting only those that move, is a break. */
const BREAK_STEPS = 50;
const REGULAR_SHARE = 0.95;
const ZONE_STEP_SECONDS = 900;

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** Undefined where the table has no time column, or one that is too coarse to be of use. */
export function readClock(
  { rows: allRows }: Opening,
  layout: Layout,
  options: OpenOptions,
): Clock | undefined {
  const { time, style, firstLine } = layout;
  if (!time) return undefined;
  const rows = allRows.filter(
    ({ line, cells }) =>
      line >= firstLine &&
      cells.length >= layout.cells[0] &&
      layout.signals.some(({ column }) => cells[column] !== ''),
  );
  const knownRate = layout.statedRate ?? options.rate;
  const valueIn = (cells: readonly string[], line: number): number => {
    const value = stampValue(cells[time.column], style) ?? NaN;
    if (!Number.isNaN(value)) return value;
    throw lineFault(
      layout,
      line,
      `${quoted(cells[time.column].trim())} is no time; write seconds, or like 2024-03-01 22:30:00.004`,
    );
  };
  const values = rows.map(({ cells, line }) => valueIn(cells, line));
  const steps = values.slice(1).map((value, row) => value - values[row]);
  const moves = steps.filter((step) => step !== 0);
  if (moves.length === 0) return undefined;
  if (median(moves) < 0)
    throw fileFault(
      'invalid-samples',
      layout,
      'its time runs backwards; sort the rows from first to last',
    );

  const usual = steps.filter((step) => Math.abs(step) < BREAK_STEPS * median(moves));
  const middle = median(steps);
  const regular = steps.filter((step) => Math.abs(step - middle) < middle * 0.4);
  const isRegular = regular.length >= steps.length * REGULAR_SHARE;
  const counted = isRegular ? regular : usual;
  const step = counted.reduce((sum, value) => sum + value, 0) / counted.length;

  const firstCell = rows[0].cells[time.column];
  const unixScale = isClock(firstCell) ? undefined : unixSecondsPerUnit(values[0]);
  const statedScale = isClock(firstCell) ? 1 : (unixScale ?? time.secondsPerUnit);
  const scale = statedScale ?? assumedScale(layout, step, knownRate);
  const periodSeconds = step * scale;
  // A spreadsheet keeps six digits of a Unix time, or whole seconds, and so ruins it.
  if (!isRegular && median(moves) * scale >= 0.5 && knownRate !== undefined) return undefined;
  if (periodSeconds > 1.001 / MIN_RATE_HZ) {
    const cause = `it has one row every ${Number(periodSeconds.toPrecision(2))} s, so no waveform; EEG needs ${MIN_RATE_HZ} rows a second or more`;
    const advice =
      layout.format === 'Mind Monitor'
        ? " (set Mind Monitor's recording interval to Constant)"
        : '';
    throw fileFault('no-waveform', layout, cause + advice);
  }

  const isTimeOfDay = isClock(firstCell) && values[0] < DAY_SECONDS;
  const zoneSeconds =
    unixScale === undefined ? undefined : zoneOf(rows[0].cells, layout, values[0] * scale);
  const hasDate = unixScale !== undefined || (isClock(firstCell) && !isTimeOfDay);
  let previous = values[0];
  return {
    periodSeconds,
    isRegular,
    isUnitAssumed: statedScale === undefined && knownRate === undefined,
    startTime: hasDate ? wallTime(values[0] * scale + (zoneSeconds ?? 0)) : null,
    isUtc: unixScale !== undefined && zoneSeconds === undefined,
    secondsAt(cells, line) {
      let value = valueIn(cells, line);
      if (isTimeOfDay) value += Math.round((previous - value) / DAY_SECONDS) * DAY_SECONDS;
      previous = value;
      return (value - values[0]) * scale;
    },
  };
}

/** A bare `time` is in whichever unit agrees with a known rate, and otherwise in seconds. */
function assumedScale(layout: Layout, step: number, knownRate: number | undefined): number {
  if (knownRate !== undefined) {
    const scales = [1, 1e-3, 1e-6, ...(Math.abs(step - 1) < 0.01 ? [1 / knownRate] : [])];
    const error = (scale: number): number => Math.abs(Math.log(step * scale * knownRate));
    return scales.sort((a, b) => error(a) - error(b))[0];
  }
  if (step <= 1.001 / MIN_RATE_HZ) return 1;
  const cause = `its time rises by ${Number(step.toPrecision(4))} a row, in no stated unit; head that column "time (ms)" or "time (s)", or give --rate`;
  throw fileFault('invalid-header', layout, cause);
}

/** How far the local time of day beside a Unix time is ahead of UTC: from −11 to +13 hours. */
function zoneOf(
  cells: readonly string[],
  { clockColumn }: Layout,
  unixSeconds: number,
): number | undefined {
  const local = clockColumn === undefined ? undefined : clockSeconds(cells.at(clockColumn) ?? '');
  if (local === undefined) return undefined;
  const ahead = Math.round((local - unixSeconds) / ZONE_STEP_SECONDS) * ZONE_STEP_SECONDS;
  return ahead - Math.round((ahead - 3601) / DAY_SECONDS) * DAY_SECONDS;
}

/** How far the packet number moves in a row: 1, or 2 with a Daisy. Undefined if it is erratic. */
export function counterStep(
  { rows }: Opening,
  { counterColumn, style }: Layout,
): number | undefined {
  if (counterColumn === undefined) return undefined;
  const counts = rows.map(({ cells }) => cellValue(cells.at(counterColumn) ?? '', style) ?? NaN);
  const steps = counts.slice(1).map((count, row) => (count - counts[row]) & 0xff);
  return [1, 2].find((step) => steps.filter((value) => value === step).length > steps.length * 0.8);
}
