// The Siena Scalp EEG database's `Seizures-list-PNnn.txt`, which was typed by hand, in clock times.
import { VigilError } from '../support/errors.js';
import { quoted } from '../support/phrases.js';
import { DAY_SECONDS } from '../support/time-units.js';
import { byOnset, type Labels, type SeizureEvent } from './events.js';
import { lineError, readLines } from './text.js';

interface Entry {
  readonly seizures: SeizureEvent[];
  readonly warnings: string[];
  start?: number;
  end?: number;
  open?: { clock: number; line: number };
}

const FILE_NAME = /^file ?name ?: ?(.+\.edf|\S+)/i;
const TIME_LINE = /^(registration |seizure (?:n? ?\d+ )?)?(start|end) time ?:?(.*)$/i;
const CLOCK = /(?<![\d.:])([01]?\d|2[0-3])[.:]([0-5]\d)[.:]([0-5]\d)(?!\d)(\(electr)?/gi;
/** The listed end of a registration lies up to 20 s before the file's. */
const END_SLACK_SECONDS = 60;
/** Slips in version 1.0.0. The first ends after its recording; the second is not its EDF's start. */
const ERRATA = new Map([
  ['PN00-3.edf 19.29.29', '18.29.29'],
  ['PN14-3.edf 16.17.45', '19.17.45'],
]);

export const looksLikeSienaList = (lines: readonly string[]): boolean =>
  lines.some((line) => /^\s*registration\s+start\s+time/i.test(line));

/** The lists write PNO6 for PN06, and PN01 and PN11- for PN01-1 and PN11-1. */
const publishedName = (name: string): string =>
  name.replace(/^PNO(?=\d)/i, 'PN0').replace(/^(PN01|PN11(?=-))-?(?=\.edf$)/i, '$1-1');

const since = (start: number, clock: number): number => (clock - start + DAY_SECONDS) % DAY_SECONDS;

/** The labels of each recording, by file name. */
export function parseSienaList(bytes: Uint8Array, fileName: string): Map<string, Labels> {
  const entries = new Map<string, Entry>();
  let name = '';
  for (const [index, rawText] of readLines(bytes, fileName).entries()) {
    const text = rawText.replace(/\s+/g, ' ').trim();
    const refuse = (problem: string): Error =>
      lineError(fileName, index + 1, `${quoted(text)} ${problem}`);
    name = publishedName(FILE_NAME.exec(text)?.[1] ?? name);
    if (name && !entries.has(name)) entries.set(name, { seizures: [], warnings: [] });
    const parts = TIME_LINE.exec(text);
    if (!parts && /(start|end) time/i.test(text)) throw refuse('is in no known form');
    if (!parts) continue;

    const entry = entries.get(name);
    if (!entry) throw refuse('comes before any "File name"');
    const [, subject = '', edge, stated] = parts;
    const written = stated.replaceAll(' ', '');
    const corrected = ERRATA.get(`${name} ${written}`);
    const clocks = [...(corrected ?? written).matchAll(CLOCK)];
    // Of a clinical and an electrical onset, the second is what the EEG shows.
    const chosen = clocks.find((clock) => clock.at(4)) ?? clocks.at(0);
    if (!chosen) throw refuse('has no time such as 19.58.36');
    const [hour, minute, second] = chosen.slice(1, 4);
    if (corrected !== undefined || clocks.length > 1) {
      entry.warnings.push(
        `${fileName}, line ${index + 1}: ${quoted(text)} is read as ${hour}.${minute}.${second}`,
      );
    }
    const clock = 3600 * Number(hour) + 60 * Number(minute) + Number(second);
    const isStart = edge.toLowerCase() === 'start';
    const problem = /^reg/i.test(subject)
      ? addRegistration(entry, isStart ? 'start' : 'end', clock)
      : addSeizureTime(entry, isStart, clock, index + 1);
    if (problem) throw refuse(problem);
  }
  if (entries.size === 0) {
    throw new VigilError('unknown-format', `${fileName} has no "File name" line of a seizure list`);
  }
  return new Map([...entries].map(([file, entry]) => [file, labelsOf(entry, file, fileName)]));
}

function addRegistration(entry: Entry, edge: 'start' | 'end', clock: number): string | undefined {
  entry[edge] ??= clock;
  return edge === 'start' && entry.start !== clock
    ? 'differs from the start given above for that file'
    : undefined;
}

function addSeizureTime(
  entry: Entry,
  isStart: boolean,
  clock: number,
  line: number,
): string | undefined {
  const { start, end, open } = entry;
  if (start === undefined) return 'comes before any "Registration start time"';
  if (
    end !== undefined &&
    since(start, clock) > (since(start, end) || DAY_SECONDS) + END_SLACK_SECONDS
  ) {
    return 'lies outside the registration';
  }
  entry.open = isStart ? { clock, line } : undefined;
  if (isStart) return open && 'follows a start that has no end';
  if (!open) return 'follows no start';
  const onset = since(start, open.clock);
  const duration = since(start, clock) - onset;
  if (duration <= 0) return 'is not after its start';
  entry.seizures.push({ onset, duration });
  return undefined;
}

function labelsOf(
  { seizures, warnings, start, end, open }: Entry,
  file: string,
  fileName: string,
): Labels {
  if (open) throw lineError(fileName, open.line, 'this seizure has no end');
  // Only recordings with seizures are listed, so one with none has lost its lines.
  if (seizures.length === 0)
    throw new VigilError('invalid-labels', `${fileName} gives no seizure for ${file}`);
  const roughSeconds =
    start === undefined || end === undefined ? undefined : since(start, end) || DAY_SECONDS;
  return { seizures: seizures.sort(byOnset), falseAlarms: [], roughSeconds, warnings };
}
