import {
  withoutLikelyNames,
  WITHHELD,
  withMeaningOf,
  withoutNames,
} from '../labels/notes/names.js';
import { printable } from '../support/phrases.js';
import type { Recording } from '../recording/recording.js';
import type { Mark } from './events.js';
import { shortened } from './format.js';
import { isRemark } from './remarks.js';

const MAX_CHARACTERS = 200;
export const WITHHELD_WARNING = `in its notes, ${WITHHELD} stands for words that may name someone; the app's viewer and --full-notes show them`;

/**
 * The file's annotations, each as one line, cut to the time that was recorded. The names in the
 * file's header are always left out. Unless `fullNotes` is set, so is whatever looks like a name.
 */
export async function readMarks(
  recording: Recording,
  { fullNotes = false }: { readonly fullNotes?: boolean } = {},
): Promise<{ marks: Mark[]; warnings: string[] }> {
  const { annotations: all, warnings } = await recording.readAnnotations();
  const annotations = all.filter((annotation) => !isRemark(annotation));
  // A long file repeats a few texts many times.
  const shown = new Map(
    [...new Set(annotations.map(({ text }) => text))].map((text) => {
      const kept = (fullNotes ? withoutNames : withoutLikelyNames)(text, recording);
      const line = printable(shortened(kept.replace(/\s+/g, ' '), MAX_CHARACTERS));
      return [text, withMeaningOf(kept, line)];
    }),
  );
  const marks = annotations.flatMap(({ onsetSeconds, durationSeconds, text }) => {
    const onset = Math.max(0, onsetSeconds);
    const duration = Math.min(onsetSeconds + durationSeconds, recording.seconds) - onset;
    return duration < 0 ? [] : { onset, duration, text: shown.get(text) ?? '' };
  });

  const own: string[] = [];
  const outside = annotations.length - marks.length;
  if (outside > 0) own.push(`annotations that lie outside the recording are left out: ${outside}`);
  if (!fullNotes && marks.some(({ text }) => text.includes(WITHHELD))) own.push(WITHHELD_WARNING);
  return { marks, warnings: [...warnings, ...own] };
}
