import { detect, type DetectionResult } from '../analysis/detect.js';
import { methodNamed, type MethodOptions } from '../analysis/methods.js';
import type { Progress } from '../progress.js';
import { watchProgress } from '../recording/progress.js';
import type { OpenOptions } from '../recording/recording.js';
import { withRecording } from './files.js';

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
      const { notes, ...result } = await detect(watched, method, input);
      const warnings = [...recording.warnings, ...notes, ...result.warnings];
      return { ...result, warnings, startTime: recording.startTime };
    },
    { ...input, onProgress },
  );
}
