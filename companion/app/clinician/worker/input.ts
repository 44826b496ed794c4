import { causeOf, VigilError } from '../../../support/errors.js';
import type { Progress } from '../../../support/progress.js';
import { GUESSED_CODE_PAGE } from '../../../support/code-page.js';
import { blobSource } from '../../../recording/byte-source.js';
import { signalKind } from '../../../recording/channel-labels.js';
import { openRecording } from '../../../recording/open.js';
import type { OpenOptions, Recording } from '../../../recording/recording.js';
import { scaleFault, withScaleChecked } from '../../../recording/scale.js';
import { isOtherUnit, microvoltsPerUnit } from '../../../recording/units.js';

export type Answers = Pick<
  OpenOptions,
  'rate' | 'unit' | 'scale' | 'encoding' | 'channelNames' | 'allowTruncated'
>;

export interface Input {
  readonly file: File;
  readonly siblings?: readonly File[];
  /** Undefined until the user has been asked. */
  readonly answers?: Answers;
}

/** What a file does not state. */
export interface Question {
  readonly needs: readonly (keyof Answers)[];
  /** How many names are wanted, where that is known. */
  readonly signals?: number;
  /** The factor that would make an implausible scale a usual one. */
  readonly likelyScale?: number;
}

/** A reader that refuses a file names the option that would mend it. */
const OPTION_WORDS = [
  ['rate', '--rate'],
  ['channelNames', '--channel-names'],
  ['allowTruncated', '--allow-truncated'],
] as const;
/** Stands in for an answer, so that all of a file's questions can be asked at once. */
const TRIAL_ANSWERS: Answers = { rate: 250, allowTruncated: true };

const openUnchecked = (
  { file, siblings, answers }: Input,
  onProgress?: Progress,
): Promise<Recording> =>
  openRecording(blobSource(file, file.name, siblings), { ...answers, onProgress });

export const openInput = (input: Input, onProgress?: Progress): Promise<Recording> =>
  openUnchecked(input, onProgress).then(withScaleChecked);

function unstated({ signals }: Recording, answers: Answers | undefined): Question {
  const eeg = signals.filter(({ label }) => signalKind(label) !== 'other');
  const needs: (keyof Answers)[] = [];
  if (
    eeg.length > 0 &&
    eeg.every(({ unit }) => microvoltsPerUnit(unit) === undefined && !isOtherUnit(unit))
  )
    needs.push('unit');
  // Names may be left out, so they are asked for only once.
  const isNumbered = ({ label }: { label: string }): boolean =>
    /^(EEG|ch(an(nel)?)?|EXG Channel)?[ _]?\d+$/i.test(label);
  if (!answers && eeg.length > 0 && eeg.every(isNumbered)) needs.push('channelNames');
  return { needs, signals: eeg.length };
}

/** Asks about a scale or a code page that seems wrong, once. After that it is a warning. */
async function doubted(recording: Recording, answers: Answers = {}): Promise<Recording | Question> {
  const notes = await recording.readAnnotations();
  const fault = answers.scale === undefined ? await scaleFault(recording) : undefined;
  const likelyScale = fault?.isCertain ? fault.factor : undefined;
  const needs: (keyof Answers)[] = likelyScale === undefined ? [] : ['scale'];
  if ([...recording.warnings, ...notes.warnings].includes(GUESSED_CODE_PAGE))
    needs.push('encoding');
  if (needs.length > 0) return { needs, likelyScale };
  // Listing the notes reads the whole file, which is not done twice.
  return withScaleChecked({ ...recording, readAnnotations: () => Promise.resolve(notes) });
}

/** Nothing is assumed of a file that the user could be asked. */
export async function openOrAsk(input: Input, onProgress: Progress): Promise<Recording | Question> {
  try {
    const recording = await openUnchecked(input, onProgress);
    const question = unstated(recording, input.answers);
    return question.needs.length > 0 ? question : await doubted(recording, input.answers);
  } catch (error) {
    if (!(error instanceof VigilError)) throw error;
    const cause = causeOf(error, input.file);
    const need = OPTION_WORDS.find(([, word]) => cause.includes(word))?.[0];
    if (!need || input.answers?.[need] !== undefined) throw error;
    const rest = await openUnchecked(
      { ...input, answers: { ...input.answers, [need]: TRIAL_ANSWERS[need] } },
      onProgress,
    ).then(
      (trial) => unstated(trial, input.answers),
      (): Question => ({ needs: need === 'allowTruncated' ? [] : ['unit'] }),
    );
    return { ...rest, needs: [need, ...rest.needs] };
  }
}
