import type { BandFault, BandStatus } from '../headband/status.js';
import { isMinor } from './messages.js';

export type WatchState =
  'watching' | 'no-contact' | 'charging' | 'warming-up' | 'no-signal' | BandFault;

/** Whether a seizure could be seen at this moment, or why not. A night's summary adds these up. */
export function watchStateOf(status: BandStatus | undefined): WatchState {
  if (!status) return 'no-contact';
  if (status.state === 'charging' || status.state === 'warming-up') return status.state;
  // The band waits before it calls a lost signal a fault, and sees nothing meanwhile.
  const canSee = status.channels.some(({ isUsable }) => isUsable);
  return status.faults.find((fault) => !isMinor(fault)) ?? (canSee ? 'watching' : 'no-signal');
}
