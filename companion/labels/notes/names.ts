// Keeps people's names out of the notes that are shown.
import type { Recording } from '../../recording/recording.js';
import { isKnownWord, partedAtKnownWords } from './known-words.js';
import {
  folded,
  isUnspaced,
  MAX_NOTE_CHARACTERS,
  meaningsOf,
  type NoteMeaning,
  UNSPACED,
  WORD_JOINT,
} from './meaning.js';

export type Patient = Pick<Recording, 'patientText'>;

export const WITHHELD = '[…]';
const WITHHELD_RUN = /\[…\](?:[\s_'’.-]*\[…\])+/g;
/** A date or a telephone number is one word, and so is a contraction such as "doesn't". */
const WORD = new RegExp(
  `\\d+(?:[-./ ]\\d+){2,}|\\p{L}+n['’]t\\b|(?:(?=\\p{L})[${UNSPACED}]\\p{M}*)+|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+`,
  'gu',
);
/** Nihon Kohden may follow these words with the patient's name, and then its mode. */
const AFTER_RECORDING_START = /(?<=\bREC START).*?(?=( CAL)?$)/is;

/** A heading, a title or an address, which shows a name even if it has no capital. */
const SIGN_OF_NAME =
  /(?<!\p{L})(?:(?:patient(?:in|e)?|pat|pt|subject|(?:sur|vor|nach)?name|nom|nombre|nome|paciente|paziente|пациент|фио)\.?\s?[:=：]|(?:mrs?|mme|sra?|herr|frau)\b)|@/iu;
/** How a name, a date or a patient's number is written. In a script with no capitals, any word is. */
const AS_A_NAME = /^[\p{Lu}\p{Lo}]|\d{4}|\d[-./ ]\d/u;

/** The same for Müller, MULLER and Mueller, as a header must be ASCII. */
const spelling = (word: string): string => folded(word).replace(/(?<=[aou])e/g, '');

/** Neither EDF+'s signs for the sex and for what is unknown, nor a birth date's month, is a name. */
const namesIn = ({ patientText = '' }: Patient): string[] =>
  (
    patientText
      .replace(/\d\d-[A-Z]{3}-\d{4}|No_?Name/gi, '')
      .split(WORD_JOINT)
      .join(' ')
      .match(WORD) ?? []
  ).filter((word) => word.length > (/\d/.test(word) ? 3 : 1) || isUnspaced(word));

function inWords({ kind, isEnd, isPostictal, flashHz }: NoteMeaning): string {
  if (kind === 'denied-seizure') return 'no seizure';
  if (isPostictal) return 'postictal';
  return [kind.replace('-', ' '), flashHz && `${flashHz} Hz`, isEnd && 'end']
    .filter(Boolean)
    .join(' ');
}

/** What is `shown` of a note. Where that alone would mean something else, the meaning, in English. */
export function withMeaningOf(note: string, shown: string): string {
  if (shown === note) return note;
  const [meant, left] = [note, shown].map((each) => meaningsOf(each).map(inWords).join('; '));
  return meant === left ? shown : `${meant} ${WITHHELD}`.trim();
}

function withheld(note: string, patient: Patient, isShown: typeof isKnownWord): string {
  const names = namesIn(patient);
  const whole = note.slice(0, MAX_NOTE_CHARACTERS).normalize().replace(AFTER_RECORDING_START, '');
  const text = names
    .filter(isUnspaced)
    .reduce((rest, name) => rest.replaceAll(name, WITHHELD), whole);
  const partsOf = (word: string): string[] =>
    isUnspaced(word) ? partedAtKnownWords(word) : word.split(WORD_JOINT);
  const spellings = new Set(names.map(spelling));
  const all = (text.match(WORD) ?? []).flatMap(partsOf);
  let index = 0;
  const shown = text
    .replace(WORD, (word) =>
      partsOf(word)
        .map((part) => (isShown(all, index++) && !spellings.has(spelling(part)) ? part : WITHHELD))
        .join(''),
    )
    .replace(WITHHELD_RUN, WITHHELD);
  return withMeaningOf(whole, shown);
}

/** A note for the reader's own screen: without the names that the recording gives its patient. */
export const withoutNames = (note: string, patient: Patient): string =>
  withheld(note, patient, () => true);

/**
 * A note for others' eyes. It also loses each unknown word that is written as a name is. The other
 * unknown words stay, or a note in a language that Vigil lacks would tell its reader nothing.
 */
export function withoutLikelyNames(note: string, patient: Patient = {}): string {
  const holdsName = SIGN_OF_NAME.test(note.slice(0, MAX_NOTE_CHARACTERS));
  return withheld(
    note,
    patient,
    (all, index) => !(holdsName || AS_A_NAME.test(all[index])) || isKnownWord(all, index),
  );
}
