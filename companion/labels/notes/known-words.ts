import { SITE } from '../../recording/channel-labels.js';
import { folded, isUnspaced, phrasesIn } from './meaning.js';
import { ALSO_NAMES, UNSPACED_WORDS, VOCABULARIES } from './vocabulary.js';
import * as words from './words.js';

/** With any letters after it, a shorter stem would admit names: `flash*` and Flashman. */
const LEAST_OPEN_STEM = 6;
const LEAST_INFLECTED_WORD = 4;
/** An electrode, a small number, or a code such as `S253`. */
const CODE = new RegExp(`^(?:(?:${SITE}){1,2}|[a-z]?\\d{1,3})$`, 'i');

interface Lexicon {
  readonly everyday: ReadonlySet<string>;
  /** What words.ts lists: its single words, and each two that follow each other in a phrase. */
  readonly meaningful: RegExp;
  readonly names: ReadonlySet<string>;
  readonly unspaced: RegExp;
}

const wordsIn = (list: string): string[] => folded(list).match(/\S+/g) ?? [];

const inflected = (word: string, endings: readonly string[]): string[] =>
  word.length < LEAST_INFLECTED_WORD ? [word] : [word, ...endings.map((ending) => word + ending)];

/** A `*` stands for any letters beside a long stem, and for a short ending beside any other. */
const wordPattern = (word: string): string =>
  word.replaceAll('*', word.length > LEAST_OPEN_STEM ? '[^ \\d]*' : '[^ \\d]{0,2}');

function compile(): Lexicon {
  const { TOPICS, ...lists } = words;
  const phrases = phrasesIn(...Object.values(lists), ...Object.values(TOPICS));
  const listed = phrases
    .filter((phrase) => !isUnspaced(phrase))
    .map((phrase) => phrase.split(/\s+/).map(wordPattern))
    .flatMap((parts) =>
      parts.length === 1 ? parts : parts.slice(1).map((part, at) => `${parts[at]} ${part}`),
    );
  const unspaced = [...phrases.filter(isUnspaced), ...wordsIn(UNSPACED_WORDS)];
  return {
    everyday: new Set(
      VOCABULARIES.flatMap(({ words: list, endings }) =>
        wordsIn(list).flatMap((word) => inflected(word, wordsIn(endings))),
      ),
    ),
    meaningful: new RegExp(`^(?:${listed.join('|')})$`),
    names: new Set(wordsIn(ALSO_NAMES)),
    unspaced: new RegExp(`(${unspaced.sort((a, b) => b.length - a.length).join('|')})`, 'gu'),
  };
}
let compiled: Lexicon | undefined;

/** Whether the word at `index` is a clinic's, an everyday one or a code, alone or in its phrase. */
export function isKnownWord(all: readonly string[], index: number): boolean {
  const { everyday, meaningful, names, unspaced } = (compiled ??= compile());
  const [before, word, after] = [-1, 0, 1].map((step) =>
    folded(all[index + step] ?? '').replace('’', "'"),
  );
  if (isUnspaced(word)) return !names.has(word) && word.replace(unspaced, '') === '';
  const isListed = (text: string): boolean =>
    !names.has(text) && (everyday.has(text) || meaningful.test(text));
  return (
    CODE.test(word) ||
    word.split(/(?<!\d)\d{1,3}(?!\d)/).every((part) => part === '' || isListed(part)) ||
    [`${before} ${word}`, `${word} ${after}`].some(isListed)
  );
}

/** A run of letters in a script without spaces, cut where each known word starts and ends. */
export const partedAtKnownWords = (run: string): string[] =>
  run.split((compiled ??= compile()).unspaced).filter(Boolean);
