import type { Condition } from './coverage.js';
import { type Alert, isCause, isMinor, isPause } from './messages.js';
import { rankOf } from './quota.js';
import type { SavedOutbox } from './saved-state.js';

const MOST_NEWS_WAITING = 50;
/** Not gaps of the band's, but a recovery is owed after them too. */
const SILENT = 'relay-silent';
const STOPPED = 'relay-stopped';

export const isFirstAlarm = ({ kind, repeat }: Alert): boolean => isCause(kind) && !repeat;

/** What one destination is still owed. An alarm leaves only by being delivered. */
export class Outbox {
  constructor(private readonly saved: SavedOutbox) {}

  add(alert: Alert): void {
    // Whatever is newer about an alarm makes a reminder needless, and so does the unsent alarm.
    const isOutdated = (old: Alert): boolean =>
      (old.repeat !== undefined && alert.alarmId !== undefined && alert.kind !== 'ended') ||
      (old.kind === 'test' && alert.kind === 'test');
    const queue = this.saved.queue.filter((old) => !isOutdated(old));
    if (!alert.repeat || !queue.some(isFirstAlarm)) queue.push(alert);
    const surplus = queue.filter((old) => rankOf(old) === 'news').slice(0, -MOST_NEWS_WAITING);
    this.saved.queue = queue.filter((old) => !surplus.includes(old));
  }

  /** In the order of sending: alarms, then a change of condition, then the rest by age. */
  waiting(condition: Condition | undefined): Alert[] {
    const { queue } = this.saved;
    const change = condition && this.changeTo(condition);
    return [
      ...queue.filter(({ kind }) => isCause(kind)),
      ...(change ? [change] : []),
      ...queue.filter(({ kind }) => !isCause(kind)),
    ];
  }

  markDelivered({ id, kind, gaps = [] }: Alert): void {
    const { saved } = this;
    saved.queue = saved.queue.filter((alert) => alert.id !== id);
    if (kind === 'fault') {
      saved.toldGaps = [...new Set([...saved.toldGaps.filter((gap) => !isPause(gap)), ...gaps])];
    } else if (kind === 'paused' || kind === 'recovery') saved.toldGaps = [...gaps];
    else if (kind === 'stopped') saved.toldGaps = [STOPPED];
  }

  /** The dead-man alert has gone out, so whatever holds now is news. */
  markSilenced(): void {
    this.saved.toldGaps = [SILENT];
  }

  /** Worked out afresh and never queued, so that a fault long since mended wakes nobody. */
  private changeTo({ id, gaps, since }: Condition): Alert | undefined {
    const { toldGaps } = this.saved;
    if (!gaps.every((gap) => toldGaps.includes(gap))) {
      return { id, kind: gaps.every(isPause) ? 'paused' : 'fault', at: since, gaps: [...gaps] };
    }
    // A minor gap can last for days. If it held the recovery back, the next fault would be no news.
    const isRecovery = gaps.every(isMinor) && toldGaps.length > gaps.length;
    return isRecovery
      ? { id: `${id}-back`, kind: 'recovery', at: since, gaps: [...gaps] }
      : undefined;
  }
}
