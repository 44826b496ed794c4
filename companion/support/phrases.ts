// How values, and what comes from a file, are put into a message.

const CONTROL_CHARACTERS = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Text on one line that cannot steer a terminal. The escapes are JSON's, so JSON stays valid. */
export function printable(text: string): string {
  return text.replace(
    CONTROL_CHARACTERS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A value as a message shows it: quoted, short and on one line. */
export function quoted(value: string): string {
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

/** The first few names, and how many more there are. */
export function listed(names: readonly string[], shown = 5): string {
  const rest = names.length - shown;
  return names.slice(0, shown).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export const hertz = (rateHz: number): string => `${Number(rateHz.toFixed(2))} Hz`;

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** Since the recording began: `1:04:07`. */
export function elapsed(seconds: number): string {
  const whole = Math.max(0, Math.floor(seconds + 1e-6));
  return `${Math.floor(whole / 3600)}:${twoDigits(Math.floor(whole / 60) % 60)}:${twoDigits(whole % 60)}`;
}

export const lasting = (seconds: number): string => lastingOr('under 1 s', seconds);

/** The same, with another language's words for less than a second. */
export function lastingOr(underASecond: string, seconds: number): string {
  if (seconds > 0 && seconds < 1) return underASecond;
  const whole = Math.round(seconds);
  if (whole < 120) return `${whole} s`;
  const minutes = Math.round(whole / 60);
  const [count, rest] =
    whole < 3600
      ? [`${Math.floor(whole / 60)} min`, `${whole % 60} s`]
      : [`${Math.floor(minutes / 60)} h`, `${minutes % 60} min`];
  return rest.startsWith('0') ? count : `${count} ${rest}`;
}

/** Never rounds a part to nothing or to the whole. */
export function percent(share: number): string {
  if (share > 1e-9 && share < 0.01) return '<1%';
  return share > 0.99 && share < 1 - 1e-9 ? '>99%' : `${Math.round(100 * share)}%`;
}
