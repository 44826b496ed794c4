import { displayMontage } from '../../../reading/montage.js';
import { fileFault } from '../../../recording/file-fault.js';
import type { Recording } from '../../../recording/recording.js';
import { knownStart } from '../../../report/format.js';
import { reviewIn } from '../../../report/remarks.js';
import { triage as triageRecording, type Triage as Triaged } from '../../../report/triage.js';
import type { Progress } from '../../../support/progress.js';
import type { Reading } from '../kept/record.js';
import { type Input, openOrAsk, type Question } from './input.js';

export interface Triage extends Triaged, Pick<Recording, 'seconds' | 'startTime'> {
  /** The one that was saved into the file, if it is such a copy. */
  readonly reading?: Reading;
}

export interface PersonInput extends Input {
  readonly ageYears?: number;
}

/** Opening takes this much of the progress bar. */
const OPENING_SHARE = 0.25;

export async function triage(input: PersonInput, onProgress: Progress): Promise<Triage | Question> {
  const recording = await openOrAsk(input, (stage, share) => {
    onProgress(stage, share * OPENING_SHARE);
  });
  if ('needs' in recording) return recording;
  const { seconds } = recording;
  if (seconds === 0) throw fileFault('not-enough-data', recording, 'it holds no samples');
  // Refuses a file with no EEG.
  displayMontage(recording);

  const triaged = await triageRecording(recording, {
    ageYears: input.ageYears,
    onProgress: (stage, share) => {
      onProgress(stage, OPENING_SHARE + share * (1 - OPENING_SHARE));
    },
  });
  const reading = reviewIn((await recording.readAnnotations()).annotations, seconds);
  return { ...triaged, seconds, startTime: knownStart(recording.startTime), reading };
}
