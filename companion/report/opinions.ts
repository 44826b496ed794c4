import { alarmMethod } from '../detection/alarm/method.js';
import { detect, type DetectionResult } from '../detection/detect.js';
import type { Method } from '../detection/detector.js';
import type { NetworkDetails, NetworkEventDetails } from '../detection/network/detector.js';
import { networkMethod } from '../detection/network/method.js';
import type { ConsensusDetails } from '../detection/osorio/consensus.js';
import { screen, type Screening, type ScreenOptions, unscreened } from '../screening/screen.js';
import { causeOf, VigilError } from '../support/errors.js';
import type { Recording } from '../recording/recording.js';
import type { ReviewMethod } from './review-methods.js';

/** The paper's 180 s of history would leave most of a shorter recording unjudged. */
const SHORT_RECORDING_SECONDS = 360;
const SHORT_HISTORY_SECONDS = 30;

/** What each method found. One that could not run has watched nothing, and warns why. */
export interface Opinions extends Record<ReviewMethod, DetectionResult> {
  readonly network: DetectionResult<NetworkEventDetails, NetworkDetails>;
  readonly consensus: DetectionResult<object, ConsensusDetails>;
}

/** One method's refusal must not cost the whole review. */
export function refusalOf(error: unknown, recording: Recording): string {
  if (!(error instanceof VigilError)) throw error;
  return causeOf(error, recording);
}

export async function backgroundOf(
  recording: Recording,
  options: ScreenOptions,
): Promise<{ screening: Screening; fault?: VigilError }> {
  try {
    return { screening: await screen(recording, options) };
  } catch (fault) {
    if (!(fault instanceof VigilError)) throw fault;
    const doubt = { kind: 'missing-montage', detail: causeOf(fault, recording) } as const;
    return { screening: { ...unscreened(doubt, options), warnings: [] }, fault };
  }
}

export async function opinionOf<EventDetails extends object, Details extends object>(
  recording: Recording,
  method: Method<EventDetails, Details>,
): Promise<DetectionResult<EventDetails, Details>> {
  try {
    const { notes, warnings, ...result } = await detect(recording, method, { reusesArrays: true });
    // The review has no such flag.
    const own = warnings.map((warning) => warning.replace('; --history sets it', ''));
    return { ...result, warnings: [...notes, ...own] };
  } catch (error) {
    const { seconds } = recording;
    return {
      seconds,
      channels: [],
      events: [],
      unwatched: [{ onset: 0, duration: seconds, reason: 'cannot-see' }],
      conditionSeconds: [],
      warnings: [`${method.name} could not run: ${refusalOf(error, recording)}`],
    };
  }
}

export const alarmOpinion = (recording: Recording): Promise<DetectionResult> =>
  opinionOf(recording, alarmMethod({ looksAhead: true }));

export async function networkOpinion(recording: Recording): Promise<Opinions['network']> {
  const isShort = recording.segments.every(({ seconds }) => seconds < SHORT_RECORDING_SECONDS);
  const historySeconds = isShort ? SHORT_HISTORY_SECONDS : undefined;
  const network = await opinionOf(recording, networkMethod({ historySeconds }));
  if (isShort) {
    network.warnings.push(
      `as the recording is short, network compares with ${SHORT_HISTORY_SECONDS} s of history, which gives more false detections`,
    );
  }
  return network;
}
