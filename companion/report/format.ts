export { elapsed, lasting, percent } from '../support/phrases.js';

/** The clock on the wall, `03:05:00`, so long after a recording's `startTime`. */
export const clockTime = (startTime: string, seconds: number): string =>
  new Date(Date.parse(`${startTime}Z`) + 1000 * seconds).toISOString().slice(11, 19);

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const shortened = (text: string, characters: number): string =>
  text.length > characters ? `${text.slice(0, characters - 1).replace(/\p{Cs}$/u, '')}…` : text;

/** Null for the start that EDF gives a recording whose own is unknown, or has been removed. */
export const knownStart = (startTime: string | null): string | null =>
  startTime === '1985-01-01T00:00:00' ? null : startTime;
