import { VigilError } from '../../support/errors.js';
import type { FixedFields } from './header.js';

const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');

/** Two-digit years run from 1985 to 2084 (EDF+ 2.1.3). */
const CLIPPING_YEAR = 85;

// UTC serves only as a calendar with no daylight saving: no time is ever shifted.
function midnightMs(year: number, month: number, day: number): number | null {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : null;
}

/** `dd.mm.yy` or `hh.mm.ss`, with any of the separators that writers use. */
function threeNumbers(field: string): number[] | undefined {
  return /^(\d\d?)[.:/ -] ?(\d\d?)[.:/ -] ?(\d\d?)$/.exec(field)?.slice(1).map(Number);
}

function shortDateMs(field: string): number | null {
  const numbers = threeNumbers(field);
  if (!numbers) return null;
  const [day, month, year] = numbers;
  return midnightMs(year + (year >= CLIPPING_YEAR ? 1900 : 2000), month, day);
}

function longDateMs(text: string): number | null {
  const match = /^(\d\d?)-([A-Z]{3})-([12]\d{3})$/.exec(text.toUpperCase());
  return match && midnightMs(Number(match[3]), MONTHS.indexOf(match[2]) + 1, Number(match[1]));
}

function timeOfDayMs(field: string): number | null {
  const numbers = threeNumbers(field);
  if (!numbers) return null;
  const [hour, minute, second] = numbers;
  return hour < 24 && minute < 60 && second < 60
    ? ((hour * 60 + minute) * 60 + second) * 1000
    : null;
}

/** EDF+ repeats the date with all four digits of the year, or has X where it is withheld. */
function startDateMs(fixed: FixedFields, warnings: string[]): number | null {
  const shortMs = shortDateMs(fixed.startDate);
  const longDate = /^Startdate +(\S+)/.exec(fixed.recording)?.[1] ?? 'X';
  if (longDate === 'X') return shortMs;

  const longMs = longDateMs(longDate);
  if (longMs === null && shortMs !== null) {
    // What stands in the date's place may be a name, and warnings reach the report.
    const written = /\d/.test(longDate) && !/\p{L}{4}/u.test(longDate) ? ` "${longDate}"` : '';
    warnings.push(`the start date${written} is invalid; "${fixed.startDate}" is used`);
  } else if (longMs !== null && shortMs !== null && !agree(longMs, shortMs)) {
    warnings.push(
      `the start dates "${longDate}" and "${fixed.startDate}" differ; the first is used`,
    );
  }
  return longMs ?? shortMs;
}

function agree(longMs: number, shortMs: number): boolean {
  const withoutCentury = (ms: number): string => new Date(ms).toISOString().slice(2);
  return withoutCentury(longMs) === withoutCentury(shortMs);
}

/** The time of the first sample, to the microsecond. */
export function parseStartTime(
  fixed: FixedFields,
  originSeconds: number,
  warnings: string[],
): string | null {
  const isUnknown =
    /^Startdate X( |$)/.test(fixed.recording) &&
    `${fixed.startDate} ${fixed.startTime}` === '01.01.85 00.00.00';
  if (isUnknown) return null;

  const dateMs = startDateMs(fixed, warnings);
  const timeMs = timeOfDayMs(fixed.startTime);
  if (dateMs === null || timeMs === null) {
    warnings.push(`the start "${fixed.startDate} ${fixed.startTime}" is no valid date and time`);
    return null;
  }

  const microseconds = Math.round(originSeconds * 1e6);
  const wholeSeconds = Math.floor(microseconds / 1e6);
  const fraction = String(microseconds - wholeSeconds * 1e6).padStart(6, '0');
  const iso = new Date(dateMs + timeMs + wholeSeconds * 1000).toISOString();
  return iso.replace(/\.000Z$/, `.${fraction}`.replace(/\.?0*$/, ''));
}

/** The reverse of `parseStartTime`. A date that is withheld or unknown is X (EDF+ 2.1.3). */
export function startTimeFields(
  startTime: string | null,
  withholdDate: boolean,
): { longDate: string; startDate: string; startTime: string; fractionSeconds: number } {
  const time = startTime ?? '1985-01-01T00:00:00';
  const match = /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d:\d\d:\d\d)(\.\d+)?$/.exec(time);
  const [, year = '', month = '', day = '', clock = '', fraction = '0'] = match ?? [];
  if (
    midnightMs(Number(year), Number(month), Number(day)) === null ||
    timeOfDayMs(clock) === null
  ) {
    const cause = `a start time is written like 2024-03-01T22:30:00, in no time zone, not "${time}"`;
    throw new VigilError('invalid-option', cause);
  }
  const hasDate = startTime !== null && !withholdDate;
  return {
    longDate: hasDate ? `${day}-${MONTHS[Number(month) - 1]}-${year}` : 'X',
    startDate: hasDate ? `${day}.${month}.${year.slice(2)}` : '01.01.85',
    startTime: clock.replaceAll(':', '.'),
    fractionSeconds: Number(fraction),
  };
}
