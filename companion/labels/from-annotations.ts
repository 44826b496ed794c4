import { VigilError } from '../support/errors.js';
import { quoted } from '../support/phrases.js';
import type { Annotation } from '../recording/recording.js';
import { eventKindOf, type Labels, type SeizureEvent } from './events.js';
import { mayMeanSeizure } from './notes/meaning.js';
import { withoutLikelyNames } from './notes/names.js';

/** How each kind of label is written. */
export const LABEL_TEXTS = {
  seizure: 'sz',
  falseAlarm: 'false_alarm',
  background: 'bckg',
} as const;

/**
 * The labels among a recording's annotations: `sz`, `false_alarm` and `bckg`. Undefined if it has
 * none, since a recording that nobody has labelled may hold seizures.
 */
export function labelsFromAnnotations(
  annotations: readonly Annotation[],
  fileName: string,
): Labels | undefined {
  if (!annotations.some(({ text }) => eventKindOf(text))) return undefined;
  const seizures: SeizureEvent[] = [];
  const falseAlarms: SeizureEvent[] = [];
  const refuse = ({ text, onsetSeconds }: Annotation, problem: string): never => {
    throw new VigilError(
      'invalid-labels',
      `${fileName}: the annotation ${quoted(withoutLikelyNames(text))} at ${onsetSeconds} s ${problem}`,
    );
  };

  for (const annotation of annotations) {
    const kind = eventKindOf(annotation.text);
    if (kind !== 'seizure' && kind !== 'falseAlarm') continue;
    if (annotation.durationSeconds === 0) refuse(annotation, 'has no duration');
    (kind === 'seizure' ? seizures : falseAlarms).push({
      onset: annotation.onsetSeconds,
      duration: annotation.durationSeconds,
    });
  }
  // With no event labelled, a seizure under another name would be learnt as rest.
  const doubtful = annotations.find(({ text }) => !eventKindOf(text) && mayMeanSeizure(text));
  if (doubtful && seizures.length + falseAlarms.length === 0)
    refuse(doubtful, 'may mark a seizure, yet none is labelled sz');
  return { seizures, falseAlarms };
}

/** The reverse. A recording without events gets one `bckg`, to show that it was labelled. */
export function labelsAsAnnotations(
  { seizures, falseAlarms }: Pick<Labels, 'seizures' | 'falseAlarms'>,
  recordingSeconds: number,
): Annotation[] {
  const as =
    (text: string) =>
    ({ onset, duration }: SeizureEvent): Annotation => ({
      onsetSeconds: onset,
      durationSeconds: duration,
      text,
    });
  const { seizure, falseAlarm, background } = LABEL_TEXTS;
  const events = [...seizures.map(as(seizure)), ...falseAlarms.map(as(falseAlarm))];
  return events.length > 0 ? events : [as(background)({ onset: 0, duration: recordingSeconds })];
}
