import { VigilError } from '../support/errors.js';
import {
  byOnset,
  eventKindOf,
  impossibility,
  type LabelOptions,
  type Labels,
  ROUNDING_SECONDS,
  type SeizureEvent,
} from './events.js';
import { OtherTypes } from './other-types.js';
import { type Column, readTable, type Row } from './table.js';

const columns = {
  onset: { names: ['onset'], required: true, numeric: true },
  duration: { names: ['duration'], required: true, numeric: true },
  eventType: { names: ['eventType', 'trial_type', 'value'], required: true },
  recordingDuration: { names: ['recordingDuration'], numeric: true },
  alarmAt: { names: ['alarmAt'], numeric: true },
} satisfies Record<string, Column>;

type EventRow = Row<keyof typeof columns>;

/** Reads a SzCORE or BIDS event file. `fileName` is for messages. */
export function parseEventsTsv(
  bytes: Uint8Array,
  fileName: string,
  options: LabelOptions = {},
): Labels {
  const rows = readTable(bytes, fileName, columns);
  if (rows.length === 0) {
    throw new VigilError(
      'invalid-labels',
      `${fileName} has a header but no rows; a recording without seizures needs one bckg row`,
    );
  }
  const header = rows.find((row) => row.text('onset')?.toLowerCase() === 'onset');
  if (header)
    throw header.error('the header is repeated; for several recordings use detect --json');
  const seconds = recordingSeconds(rows);
  const seizures: SeizureEvent[] = [];
  const falseAlarms: SeizureEvent[] = [];
  const alarmTimes: number[] = [];
  const givesAlarms = rows.some((row) => row.text('alarmAt') !== undefined);
  const others = new OtherTypes(fileName, options);

  for (const row of rows) {
    const type = row.text('eventType');
    if (type === undefined && !options.skipOtherTypes) throw row.error('eventType is missing');
    const kind = eventKindOf(type ?? '');
    if (!kind) {
      others.skip(type ?? 'n/a', (problem) => row.error(problem), row.cells);
      continue;
    }
    const event = { onset: needed(row, 'onset'), duration: needed(row, 'duration') };
    const alarmAt = kind === 'seizure' && givesAlarms ? needed(row, 'alarmAt') : undefined;
    const problem = impossibility({ ...event, alarmAt }, seconds);
    if (problem) throw row.error(problem);
    if (kind === 'background') continue;
    // Some files mark a start and an end as two instants, which would read as two seizures.
    if (event.duration === 0 && alarmAt === undefined) {
      throw row.error('duration is 0; give each event one row with its whole length');
    }
    (kind === 'seizure' ? seizures : falseAlarms).push(event);
    if (alarmAt !== undefined) alarmTimes.push(alarmAt);
  }

  return {
    seizures: seizures.sort(byOnset),
    falseAlarms: falseAlarms.sort(byOnset),
    seconds,
    warnings: others.warnings,
    alarmTimes:
      alarmTimes.length === seizures.length ? alarmTimes.sort((a, b) => a - b) : undefined,
  };
}

function needed(row: EventRow, column: 'onset' | 'duration' | 'alarmAt'): number {
  const value = row.number(column);
  if (value === undefined) throw row.error(`${column} is missing`);
  return value;
}

function recordingSeconds(rows: EventRow[]): number | undefined {
  let first: number | undefined;
  for (const row of rows) {
    const seconds = row.number('recordingDuration');
    if (seconds === undefined) continue;
    if (seconds <= 0) throw row.error(`recordingDuration ${seconds} is not above 0`);
    first ??= seconds;
    if (Math.abs(seconds - first) > ROUNDING_SECONDS) {
      throw row.error(
        `recordingDuration ${seconds} differs from ${first} above; a file describes one recording`,
      );
    }
  }
  return first;
}
