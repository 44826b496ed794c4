const CLOCK =
  /^(?:(\d{4})[-/](\d\d)[-/](\d\d)[T ]+)?(\d\d?):(\d\d):(\d\d(?:[.,]\d+)?) ?(?:Z|([+-]\d\d):?(\d\d))?$/i;

export const isClock = (cell: string): boolean => CLOCK.test(cell.trim());

export interface ClockTime {
  /** On the wall: from midnight or, with a date, from 1970. */
  readonly seconds: number;
  /** How far that is ahead of UTC; 0 where the cell does not say. */
  readonly zoneSeconds: number;
}

export function parseClock(cell: string): ClockTime | undefined {
  const match = CLOCK.exec(cell.trim());
  if (!match) return undefined;
  const [, year = '1970', month = '1', day = '1', hour, minute, second] = match;
  const [zoneHours = '+0', zoneMinutes = '0'] = match.slice(7);
  const ms = Date.UTC(Number(year), Number(month) - 1, Number(day), Number(hour), Number(minute));
  return {
    seconds: ms / 1000 + Number(second.replace(',', '.')),
    zoneSeconds: Number(zoneHours) * 3600 + Number(zoneHours[0] + zoneMinutes) * 60,
  };
}

/** Unix time from 2001 to 2096 shows its unit by its size. Undefined for any other number. */
export function unixSecondsPerUnit(value: number): number | undefined {
  return [1, 1e-3, 1e-6, 1e-9].find((scale) => value * scale >= 1e9 && value * scale < 4e9);
}

/** As `Recording` gives a start time, to the millisecond. */
export const wallTime = (secondsFrom1970: number): string =>
  new Date(Math.round(secondsFrom1970 * 1000)).toISOString().replace(/\.?0*Z$/, '');
