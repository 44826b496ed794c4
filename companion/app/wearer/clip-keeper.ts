import { type Entry, lastKnownAt } from '../diary/entry.js';
import { saveClip } from '../diary/store.js';
import { KEPT_SECONDS, type LiveBuffer } from './live-buffer.js';

/** The detector needs this long to learn the background, when it is trained on the clip. */
const LEAD_IN_SECONDS = 120;
const TAIL_SECONDS = 30;
/** Short enough that a clip's start is still in the buffer when its end is saved. */
const LONGEST_SECONDS = KEPT_SECONDS - 180;
const SAVE_EVERY_SECONDS = 10;

/** Saves the EEG around entries as it comes, so that little is lost if the page dies. */
export class ClipKeeper {
  private readonly open = new Map<string, { entry: Entry; savedAt: number }>();

  constructor(
    private readonly buffer: LiveBuffer,
    private readonly labelsOf: (channelCount: number) => readonly string[],
  ) {}

  follow(entry: Entry): void {
    if (entry.isTimeKnown) this.open.set(entry.id, { entry, savedAt: -Infinity });
  }

  /** Saves what is due or, with `isLast`, all that there is. */
  async save(now: number, isLast = false): Promise<void> {
    for (const [id, open] of [...this.open]) {
      if (!isLast && now - open.savedAt < SAVE_EVERY_SECONDS) continue;
      open.savedAt = now;
      const { entry } = open;
      const fromAt = entry.at - LEAD_IN_SECONDS;
      const endAt = entry.seizures.at(-1)?.seconds === null ? Infinity : lastKnownAt(entry);
      const toAt = Math.min(endAt + TAIL_SECONDS, fromAt + LONGEST_SECONDS);
      if (now > toAt) this.open.delete(id);
      // A late event must not replace a whole clip with what is left of it.
      if (now - fromAt >= KEPT_SECONDS) continue;
      const stretches = this.buffer.cut(fromAt, toAt);
      if (stretches.length === 0) continue;
      await saveClip(id, { channels: this.labelsOf(stretches[0].steps.length), stretches });
    }
  }
}
