import type { Annotation } from '../recording.js';
import { DURATION_START, TEXT_END } from './annotations.js';

const utf8 = new TextEncoder();
const LIST_END = `${TEXT_END}\0`;
const ELLIPSIS = '…';

const decimal = (seconds: number): string => seconds.toFixed(9).replace(/\.?0+$/, '');
const signed = (seconds: number): string => (seconds < 0 ? '-' : '+') + decimal(Math.abs(seconds));

/** A time-stamped annotation list of one text (EDF+ 2.2.2), cut short if it cannot fit. */
export function encodeAnnotation(
  { onsetSeconds, durationSeconds, text }: Annotation,
  maxBytes = Infinity,
): Uint8Array {
  const duration = durationSeconds > 0 ? DURATION_START + decimal(durationSeconds) : '';
  // Of the control characters, only tabs and line ends are allowed.
  const list = signed(onsetSeconds) + duration + TEXT_END + text.replace(/[^\P{Cc}\t\r\n]/gu, ' ');
  const whole = utf8.encode(list + LIST_END);
  if (whole.length <= maxBytes) return whole;
  const room = new Uint8Array(maxBytes - utf8.encode(ELLIPSIS + LIST_END).length);
  return utf8.encode(list.slice(0, utf8.encodeInto(list, room).read) + ELLIPSIS + LIST_END);
}

/** Annotations that wait for a record. Any record may hold any of them, so each takes the first. */
export class AnnotationQueue {
  private lists: Uint8Array[] = [];
  private next = 0;

  get isEmpty(): boolean {
    return this.next === this.lists.length;
  }

  add(list: Uint8Array): void {
    this.lists.push(list);
  }

  /** How many records, each with this much room, would hold all that wait and one more. */
  recordsNeeded(roomBytes: number, moreBytes: number): number {
    let [records, used] = [1, 0];
    for (const bytes of [...this.lists.slice(this.next).map(({ length }) => length), moreBytes]) {
      if (used + bytes > roomBytes) [records, used] = [records + 1, 0];
      used += bytes;
    }
    return records;
  }

  /** Fills a record's annotation signal: its time stamp (EDF+ 2.2.4), then all that fit. */
  fill(slot: Uint8Array, onsetSeconds: number): void {
    let used = utf8.encodeInto(signed(onsetSeconds) + TEXT_END + LIST_END, slot).written;
    while (!this.isEmpty && used + this.lists[this.next].length <= slot.length) {
      slot.set(this.lists[this.next], used);
      used += this.lists[this.next++].length;
    }
    if (this.isEmpty) [this.lists, this.next] = [[], 0];
  }
}
