import { asUtf8, CodePage } from './code-page.js';

export const LINE_END = /\r*\n|\r/;

/** A line longer than this is no text, and is not held back for its end. */
const MAX_HELD_BYTES = 2 ** 16;

/** Takes a file's pieces in order. */
type Decoder = (bytes: Uint8Array, isLast: boolean) => string;

/** Without a mark, UTF-16 shows in the zero half of a file's first Latin letter. */
export function utf16In([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** For a file that starts so: UTF-16, or else UTF-8 with the code page wherever that is invalid. */
export function decoderFor(start: Uint8Array, codePage = new CodePage()): Decoder {
  const encoding = utf16In(start);
  if (encoding) {
    const utf16 = new TextDecoder(encoding);
    return (bytes, isLast) => withoutMarks(utf16.decode(bytes, { stream: !isLast }));
  }
  let held: Uint8Array = new Uint8Array(0);
  return (bytes, isLast) => {
    const all = new Uint8Array(held.length + bytes.length);
    all.set(held);
    all.set(bytes, held.length);
    // A character of several bytes may go on in the next piece, but never past a line's end.
    const lineEnd = all.findLastIndex((byte) => byte === 0x0a || byte === 0x0d) + 1;
    const end = isLast || all.length - lineEnd > MAX_HELD_BYTES ? all.length : lineEnd;
    held = all.slice(end);
    return withoutMarks(decodeMixed(all.subarray(0, end), codePage));
  };
}

export const decodeText = (bytes: Uint8Array, codePage?: CodePage): string =>
  decoderFor(bytes, codePage)(bytes, true);

/** Joined files keep a byte-order mark at each seam, and DOS ends a file with Ctrl-Z. */
const withoutMarks = (text: string): string => text.replaceAll('\uFEFF', '').replaceAll('\x1a', '');

/** Line by line where it is not all UTF-8, since rows get pasted in from other files. */
function decodeMixed(bytes: Uint8Array, codePage: CodePage): string {
  const whole = asUtf8(bytes);
  if (whole !== undefined && (codePage.name === undefined || whole.length === bytes.length))
    return whole;
  let text = '';
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    text += codePage.decode(bytes.subarray(start, end));
    start = end;
  }
  return text;
}
