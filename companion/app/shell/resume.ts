import { settings } from '../storage/settings.js';
import { Store } from './store.js';

export const hasResumeFailed = new Store(false);

/** A watch that was running when the page closed goes on, whichever view it opens at. */
export function resumeDuties(): void {
  const fail = (): void => {
    hasResumeFailed.set(true);
  };
  if (settings.value.watching) {
    import('../wearer/session.js').then(({ resumeWatch }) => resumeWatch()).catch(fail);
  }
  settings.follow(({ caregiving }) => {
    // Once loaded, it follows the settings by itself.
    if (caregiving) import('../caregiver/session.js').catch(fail);
  });
}
