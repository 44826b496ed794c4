import { otherReadingsOf } from '../../support/code-page.js';
import * as words from './words.js';

export type NoteKind = 'seizure' | 'denied-seizure' | keyof typeof words.TOPICS;

export interface NoteMeaning {
  readonly kind: NoteKind;
  /** It marks the end, or a time after it: "HV off", "post HV". */
  readonly isEnd: boolean;
  /** It tells of the state that follows a seizure, which ended some time before. */
  readonly isPostictal?: boolean;
  /** Flashes a second, where a note of photic stimulation gives them. */
  readonly flashHz?: number;
}

/** Begins a reader's remark in an exported file. It tells of no happening at its time. */
export const REMARK_PREFIX = 'Vigil review: ';

/** Enough for any note, and a bound on the time that a hostile one takes. */
export const MAX_NOTE_CHARACTERS = 1000;
/** These scripts put no space between words, or join small words on. */
export const UNSPACED =
  '\\p{sc=Han}\\p{scx=Hira}\\p{scx=Kana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Arabic}\\p{sc=Hebrew}\\p{sc=Devanagari}\\p{sc=Bengali}';
const GAP = '[^\\p{L},]*';
const CLAUSE_END = /[,;!\n،。、]|\.(?!\s*\d)|\s[-–—/]\s|\b(?:but|mais|pero|aber|then)\b/u;

/** Without case or accents. */
export const folded = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|[\u064b-\u0655]/g, '')
    .normalize('NFC')
    .replaceAll('ı', 'i')
    .replaceAll('ł', 'l')
    .replaceAll('ß', 'ss');

const UNSPACED_LETTER = new RegExp(`[${UNSPACED}]`, 'u');
export const isUnspaced = (text: string): boolean => UNSPACED_LETTER.test(text);

export const phrasesIn = (...lists: string[]): string[] =>
  lists.flatMap((list) => folded(list).split(',')).map((phrase) => phrase.trim());

/** `EyesClosed` is two words. */
export const WORD_JOINT = /(?<=\p{Ll})(?=\p{Lu}\p{Ll})/gu;

/** A pattern for any phrase of these lists, as whole words. */
function anyOf(...lists: string[]): string {
  const phrases = phrasesIn(...lists);
  const either = (some: string[]): string =>
    some
      .sort((a, b) => b.length - a.length)
      .map((phrase) => phrase.replaceAll('*', `${letter}*`).replace(/\s+/g, "[\\s\\d_/'’-]*"))
      .join('|') || '(?!)';
  // Folded letters of the scripts that do put spaces.
  const letter = '[a-zæøđα-ωа-џ]';
  const spaced = either(phrases.filter((phrase) => !isUnspaced(phrase)));
  return `(?:(?<!${letter})(?:${spaced})(?!${letter})|${either(phrases.filter(isUnspaced))})`;
}

const pattern = (source: string, flags = ''): RegExp => new RegExp(source, `u${flags}`);

type Patterns = Record<
  | 'dashAsColon'
  | 'noEvent'
  | 'notDenial'
  | 'fit'
  | 'free'
  | 'seizure'
  | 'postictal'
  | 'denial'
  | 'anyDenial'
  | 'notPerformed'
  | 'underWay'
  | 'activation'
  | 'longAgo'
  | 'end'
  | 'endThenSeizure'
  | 'seizureThenEnd',
  RegExp
> & { topics: [NoteKind, RegExp][] };

function compile(): Patterns {
  const seizure = anyOf(words.SEIZURE, words.POSTICTAL);
  const between = `(?:${GAP}${anyOf(words.BETWEEN)}){0,6}${GAP}`;
  const first = `${anyOf(words.DENIAL_BEFORE)}(?![\\s.]*\\d)`;
  const before = `${first}(?:${between}${seizure}){1,3}`;
  const last = `(?:${anyOf(words.DENIAL_LAST)}[^\\p{L}\\d]*|(?<=[:=] ?)0\\s*)$`;
  const after = `(?:${seizure}${between}){1,2}(?:${anyOf(words.DENIAL_AFTER)}|${last}|\\(-\\))`;
  const end = anyOf(words.END);
  return {
    // As in "Seizure - none" and "HV - end".
    dashAsColon: pattern(`\\s[-–—]\\s(?=${anyOf(words.DENIAL_LAST, words.END)}\\P{L}*$)`),
    noEvent: pattern(anyOf(words.NO_EVENT, words.SLEEP_DEPRIVED), 'g'),
    notDenial: pattern(anyOf(words.NOT_A_DENIAL), 'g'),
    fit: pattern(
      `(?<=^\\P{L}*|\\b${anyOf(words.BEFORE_FIT)}\\P{L}+)fit(?:s|ting)?(?=\\P{L}*$|\\P{L}+${anyOf(words.AFTER_FIT, words.END)})`,
      'g',
    ),
    seizure: pattern(seizure),
    free: pattern(anyOf(words.SEIZURE_FREE), 'g'),
    postictal: pattern(anyOf(words.POSTICTAL), 'g'),
    denial: pattern(`${before}|${after}`, 'g'),
    anyDenial: pattern(`${first}|${last}`),
    notPerformed: pattern(anyOf(words.NOT_PERFORMED)),
    underWay: pattern(anyOf(words.UNDER_WAY, words.END)),
    activation: pattern(anyOf(words.TOPICS.hyperventilation, words.TOPICS.photic), 'g'),
    longAgo: pattern(anyOf(words.LONG_AGO)),
    end: pattern(end),
    endThenSeizure: pattern(`^\\P{L}*${end}${between}${seizure}|${anyOf(words.SEIZURE_END)}`),
    seizureThenEnd: pattern(`${seizure}${between}${end}\\P{L}*$`),
    topics: Object.entries(words.TOPICS).map(([kind, list]) => [
      kind as NoteKind,
      pattern(anyOf(list)),
    ]),
  };
}
let compiled: Patterns | undefined;

