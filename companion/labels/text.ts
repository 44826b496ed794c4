import { VigilError } from '../errors.js';

export function lineError(fileName: string, line: number, problem: string): VigilError {
  return new VigilError('invalid-labels', `${fileName}, line ${line}: ${problem}`);
}

/** A value as a message shows it: quoted, short and on one line. */
export function quoted(value: string): string {
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

/** The lines of a text file, however an editor or a spreadsheet saved it. */
export function readLines(bytes: Uint8Array, fileName: string): string[] {
  // Joined files keep a byte-order mark at each seam, and DOS ends a file with Ctrl-Z.
  const text = decodeText(bytes).replaceAll('\uFEFF', '').replaceAll('\x1A', '');
  if (text.trim() === '') throw new VigilError('empty-file', `${fileName} is empty`);
  if (text.includes('\0')) {
    throw new VigilError('unknown-format', `${fileName} is not a text file of labels`);
  }
  return text.split(/\r*\n|\r/);
}

/** UTF-8, UTF-16 or, failing those, Windows-1252. A file's start may end inside a character. */
export function encodingOf(bytes: Uint8Array, isOnlyStart = false): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero half of its first Latin letter.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: isOnlyStart });
    return 'utf-8';
  } catch {
    return 'windows-1252';
  }
}

export const decodeText = (bytes: Uint8Array): string =>
  new TextDecoder(encodingOf(bytes)).decode(bytes);

/** The first few names, and how many more there are. */
export function listed(names: readonly string[], shown = 5): string {
  const rest = names.length - shown;
  return names.slice(0, shown).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
