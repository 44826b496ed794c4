import * as z from 'zod/mini';
import { parseJson } from '../../../alerts/messages.js';
import { asUtf8 } from '../../../support/code-page.js';
import { printable } from '../../../support/phrases.js';
import { rounded } from '../../../support/rounding.js';
import { wallClock } from '../../../support/wall-clock.js';
import { spreadsheetCsv } from '../../ui/csv.js';
import { text } from '../text.js';
import { WordedError } from '../../ui/explain.js';
import { type KeptRecord, recordOf, recordSchema, VERSION } from './record.js';

const FORMAT = 'vigil-worklist';
const headSchema = z.object({ format: z.literal(FORMAT), version: z.number() });
const bodySchema = z.object({ recordings: z.array(recordSchema) });

export const formatBackup = (records: readonly KeptRecord[]): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, recordings: records.map(recordOf) }, null, 2)}\n`;

/** Refuses the whole file if any of it is unsound, so that it is never half restored. */
export function parseBackup(bytes: Uint8Array): KeptRecord[] {
  const contents = new TextDecoder().decode(bytes);
  const head = parseJson(headSchema, contents);
  if (!head)
    throw new WordedError(text.keeping[contents.includes(FORMAT) ? 'damagedBackup' : 'notBackup']);
  if (head.version > VERSION) throw new WordedError(text.keeping.newerBackup);
  const body = parseJson(bodySchema, contents);
  // An editor that saved it in another code page has garbled the reader's words.
  if (!body || asUtf8(bytes) === undefined) throw new WordedError(text.keeping.damagedBackup);
  return body.recordings.map((record) => ({ ...record, path: printable(record.path) }));
}

type Cell = (record: KeptRecord) => string | number | null | undefined;

const found =
  (kind: string): Cell =>
  ({ summary }) =>
    summary.urgent.filter((finding) => finding.kind === kind).length;
const upheld =
  (kind: string): Cell =>
  ({ reading }) =>
    reading?.events.filter((event) => event.kind === kind && event.verdict !== 'rejected').length;

const COLUMNS: Record<string, Cell> = {
  file: ({ path }) => path,
  seconds: ({ summary }) => rounded(summary.seconds, 2),
  age_years: ({ ageYears }) => ageYears,
  alarms: found('alarm'),
  seizure_notes: found('seizure-note'),
  spike_wave_bursts: found('spike-wave'),
  background: ({ summary }) => summary.screening.result,
  background_score: ({ summary }) => summary.screening.score,
  read_at: ({ reading }) => reading?.readAt && wallClock(reading.readAt).replace('T', ' '),
  // A spreadsheet may skip blanks before it looks for a formula.
  reader: ({ reading }) => reading?.reader.trim(),
  reader_seizures: upheld('seizure'),
  reader_spike_wave: upheld('spike-wave'),
  reader_sharp_transients: upheld('sharp-transient'),
  impression: ({ reading }) => reading?.impression.trim(),
};

export const formatCsv = (records: readonly KeptRecord[]): string =>
  spreadsheetCsv([
    Object.keys(COLUMNS),
    ...records.map((record) => Object.values(COLUMNS).map((cell) => cell(record))),
  ]);
