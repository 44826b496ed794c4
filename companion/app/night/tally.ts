import { watchStateOf } from '../../alerts/watching.js';
import type { BandStatus } from '../../headband/status.js';
import type { Settings } from '../storage/settings.js';

export type Tally = NonNullable<Settings['lastWatch']>;

/** A longer step is time in which the page was frozen or closed. */
const LONGEST_STEP_SECONDS = 5;

/** `status` is undefined unless it is fresh. */
export function tallied(tally: Tally, status: BandStatus | undefined, now: number): Tally {
  const seconds = now - tally.endedAt;
  const isWatched =
    watchStateOf(status) === 'watching' && seconds > 0 && seconds <= LONGEST_STEP_SECONDS;
  return {
    ...tally,
    endedAt: now,
    watchedSeconds: tally.watchedSeconds + (isWatched ? seconds : 0),
  };
}
