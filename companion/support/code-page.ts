import { VigilError } from './errors.js';
import { quoted } from './phrases.js';

const utf8 = new TextDecoder('utf-8', { fatal: true });
/** Windows' numbers and Python's names for code pages that the Encoding Standard names otherwise. */
const OTHER_NAMES = new Map([
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['20866', 'koi8-r'],
  ['65001', 'utf-8'],
  ['utf8sig', 'utf-8'],
  ['macroman', 'macintosh'],
  ['maccyrillic', 'x-mac-cyrillic'],
]);
const SCRIPTS = ['Cyrl', 'Grek', 'Arab', 'Hebr', 'Deva', 'Beng', 'Thai', 'Hang', 'Hani Hira Kana'];

export const GUESSED_CODE_PAGE =
  'some of its text is not UTF-8, and is read as Windows-1252; if letters are wrong, name its code page with --encoding, such as windows-1251, shift_jis or gbk';

function decoderNamed(name: string): InstanceType<typeof TextDecoder> {
  const number = /^(?:cp|win(?:dows)?)?[ _-]?(\d+)$/i.exec(name)?.[1] ?? '';
  const bare = name.toLowerCase().replace(/[_-]/g, '');
  const other = OTHER_NAMES.get(number || bare) ?? `windows-${number}`;
  for (const label of [name, name.replaceAll('_', '-'), bare, other]) {
    try {
      return new TextDecoder(label);
    } catch {
      // The next spelling may be known.
    }
  }
  const cause = `the encoding must be a code page such as windows-1251, shift_jis or gbk, not ${quoted(name)}`;
  throw new VigilError('invalid-option', cause);
}

export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** A short text in a code page may be valid UTF-8 by chance, but then it mixes strange scripts. */
const isInOneScript = (text: string): boolean =>
  /^[\0-\xff]*$/.test(text) ||
  SCRIPTS.some((scripts) => {
    const own = scripts.replace(/(\w+) ?/g, '\\p{scx=$1}');
    return new RegExp(`^[\\p{sc=Latn}\\p{sc=Zyyy}${own}]*$`, 'u').test(text.normalize());
  });

/** Greek is before Cyrillic, since its µV has the bytes of мV. */
const OTHER_SCRIPTS =
  'cp1253 cp1251 shift_jis gbk euc-kr big5 cp1256 cp1255 cp874 cp866 koi8-r iso-8859-5'.split(' ');

/** What a text that was read as Windows-1252 would be in the code pages of other scripts. */
export function otherReadingsOf(text: string): string[] {
  if (!/[^\0-\x7f]/.test(text)) return [];
  const western = new CodePage().decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const bytes = Array.from(text, (character) => western.indexOf(character));
  if (bytes.includes(-1)) return [];
  return OTHER_SCRIPTS.map((name) => new CodePage(name).decode(Uint8Array.from(bytes)));
}

/** Reads one file's text: as UTF-8 where it is valid as such, and otherwise in this code page. */
export class CodePage {
  private readonly decoder: InstanceType<typeof TextDecoder>;
  private hasGuessed = false;

  constructor(readonly name?: string) {
    this.decoder = decoderNamed(name ?? 'windows-1252');
  }

  /** About all that has been decoded so far. It quotes nothing, since the text may name someone. */
  get warnings(): string[] {
    return this.hasGuessed ? [GUESSED_CODE_PAGE] : [];
  }

  decode(bytes: Uint8Array): string {
    const valid = asUtf8(bytes);
    if (valid !== undefined && (this.name === undefined || isInOneScript(valid))) return valid;
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which lacks ’, € and Š.
    const text = this.decoder.decode(bytes, { stream: true }) + this.decoder.decode();
    // The signs in units are the same in most code pages.
    this.hasGuessed ||= this.name === undefined && /[^\0-\x7fµ°²³\xa0]/.test(text);
    return text;
  }

  /** A field of fixed width. Some writers end it as C ends a string, and leave rubbish after it. */
  field(bytes: Uint8Array): string {
    const end = bytes.indexOf(0);
    return this.decode(end < 0 ? bytes : bytes.subarray(0, end)).trim();
  }
}
