import { listed } from '../../labels/text.js';
import { signalKind } from '../channel-labels.js';
import { fileFault } from '../file-fault.js';
import type { OpenOptions } from '../recording.js';
import { cellValue, isMissing, isNumber } from './cells.js';
import { type Heading, secondsPerUnit, statedRate } from './headings.js';
import type { Layout, SignalColumn, TimeColumn } from './layout.js';
import type { Opening } from './opening.js';
import { isClock } from './stamps.js';

const TIME =
  /^((elapsed|unix|lsl|rel(ative)?)[ _]?)?(t|times?|time[ _]?stamps?|date[ _]?time|elapsed)$/i;
const INDEX =
  /^(#|n|no\.?|i|id|idx|index|row|counter|unnamed: 0|samples?[ _]?(index|number|no\.?))$/i;
const MARKER =
  /^(markers?|events?|annotations?|elements|triggers?|stim|labels?|notes?|comments?)[ _]?(\d*|channel)$/i;
/** Fewer rows than this can rise by chance. */
const MIN_RISING_ROWS = 20;

/** A table from any program: one row a sample, with or without headings and a column of time. */
export function plainLayout(
  opening: Opening,
  headings: readonly Heading[] | undefined,
  { channelNames }: OpenOptions,
): Layout {
  const { name, delimiter, style, rows, width, above } = opening;
  const columnCount = Math.max(width, headings?.length ?? 0);
  const signals: SignalColumn[] = [];
  const markerColumns: number[] = [];
  const leftOut: string[] = [];
  let time: TimeColumn | undefined;

  for (let column = 0; column < columnCount; column++) {
    const { name: label, unit } = headings?.at(column) ?? { name: '', unit: '' };
    const cells = rows
      .map(({ cells }) => cells.at(column) ?? '')
      .filter((cell) => !isMissing(cell));
    const timeUnit = secondsPerUnit(unit) ?? secondsPerUnit(label);
    const isNamedByUser = channelNames?.length === columnCount;
    const mayCount = column === 0 && width > 1 && signalKind(label) !== 'eeg' && !isNamedByUser;

    if (MARKER.test(label)) markerColumns.push(column);
    else if (
      cells.length > 0 &&
      (TIME.test(label) || timeUnit !== undefined || isClock(cells[0]))
    ) {
      time ??= { column, ...(timeUnit !== undefined && { secondsPerUnit: timeUnit }) };
    } else if (INDEX.test(label) || (label === '' && cells.length === 0)) continue;
    else if (mayCount && rises(cells, opening)) {
      if (label !== '' || !headings)
        leftOut.push(`${label || 'the first'} (it only rises, like a time)`);
    } else if (cells.length > 0 && cells.filter(isNumber).length <= cells.length / 2) {
      leftOut.push(`${label || `number ${column + 1}`} (text)`);
    } else signals.push({ column, label, unit });
  }
  if (signals.length === 0) throw fileFault('no-waveform', opening, 'no column holds samples');
  const names = headings?.map((heading) => heading.name.toLowerCase()) ?? [];
  if (names.includes('onset') && names.includes('duration')) {
    throw fileFault('no-waveform', opening, 'it lists events, so it has no waveform');
  }

  const warnings = leftOut.length > 0 ? [`columns that are left out: ${listed(leftOut)}`] : [];
  if (signals.some(({ label }) => label === '') && !channelNames) {
    warnings.push(
      'columns without a name are taken as EEG, and numbered; --channel-names names them',
    );
  }
  return {
    name,
    format: width === 1 ? 'text' : delimiter === '\t' ? 'TSV' : delimiter === ' ' ? 'text' : 'CSV',
    delimiter,
    style,
    firstLine: rows[0].line,
    cells: [Math.max(signals[signals.length - 1].column, time?.column ?? 0) + 1, columnCount],
    signals: signals.map((signal, index) => ({
      ...signal,
      label: signal.label || `EEG ${index + 1}`,
    })),
    time,
    markerColumns,
    statedRate: statedRate(above),
    warnings,
  };
}

function rises(cells: readonly string[], { style }: Opening): boolean {
  const values = cells.map((cell) => cellValue(cell, style) ?? NaN);
  const neverFalls = values.every((value, row) => row === 0 || value >= values[row - 1]);
  return (
    values.length >= MIN_RISING_ROWS && neverFalls && new Set(values).size > values.length / 20 + 1
  );
}
