import type { DetectionResult } from '../../detection/detect.js';
import { alarmOpinion } from '../../report/opinions.js';
import { triage, type Triage, type TriageOptions } from '../../report/triage.js';
import { measureForScreening, type Measurements } from '../../training/screening/example.js';
import type { Progress } from '../../support/progress.js';
import type { OpenOptions } from '../../recording/recording.js';
import { withRecording } from '../../system/recordings.js';

interface FileInput extends OpenOptions {
  readonly file: string;
}

export type ScreenInput = FileInput &
  Pick<TriageOptions, 'model' | 'rule' | 'ageYears' | 'backgroundOnly'>;

export function screenFile(
  input: ScreenInput,
  onProgress?: Progress,
  run = triage,
): Promise<Triage> {
  const options = { ...input, onProgress };
  return withRecording(
    input.file,
    async (recording) => {
      const triaged = await run(recording, options);
      // A fault that stopped screening fails the file, unless that would hide a seizure.
      if (triaged.fault && triaged.urgent.length === 0) throw triaged.fault;
      // Which channels the alarm took is `detect`'s to tell. What it could not watch is in the reason.
      const warnings = triaged.warnings.filter((own) => !triaged.alarmWarnings.includes(own));
      return { ...triaged, warnings, fault: undefined };
    },
    options,
  );
}

export const alarmOfFile = (input: FileInput): Promise<DetectionResult> =>
  withRecording(input.file, alarmOpinion, input);

export function measureFile(
  input: FileInput & { readonly channels: readonly string[]; readonly portable?: boolean },
  onProgress?: Progress,
): Promise<Measurements & { warnings: string[] }> {
  return withRecording(
    input.file,
    async (recording) => {
      const measured = await measureForScreening(recording, input.channels, {
        ...input,
        onProgress,
      });
      return { ...measured, warnings: [...recording.warnings, ...measured.warnings] };
    },
    { ...input, onProgress },
  );
}
