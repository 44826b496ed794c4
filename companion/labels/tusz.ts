// The labels of the TUH Seizure Corpus: `.csv_bi` and `.csv`, and the older `.tse_bi` and `.tse`.
import { VigilError } from '../support/errors.js';
import { quoted } from '../support/phrases.js';
import { numberWithMark } from '../recording/text/numbers.js';
import {
  byOnset,
  eventKindOf,
  impossibility,
  type LabelOptions,
  type Labels,
  type SeizureEvent,
} from './events.js';
import { OtherTypes } from './other-types.js';
import { type Column, readTable } from './table.js';
import { lineError, readLines } from './text.js';

interface Term {
  readonly start?: number;
  readonly stop?: number;
  readonly label?: string;
  readonly error: (problem: string) => Error;
}

/** The corpus's names for artifacts and for patterns between seizures. */
const OTHER_LABEL =
  /^(artf|eyem|eybl|chew|shiv|musc|elpp|elst|elec|calb|hphs|spsw|gped|pled|trip|slow|intr)$/i;
const TSE_TERM = /^\s*\d[\d.]*\s+\d[\d.]*\s+[a-z]{4}\s+[01][\d.]*\s*$/i;
const TSE_VERSION = /^\W*version\s*=\s*tse/i;
const DURATION = /^\W*duration\s*=\s*(\d[\d.,]*\d|\d)/i;

const columns = {
  start: { names: ['start_time'], required: true, numeric: true },
  stop: { names: ['stop_time', 'end_time'], required: true, numeric: true },
  label: { names: ['label'], required: true },
} satisfies Record<string, Column>;

const isTse = (lines: readonly string[]): boolean =>
  lines.some((line) => TSE_VERSION.test(line)) ||
  TSE_TERM.test(lines.find((line) => line.trim()) ?? '');

export const looksLikeTusz = (lines: readonly string[]): boolean =>
  isTse(lines) ||
  lines
    .slice(0, 100)
    .some(
      (line) =>
        /start[ _]time/i.test(line) && /(stop|end)[ _]time/i.test(line) && /label/i.test(line),
    );

const decimal = (text = ''): number | undefined =>
  numberWithMark(text, text.includes('.') ? '.' : ',');

export function parseTusz(bytes: Uint8Array, fileName: string, options: LabelOptions = {}): Labels {
  const lines = readLines(bytes, fileName);
  const terms = isTse(lines) ? tseTerms(lines, fileName) : csvTerms(bytes, fileName);
  // The terms of a whole `.tse` file cover the recording.
  const isWhole =
    isTse(lines) && terms.every(({ start }, index) => start === (index && terms[index - 1].stop));
  const stated = isWhole
    ? terms.at(-1)?.stop
    : decimal(lines.map((line) => DURATION.exec(line)?.[1]).find(Boolean));
  if (stated === 0 || terms.length === 0) {
    throw new VigilError(
      'invalid-labels',
      `${fileName} labels nothing; a recording without seizures needs one bckg row`,
    );
  }

  const others = new OtherTypes(fileName, options);
  const events = terms.flatMap(({ start, stop, label, error }) => {
    if (start === undefined || stop === undefined || !label)
      throw error('expected a start, a stop and a label');
    const kind = OTHER_LABEL.test(label) ? 'background' : eventKindOf(label);
    if (!kind) others.skip(label, error);
    if (kind !== 'seizure') return [];
    const event = { onset: start, duration: stop - start };
    const problem =
      stop > start ? impossibility(event, stated) : `stop ${stop} is not after start ${start}`;
    if (problem) throw error(problem);
    return event;
  });
  return { seizures: merged(events), falseAlarms: [], seconds: stated, warnings: others.warnings };
}

const csvTerms = (bytes: Uint8Array, fileName: string): Term[] =>
  readTable(bytes, fileName, columns)
    .filter(({ cells }) => !cells[0].startsWith('#'))
    .map((row) => ({
      start: row.number('start'),
      stop: row.number('stop'),
      label: row.text('label'),
      error: (problem) => row.error(problem),
    }));

const tseTerms = (lines: readonly string[], fileName: string): Term[] =>
  lines.flatMap((text, index) => {
    if (/^\s*(#|$)/.test(text) || TSE_VERSION.test(text)) return [];
    const [start, stop, label] = text.trim().split(/\s+/);
    const error = (problem: string): Error =>
      lineError(fileName, index + 1, `${quoted(text)}: ${problem}`);
    return { start: decimal(start), stop: decimal(stop), label, error };
  });

/** One seizure has a row for each channel, and for each type that it passes through. */
function merged(events: readonly SeizureEvent[]): SeizureEvent[] {
  const spans: { onset: number; end: number }[] = [];
  for (const { onset, duration } of events.toSorted(byOnset)) {
    const last = spans.at(-1);
    if (last && onset <= last.end + 1e-6) last.end = Math.max(last.end, onset + duration);
    else spans.push({ onset, end: onset + duration });
  }
  return spans.map(({ onset, end }) => ({ onset, duration: Number((end - onset).toFixed(6)) }));
}
