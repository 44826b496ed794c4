/** A page that is being reloaded lets go within this. */
const PATIENCE_MILLISECONDS = 3000;

let claim: Promise<boolean> | undefined;

/**
 * Two tabs on watch would share one outbox, and cancel each other's dead-man alert. The first to
 * ask has the watch until it is closed. Holding a lock also keeps Chrome from freezing the tab.
 */
export function claimWatch(): Promise<boolean> {
  if (!('locks' in navigator)) return Promise.resolve(true);
  return (claim ??= new Promise((resolve) => {
    const ask = (options: LockOptions): Promise<unknown> =>
      navigator.locks.request('vigil-watch', options, (lock) => {
        if (!lock) return ask({ signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) });
        resolve(true);
        return new Promise(() => undefined);
      });
    ask({ ifAvailable: true }).catch((error: unknown) => {
      claim = undefined;
      // Where storage is forbidden so are locks, and that must not keep a band from being watched.
      resolve(error instanceof DOMException && error.name === 'SecurityError');
    });
  }));
}
