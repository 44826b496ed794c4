import { SLACK_SECONDS } from '../../labels/scoring/parameters.js';
import { meanOf } from '../../signal/measures.js';
import type { Detection } from '../detector.js';
import type { Recipe } from './recipe.js';

/**
 * Turns the scores of successive windows into events. A channel alarms once it has been ictal for
 * `alarmSeconds` without a break, and alarms that touch or overlap are one event.
 */
export class AlarmRule {
  private readonly events: { onset: number; end: number; alarmAt: number; on: Set<number> }[] = [];
  /** For each channel, when its present run of ictal windows began. */
  private readonly runStarts: (number | undefined)[] = [];

  constructor(
    private readonly recipe: Pick<Recipe, 'alarmSeconds' | 'joinsChannels'>,
    private readonly threshold: number,
  ) {}

  /** `scores` holds NaN for a channel that is flat. */
  push(startSeconds: number, endSeconds: number, scores: Float64Array): void {
    const { recipe, threshold, runStarts, events } = this;
    const headAgrees = !recipe.joinsChannels || meanOfLive(scores) > threshold;
    for (let channel = 0; channel < scores.length; channel++) {
      if (!(headAgrees && scores[channel] > threshold)) {
        runStarts[channel] = undefined;
        continue;
      }
      const onset = (runStarts[channel] ??= startSeconds);
      if (endSeconds - onset < recipe.alarmSeconds - SLACK_SECONDS) continue;
      const last = events.at(-1);
      if (last && onset <= last.end + SLACK_SECONDS) {
        last.end = endSeconds;
        last.on.add(channel);
      } else {
        events.push({ onset, end: endSeconds, alarmAt: endSeconds, on: new Set([channel]) });
      }
    }
  }

  get detections(): Detection[] {
    return this.events.map(({ onset, end, alarmAt, on }) => ({
      onset,
      duration: end - onset,
      alarmAt,
      channelIndices: [...on].sort((a, b) => a - b),
    }));
  }
}

export const meanOfLive = (scores: Float64Array): number =>
  meanOf(scores.filter((score) => !Number.isNaN(score)));
