import { detect, type DetectionResult } from '../../detection/detect.js';
import { methodNamed, type MethodOptions } from '../../detection/methods.js';
import type { Progress } from '../../support/progress.js';
import { watchProgress } from '../../recording/progress.js';
import type { OpenOptions } from '../../recording/recording.js';
import { totalSeconds } from '../../support/spans.js';
import { withRecording } from '../../system/recordings.js';

/** A channel in one condition for this share of a recording is worth a warning. */
const NOTABLE_SHARE = 0.1;
const FAULT_WORDS = { flat: 'flat', railed: 'railed', leadOff: 'off', mains: 'swamped by mains' };

export interface DetectInput extends OpenOptions {
  readonly file: string;
  readonly method: string;
  readonly methodOptions: MethodOptions;
  readonly channels?: readonly string[];
}

/** The warnings are the reader's, the montage's and the method's. */
export function detectFile(
  input: DetectInput,
  onProgress?: Progress,
): Promise<DetectionResult & { startTime: string | null }> {
  const method = methodNamed(input.method, input.methodOptions);
  return withRecording(
    input.file,
    async (recording) => {
      const watched = watchProgress(recording, (share) => onProgress?.('Detecting', share));
      const { notes, ...result } = await detect(watched, method, {
        channels: input.channels,
        reusesArrays: true,
      });
      const warnings = [...recording.warnings, ...notes, ...result.warnings, ...blindSpots(result)];
      return { ...result, warnings, startTime: recording.startTime };
    },
    { ...input, onProgress },
  );
}

/** A `bckg` row reads as "no seizure", so whatever was not watched must be said. */
function blindSpots({ seconds, channels, unwatched, conditionSeconds }: DetectionResult): string[] {
  const of = (part: number): string => `${Math.round(part)} of ${Math.round(seconds)} s`;
  const warnings = channels.flatMap((label, channel) =>
    Object.entries(FAULT_WORDS)
      .filter(([fault]) => conditionSeconds[channel][fault] >= NOTABLE_SHARE * seconds)
      .map(([fault, word]) => `${label} was ${word} for ${of(conditionSeconds[channel][fault])}`),
  );
  const blindSeconds = totalSeconds(unwatched.filter(({ reason }) => reason === 'cannot-see'));
  if (totalSeconds(unwatched) >= seconds - 1e-3) {
    const cause = blindSeconds > 0 ? 'no channel was usable' : 'it is over before the warm-up is';
    warnings.push(
      `none of it was watched, as ${cause}; this does not show that there was no seizure`,
    );
  } else if (blindSeconds > 0) {
    warnings.push(`could not see for ${of(blindSeconds)}, as no channel was usable`);
  }
  return warnings;
}
