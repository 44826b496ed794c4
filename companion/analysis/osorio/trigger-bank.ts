import { SAMPLE_RATE_HZ } from '../../../firmware/kernels/units.js';
import type { Findings, Unwatched } from '../detector.js';
import { noteUnwatched } from '../unwatched.js';
import { Flatness, Increments, WINDOW_SAMPLES } from './increments.js';
import { type Observer, SpanLog, type Trigger, type TriggerFactory } from './trigger.js';

export interface LoggedTrigger {
  readonly trigger: Trigger;
  readonly log: SpanLog;
}

/** Runs the same triggers on each channel by itself, and notes when there is nothing to see. */
export class TriggerBank {
  samples = 0;
  /** By channel, then in the order of the factories. */
  readonly triggers: LoggedTrigger[][];
  private readonly channels: { increments: Increments; flatness: Flatness; flatSeconds: number }[];
  private readonly blind: Unwatched[] = [];

  constructor(
    channelCount: number,
    factories: readonly TriggerFactory[],
    private readonly warmUpSamples: number,
    observerFor?: (channelIndex: number) => Observer,
  ) {
    this.channels = Array.from({ length: channelCount }, () => ({
      increments: new Increments(),
      flatness: new Flatness(),
      flatSeconds: 0,
    }));
    this.triggers = this.channels.map(({ increments }, channelIndex) =>
      factories.map((create) => {
        const log = new SpanLog(increments);
        return { log, trigger: create(log, observerFor?.(channelIndex)) };
      }),
    );
  }

  /** A second at a time, so that no trigger falls behind what `Increments` remembers. */
  push(microvolts: readonly Float64Array[]): void {
    for (let done = 0; done < microvolts[0].length;) {
      const count = Math.min(
        microvolts[0].length - done,
        WINDOW_SAMPLES - (this.samples % WINDOW_SAMPLES),
      );
      this.channels.forEach((channel, index) => {
        const part = microvolts[index].subarray(done, done + count);
        const increments = channel.increments.push(part);
        for (const increment of increments) channel.flatness.push(increment);
        for (const { trigger } of this.triggers[index]) trigger.push(increments, part);
      });
      done += count;
      this.samples += count;
      if (this.samples % WINDOW_SAMPLES === 0) this.endSecond();
    }
  }

  finish(): Pick<Findings, 'unwatched' | 'conditionSeconds'> {
    for (const { trigger, log } of this.triggers.flat()) {
      trigger.finish?.();
      log.close(this.samples);
    }
    const duration = Math.min(this.warmUpSamples, this.samples) / SAMPLE_RATE_HZ;
    return {
      unwatched: [{ onset: 0, duration, reason: 'warming-up' }, ...this.blind],
      conditionSeconds: this.channels.map(({ flatSeconds }) => ({ flat: flatSeconds })),
    };
  }

  private endSecond(): void {
    const flat = this.channels.filter(({ flatness }) => flatness.endSecond());
    for (const channel of flat) channel.flatSeconds++;
    const start = Math.max(this.samples - WINDOW_SAMPLES, this.warmUpSamples);
    if (flat.length < this.channels.length || start >= this.samples) return;
    noteUnwatched(this.blind, start / SAMPLE_RATE_HZ, this.samples / SAMPLE_RATE_HZ, 'cannot-see');
  }
}
