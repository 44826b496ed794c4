import { SAMPLE_RATE_HZ } from '../../../firmware/kernels/signal/units.js';
import type { Detection, Features, Method } from '../detector.js';
import { LEAST_RECORDED_RATE_HZ } from './increments.js';
import type { TriggerFactory } from './trigger.js';
import { TriggerBank } from './trigger-bank.js';

/** A detection on one channel, in samples. */
export interface ChannelSpan {
  readonly onset: number;
  readonly end: number;
  readonly knownAt: number;
  readonly channelIndex: number;
}

/** An event lasts for as long as any channel detects, and is known when the first of them is. */
export function joinSpans(spans: readonly ChannelSpan[]): Detection[] {
  const events: { onset: number; end: number; knownAt: number; channels: Set<number> }[] = [];
  for (const { onset, end, knownAt, channelIndex } of spans.toSorted((a, b) => a.onset - b.onset)) {
    if (onset > (events.at(-1)?.end ?? -1))
      events.push({ onset, end, knownAt, channels: new Set() });
    const event = events[events.length - 1];
    event.end = Math.max(event.end, end);
    event.knownAt = Math.min(event.knownAt, knownAt);
    event.channels.add(channelIndex);
  }
  return events.map(({ onset, end, knownAt, channels }) => ({
    onset: onset / SAMPLE_RATE_HZ,
    duration: (end - onset) / SAMPLE_RATE_HZ,
    alarmAt: knownAt / SAMPLE_RATE_HZ,
    channelIndices: [...channels].sort((a, b) => a - b),
  }));
}

interface TriggerDesign {
  readonly name: string;
  readonly warmUpSamples: number;
  /** What its observer hears. */
  readonly columns: readonly string[];
  readonly createTrigger: TriggerFactory;
}

/** The method that runs one trigger on each channel. */
export const triggerMethod = (design: TriggerDesign): Method => ({
  name: design.name,
  rateHz: SAMPLE_RATE_HZ,
  leastRecordedRateHz: LEAST_RECORDED_RATE_HZ,
  maxChannels: Infinity,
  features: triggerFeatures(design),
  createDetector(channelCount) {
    const bank = new TriggerBank(channelCount, [design.createTrigger], design.warmUpSamples);
    return {
      push(microvolts) {
        bank.push(microvolts);
      },
      finish() {
        const watch = bank.finish();
        const spans = bank.triggers.flatMap(([{ trigger, log }], channelIndex) =>
          log.spans.map(({ onset, end }) => ({
            onset,
            end,
            knownAt: trigger.knownAt(onset),
            channelIndex,
          })),
        );
        return { detections: joinSpans(spans), ...watch };
      },
    };
  },
});

/** Channels settle at different times, so a row waits until every channel has its own. */
const triggerFeatures = ({ columns, createTrigger }: TriggerDesign): Features => ({
  columns,
  createExtractor({ channels }, emit) {
    const queues = channels.map((): { seconds: number; values: number[] }[] => []);
    const bank = new TriggerBank(
      channels.length,
      [createTrigger],
      0,
      (channelIndex) => (sample, values) => {
        queues[channelIndex].push({ seconds: sample / SAMPLE_RATE_HZ, values });
        if (queues.some((queue) => queue.length === 0)) return;
        queues.forEach((queue, index) => {
          emit({ ...queue[0], channelIndex: index });
          queue.shift();
        });
      },
    );
    return {
      push(microvolts) {
        bank.push(microvolts);
      },
      finish() {
        bank.finish();
        return [];
      },
    };
  },
});
