import { VigilError } from '../errors.js';
import type { DetectedEvent } from '../labels/events.js';
import { type ChannelBlock, streamChannels } from '../recording/channel-stream.js';
import { selectChannels } from '../recording/montage.js';
import type { Recording } from '../recording/recording.js';
import type { Detector, Findings, Method, Unwatched } from './detector.js';

export interface FoundEvent extends DetectedEvent {
  /** The labels of the channels that showed it. */
  readonly channels: string[];
}

/** Times are seconds from the start of the recording. */
export interface DetectionResult {
  readonly seconds: number;
  readonly channels: string[];
  readonly events: FoundEvent[];
  /** No event in these stretches does not mean no seizure. */
  readonly unwatched: Unwatched[];
  /** For each channel, the seconds spent in each signal condition, where the method judges it. */
  readonly conditionSeconds: Record<string, number>[];
}

export interface DetectOptions {
  /** Each `A-B` or a label as recorded. By default the band's, or else the first four. */
  readonly channels?: readonly string[];
}

/** Finds seizures in a recording. `notes` holds the choices that the user should hear of. */
export async function detect(
  recording: Recording,
  method: Method,
  options: DetectOptions = {},
): Promise<DetectionResult & { readonly notes: string[] }> {
  const { derivations, notes } = selectChannels(recording, options.channels);
  const blocks = streamChannels(recording, derivations, method.rateHz);
  const channels = derivations.map(({ label }) => label);
  return { ...(await detectInBlocks(blocks, channels, method)), seconds: recording.seconds, notes };
}

/** As `detect`, on blocks at the method's rate. After a gap it starts afresh, as the band would. */
export async function detectInBlocks(
  blocks: AsyncIterable<ChannelBlock>,
  channels: string[],
  method: Method,
): Promise<DetectionResult> {
  if (channels.length > method.maxChannels) {
    const limit = `${method.name} takes at most ${method.maxChannels} channels`;
    throw new VigilError('invalid-option', `${limit}, not ${channels.length}`);
  }
  const conditionSeconds = channels.map(() => ({}));
  const result = { channels, events: [], unwatched: [], conditionSeconds };
  const unwatched: Unwatched[] = result.unwatched;

  let segment: { detector: Detector; startSeconds: number } | undefined;
  let seconds = 0;
  for await (const { startSeconds, startsSegment, microvolts } of blocks) {
    if (startsSegment || !segment) {
      if (segment) {
        addFindings(result, segment.detector.finish(), segment.startSeconds);
        const duration = rounded(startSeconds - seconds);
        unwatched.push({ onset: rounded(seconds), duration, reason: 'not-recorded' });
      }
      segment = { detector: method.createDetector(channels.length), startSeconds };
    }
    segment.detector.push(microvolts);
    seconds = startSeconds + microvolts[0].length / method.rateHz;
  }
  if (segment) addFindings(result, segment.detector.finish(), segment.startSeconds);
  return { seconds: rounded(seconds), ...result };
}

/** To the microsecond, which keeps floating-point dust out of the output. */
const rounded = (seconds: number): number => Math.round(seconds * 1e6) / 1e6;

function addFindings(
  result: Omit<DetectionResult, 'seconds'>,
  { detections, unwatched, conditionSeconds = [] }: Findings,
  startSeconds: number,
): void {
  for (const { onset, duration, alarmAt, channelIndices } of detections) {
    result.events.push({
      onset: rounded(startSeconds + onset),
      duration: rounded(duration),
      alarmAt: rounded(startSeconds + alarmAt),
      channels: channelIndices.map((index) => result.channels[index]),
    });
  }
  for (const span of unwatched) {
    result.unwatched.push({ ...span, onset: rounded(startSeconds + span.onset) });
  }
  conditionSeconds.forEach((bySegment, channel) => {
    const total: Partial<Record<string, number>> = result.conditionSeconds[channel];
    for (const [name, seconds] of Object.entries(bySegment)) {
      total[name] = (total[name] ?? 0) + seconds;
    }
  });
}
