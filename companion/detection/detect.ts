import type { DetectedEvent } from '../labels/events.js';
import type { ChannelBlock } from '../recording/channel-stream.js';
import type { Recording } from '../recording/recording.js';
import type { Reuse } from '../signal/scratch.js';
import { rounded } from '../support/rounding.js';
import type { Detector, Findings, Method, Unwatched } from './detector.js';
import { playFor, rateWarnings, sourceFor } from './source.js';

export interface FoundEvent<EventDetails extends object = object> extends DetectedEvent {
  /** The labels of the channels that showed it. */
  readonly channels: string[];
  /** Where it came with violent muscle or jolts. */
  readonly convulsive?: true;
  /** What else the method knows of it. Times in it count from `onset`. */
  readonly details?: EventDetails;
}

/** Times are seconds from the start of the recording. */
export interface DetectionResult<
  EventDetails extends object = object,
  Details extends object = object,
> {
  readonly seconds: number;
  readonly channels: string[];
  readonly events: FoundEvent<EventDetails>[];
  /** No event in these stretches does not mean no seizure. */
  readonly unwatched: Unwatched[];
  /** For each channel, the seconds spent in each signal condition, where the method judges it. */
  readonly conditionSeconds: Record<string, number>[];
  /** What the method could not do, or had to assume. */
  readonly warnings: string[];
  /** What else the method knows of the whole recording. */
  readonly details?: Details;
}

/** Each of Vigil's own methods allows `reusesArrays`, and is quicker with it. */
export interface DetectOptions extends Reuse {
  /** Each `A-B` or a label as recorded. By default, the method's own choice. */
  readonly channels?: readonly string[];
}

/** Finds seizures in a recording. `notes` holds the choices that the user should hear of. */
export async function detect<EventDetails extends object, Details extends object>(
  recording: Recording,
  method: Method<EventDetails, Details>,
  options: DetectOptions = {},
): Promise<DetectionResult<EventDetails, Details> & { readonly notes: string[] }> {
  const { source, blocks, notes } = playFor(recording, method, options.channels, options);
  const result = await detectInBlocks(blocks, [...source.channels], method, source.recordedRateHz);
  return { ...result, seconds: recording.seconds, notes };
}

/**
 * As `detect`, on blocks at the rate that `sourceFor` gives. After a gap it starts afresh, as the
 * band would.
 */
export async function detectInBlocks<EventDetails extends object, Details extends object>(
  blocks: AsyncIterable<ChannelBlock>,
  channels: string[],
  method: Method<EventDetails, Details>,
  recordedRateHz = method.rateHz,
): Promise<DetectionResult<EventDetails, Details>> {
  const source = sourceFor(method, channels, recordedRateHz);
  const conditionSeconds = channels.map(() => ({}));
  const warnings = rateWarnings(method, source);
  const result = { channels, events: [], unwatched: [], conditionSeconds, warnings };
  const unwatched: Unwatched[] = result.unwatched;
  const stretches: { startSeconds: number; details: Details }[] = [];

  let segment: { detector: Detector<EventDetails, Details>; startSeconds: number } | undefined;
  function finishSegment(): void {
    if (!segment) return;
    const { detector, startSeconds } = segment;
    const findings = detector.finish();
    addFindings(result, findings, startSeconds);
    if (findings.details) stretches.push({ startSeconds, details: findings.details });
  }

  let seconds = 0;
  for await (const { startSeconds, startsSegment, microvolts } of blocks) {
    if (startsSegment || !segment) {
      if (segment) {
        finishSegment();
        const duration = rounded(startSeconds - seconds);
        unwatched.push({ onset: rounded(seconds), duration, reason: 'not-recorded' });
      }
      segment = { detector: method.createDetector(channels.length, source), startSeconds };
    }
    segment.detector.push(microvolts);
    seconds = startSeconds + microvolts[0].length / source.rateHz;
  }
  finishSegment();
  if (stretches.length === 0) return { seconds: rounded(seconds), ...result };
  const details = method.joinDetails?.(stretches) ?? stretches[0].details;
  return { seconds: rounded(seconds), ...result, details };
}

function addFindings(
  result: Omit<DetectionResult, 'seconds'>,
  { detections, unwatched, conditionSeconds = [], warnings = [] }: Findings,
  startSeconds: number,
): void {
  for (const { onset, duration, alarmAt, channelIndices, convulsive, details } of detections) {
    result.events.push({
      onset: rounded(startSeconds + onset),
      duration: rounded(duration),
      alarmAt: rounded(startSeconds + alarmAt),
      channels: channelIndices.map((index) => result.channels[index]),
      ...(convulsive && { convulsive }),
      ...(details && { details }),
    });
  }
  for (const warning of warnings) {
    if (!result.warnings.includes(warning)) result.warnings.push(warning);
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
