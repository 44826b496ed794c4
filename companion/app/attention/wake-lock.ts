import { Store } from '../shell/store.js';

/** The browser has no wake lock, or refused it, as it does to save a low battery. */
export const isWakeLockRefused = new Store(false);

let isWanted = false;
let lock: WakeLockSentinel | undefined;
let turn = Promise.resolve();

export function keepAwake(wanted: boolean): void {
  if (wanted === isWanted) return;
  isWanted = wanted;
  review();
}

// A lock is dropped whenever the page is hidden.
document.addEventListener('visibilitychange', review);

function review(): void {
  turn = turn.then(takeOrRelease).catch(() => {
    isWakeLockRefused.set(isWanted);
  });
}

async function takeOrRelease(): Promise<void> {
  if (!isWanted) {
    isWakeLockRefused.set(false);
    await lock?.release();
  } else if (lock?.released !== false && document.visibilityState === 'visible') {
    lock = await navigator.wakeLock.request('screen');
    lock.addEventListener('release', review);
    isWakeLockRefused.set(false);
  }
}
