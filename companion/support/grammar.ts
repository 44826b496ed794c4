// Numbers, plurals and times, for the translations.
import type { Translated } from './language.js';
import { lastingOr, percent } from './phrases.js';

/** All three languages write a decimal comma. It rounds as the English does, and groups nothing. */
export const decimal = (value: number, digits?: number): string =>
  (digits === undefined ? String(value) : value.toFixed(digits)).replace('.', ',');

/** A comma could not part them. */
export const decimals = (values: readonly number[], separator: string): string =>
  values.map((value) => decimal(value)).join(separator);

/** A length of time, and a share. */
export const measuresIn = (
  language: Translated,
): Record<'lasting' | 'percent', (value: number) => string> => ({
  lasting: (seconds) => lastingOr(language === 'fr' ? 'moins de 1 s' : 'menos de 1 s', seconds),
  percent: (share) => percent(share).replace('%', language === 'pt' ? '%' : '\u00a0%'),
});

type Forms = (count: number, one: string, many: string) => string;

/** `plural` gives the words that agree with a count, and `counted` puts the count before them. */
export function pluralsIn(language: Translated): { plural: Forms; counted: Forms } {
  // Intl's rule for Brazil makes 0 singular, but "0 crises" is what is written there too.
  const rules = new Intl.PluralRules(language === 'pt' ? 'pt-PT' : language);
  const plural: Forms = (count, one, many) => (rules.select(count) === 'one' ? one : many);
  return { plural, counted: (count, one, many) => `${decimal(count)} ${plural(count, one, many)}` };
}

/** By this machine's clock. The time names its zone, unless `options` say otherwise. */
export function dayAndTimeIn(
  language: Translated,
  unixSeconds: number,
  { weekday, timeZoneName }: Intl.DateTimeFormatOptions = { timeZoneName: 'short' },
): { day: string; time: string } {
  const date = new Date(1000 * unixSeconds);
  return {
    day: date.toLocaleDateString(language, { weekday, day: 'numeric', month: 'long' }),
    time: date.toLocaleTimeString(language, { hour: '2-digit', minute: '2-digit', timeZoneName }),
  };
}

/** The article agrees with the hour: "la 01:30", but "las 02:30". */
export const spanishHour = (time: string): string => `${/^0?1:/.test(time) ? 'la' : 'las'} ${time}`;

/** Likewise "à 01:30", but "às 02:30". */
export const portugueseHour = (time: string): string =>
  `${/^0?[01]:/.test(time) ? 'à' : 'às'} ${time}`;

/** A recording's `2020-03-01 14:05:00`, which is in no time zone. */
export const fileTimeIn = (language: Translated, dateAndTime: string): string =>
  new Date(`${dateAndTime.replace(' ', 'T')}Z`).toLocaleString(language, {
    dateStyle: 'long',
    timeStyle: 'medium',
    timeZone: 'UTC',
  });
