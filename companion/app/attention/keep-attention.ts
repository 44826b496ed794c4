import { play, readySounder } from './sounder.js';
import { duties } from './standing.js';
import { keepAwake } from './wake-lock.js';

/** Makes the sounder and the wake lock follow the duties, for as long as the page lives. */
export function keepAttention(): void {
  duties.follow((all) => {
    keepAwake(all.length > 0);
    if (all.length > 0) readySounder();
    play(all.at(0)?.standing.sound ?? 'none');
  });
  // A page that is closed or reloaded cannot find the band again without a tap.
  addEventListener('beforeunload', (event) => {
    const isOnWatch = duties.value.some(
      ({ role, standing }) => role === 'wearer' && !standing.demoLabel,
    );
    if (isOnWatch) event.preventDefault();
  });
}
