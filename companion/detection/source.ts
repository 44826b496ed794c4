import { VigilError } from '../support/errors.js';
import { hertz } from '../support/phrases.js';
import { type ChannelBlock, streamChannels } from '../recording/channel-stream.js';
import { recordedRateOf, selectChannels } from '../recording/montage.js';
import type { Recording } from '../recording/recording.js';
import type { Reuse } from '../signal/scratch.js';
import type { Method, Source } from './detector.js';

/** How a method is to be given these channels. Too many are refused. */
export function sourceFor(
  method: Method,
  channels: readonly string[],
  recordedRateHz = method.rateHz,
): Source {
  if (channels.length > method.maxChannels) {
    const limit = `${method.name} takes at most ${method.maxChannels} channels`;
    throw new VigilError('invalid-option', `${limit}, not ${channels.length}`);
  }
  return { channels, recordedRateHz, rateHz: method.rateFor?.(recordedRateHz) ?? method.rateHz };
}

export function rateWarnings(method: Method, { recordedRateHz }: Source): string[] {
  const { name, leastRecordedRateHz = 0 } = method;
  if (recordedRateHz >= leastRecordedRateHz) return [];
  const rates = `${hertz(leastRecordedRateHz)} or more, and is less sure at ${hertz(recordedRateHz)}`;
  return [`${name} is made for ${rates}`];
}

/** A recording as a method reads it. `notes` holds the choices that the user should hear of. */
export function playFor(
  recording: Recording,
  method: Method,
  requestedChannels?: readonly string[],
  reuse?: Reuse,
): { source: Source; blocks: AsyncIterable<ChannelBlock>; notes: string[] } {
  const { derivations, notes } = selectChannels(
    recording,
    requestedChannels,
    method.defaultChannels,
  );
  const channels = derivations.map(({ label }) => label);
  const source = sourceFor(method, channels, recordedRateOf(recording, derivations));
  return { source, blocks: streamChannels(recording, derivations, source.rateHz, reuse), notes };
}