/** "Seizure like the one last week" is of today, so the note must also say that it was the last. */
const isHistory = (clause: string, known: Patterns): boolean =>
  /^\P{L}*(?:last|previous|dernie?re?|ultim[ao]|letzter|последнии)\P{L}/u.test(clause) &&
  known.longAgo.test(clause);

const isActivation = (kind: NoteKind): boolean => kind === 'hyperventilation' || kind === 'photic';

const topicsIn = (clause: string, known: Patterns): NoteKind[] =>
  known.topics.filter(([, topic]) => topic.test(clause)).map(([kind]) => kind);

function seizureIn(clause: string, known: Patterns): NoteMeaning | undefined {
  // Most notes stop here, and the long patterns below are never compiled.
  if (!known.seizure.test(clause) || isHistory(clause, known)) return undefined;
  // "Absence of" anything is no absence seizure.
  const undenied = clause
    .replace(known.denial, ' \0 ')
    .replace(/(absence|ausencia|assenza) (of|de|di|d)\b(?! ?\d)/g, '');
  if (!known.seizure.test(undenied)) {
    return undenied.includes('\0') ? { kind: 'denied-seizure', isEnd: false } : undefined;
  }
  if (!known.seizure.test(undenied.replace(known.postictal, ' ')))
    return { kind: 'seizure', isEnd: true, isPostictal: true };
  // "Seizure after HV" and "seizure over the left side" end nothing.
  const isEnd = known.endThenSeizure.test(undenied) || known.seizureThenEnd.test(undenied);
  return { kind: 'seizure', isEnd };
}

function meaningsOfClause(whole: string, known: Patterns): NoteMeaning[] {
  const clause = whole
    .replace(known.noEvent, ' x ')
    .replace(known.notDenial, ' clinical ')
    .replace(known.free, ' no seizure ')
    .replace(known.fit, 'seizure');
  const seizure = seizureIn(clause, known);
  const kinds = topicsIn(clause, known);
  const isUndone = seizure?.kind !== 'seizure' && known.notPerformed.test(clause);
  const topics = kinds
    // Whoever is "unable to sleep" may well be awake.
    .filter((kind) => !isUndone || kind === 'awake')
    .filter((kind) => kind !== 'sleep' || !kinds.includes('awake'))
    // "No HV" starts none, and neither does the remark "no change with HV".
    .filter((kind) => !isActivation(kind) || seizure !== undefined || !known.anyDenial.test(clause))
    .map((kind) => ({ kind, isEnd: known.end.test(clause) }));
  return seizure ? [seizure, ...topics] : topics;
}

/**
 * Whether another clause takes back the tests that this one names, as in "HV, patient refused".
 * Each of `refusals` is what one such clause speaks of.
 */
function isTakenBack(clause: string, refusals: readonly NoteKind[][], known: Patterns): boolean {
  if (refusals.length === 0 || known.underWay.test(clause)) return false;
  const isBareName = !/\p{L}/u.test(clause.replace(known.activation, ''));
  // A refusal of something else reaches only the rest of a list: "HV, photic: not done".
  return refusals.some((kinds) => kinds.length === 0 || (isBareName && kinds.every(isActivation)));
}

function meaningsAsRead(note: string): NoteMeaning[] {
  const known = (compiled ??= compile());
  const text = folded(note.replace(WORD_JOINT, ' ')).replace(known.dashAsColon, ': ');
  const rate = /(\d+(?:[.,]\d+)?) ?(?:hz|гц|\/s)/.exec(text)?.[1].replace(',', '.');
  const clauses = text.split(CLAUSE_END);
  const refusals = clauses
    .filter((clause) => known.notPerformed.test(clause))
    .map((clause) => topicsIn(clause, known));
  return clauses
    .flatMap((clause) => {
      const meanings = meaningsOfClause(clause, known);
      // "Seizure during HV, unable to speak" refuses no test.
      if (meanings.some(({ kind }) => kind === 'seizure')) return meanings;
      return meanings.filter(
        ({ kind }) => !isActivation(kind) || !isTakenBack(clause, refusals, known),
      );
    })
    .map((meaning) =>
      meaning.kind === 'photic' && rate ? { ...meaning, flashHz: Number(rate) } : meaning,
    );
}

/**
 * What a technician's note speaks of, which may be several things. In doubt it is a seizure: only
 * a denial that stands right beside the word counts as one. A note that was read in the wrong code
 * page is still understood.
 */
export function meaningsOf(note: string): NoteMeaning[] {
  if (note.startsWith(REMARK_PREFIX)) return [];
  const text = note.slice(0, MAX_NOTE_CHARACTERS);
  const meanings = meaningsAsRead(text);
  if (meanings.length > 0) return meanings;
  return (
    otherReadingsOf(text)
      // Latin letters read the same in them all, and were judged above, beside their accents.
      .map((reading) => meaningsAsRead(reading.replace(/[a-z]/gi, ' ')))
      .find(({ length }) => length > 0) ?? []
  );
}

/** It speaks of a seizure, and does not deny it. */
export const mayMeanSeizure = (note: string): boolean =>
  meaningsOf(note).some(({ kind }) => kind === 'seizure');
