import type { BandEvent } from './events.js';

/** More than the band's log holds, since a band with failing flash can replay all of it. */
const REMEMBERED_IDS = 2048;

/** Hands each event to its keeper once, in order, however often the band sends it. */
export class EventInbox {
  private readonly storedIds: Set<string>;
  private isBusy = false;

  constructor(
    private readonly store: (event: BandEvent) => void | Promise<void>,
    storedIds: Iterable<string> = [],
  ) {
    this.storedIds = new Set(storedIds);
  }

  /**
   * Whether the event is now stored, so that the band may be told. While one is being stored others
   * are turned away, and the band sends them again.
   */
  async receive(event: BandEvent): Promise<boolean> {
    if (this.storedIds.has(event.id)) return true;
    if (this.isBusy) return false;
    this.isBusy = true;
    try {
      await this.store(event);
    } finally {
      this.isBusy = false;
    }
    this.storedIds.add(event.id);
    for (const oldest of this.storedIds) {
      if (this.storedIds.size <= REMEMBERED_IDS) break;
      this.storedIds.delete(oldest);
    }
    return true;
  }
}
