import { between, endOf, type Span } from '../../support/spans.js';
import { meaningsOf } from './meaning.js';

/** An end or a postictal state that is noted later than this belongs to another seizure. */
const LONGEST_SECONDS = 1800;

/**
 * The seizures that notes tell of, from notes in order of onset. A note of the end gives the one
 * before it its length, and "postictal" adds nothing to it. Alone, either is the only sign of a
 * seizure, and stands for it.
 */
export function notedSeizures(notes: readonly (Span & { readonly text: string })[]): Span[] {
  const seizures: Span[] = [];
  let isOpen = false;
  for (const { onset, duration, text } of notes) {
    const meanings = meaningsOf(text).filter(({ kind }) => kind === 'seizure');
    if (meanings.length === 0) continue;
    const last = seizures.at(-1);
    const isStart = meanings.some(({ isEnd }) => !isEnd);
    const isAftermath = meanings.every(({ isPostictal }) => isPostictal);
    if (isStart || !last || onset - endOf(last) > LONGEST_SECONDS || !(isOpen || isAftermath)) {
      seizures.push({ onset, duration });
    } else if (!isAftermath) {
      seizures[seizures.length - 1] = between(last.onset, Math.max(endOf(last), onset));
    }
    isOpen = isStart;
  }
  return seizures;
}
