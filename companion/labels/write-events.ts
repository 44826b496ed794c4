import { byOnset, type SeizureEvent } from './events.js';

export interface EventsToWrite {
  /** The recording's length. */
  readonly seconds: number;
  /** The recording's start by its own clock, as `YYYY-MM-DDTHH:MM:SS`. */
  readonly startTime?: string | null;
  readonly channels: readonly string[];
  /** An event that names no channels of its own gets all of them. */
  readonly events: readonly (SeizureEvent & { readonly channels?: readonly string[] })[];
}

const HEADER = 'onset duration eventType confidence channels dateTime recordingDuration'.split(' ');
const MISSING = 'n/a';
/** The shortest duration that two decimals can tell from none. */
const SHORTEST_SECONDS = 0.01;

/** A SzCORE event file: exactly its seven columns, and one `bckg` row if there is no event. */
export function formatEventsTsv({ seconds, startTime, channels, events }: EventsToWrite): string {
  const dateTime = startTime?.slice(0, 19).replace('T', ' ') ?? MISSING;
  const list = (labels: readonly string[]): string =>
    labels.join(',').replace(/[\t\r\n"]/g, ' ') || MISSING;
  const row = ({ onset, duration }: SeizureEvent, type: string, where: string): string[] => [
    onset.toFixed(2),
    Math.max(duration, SHORTEST_SECONDS).toFixed(2),
    type,
    MISSING,
    where,
    dateTime,
    seconds.toFixed(2),
  ];
  const rows =
    events.length === 0
      ? [row({ onset: 0, duration: seconds }, 'bckg', MISSING)]
      : events.toSorted(byOnset).map((event) => row(event, 'sz', list(event.channels ?? channels)));
  return [HEADER, ...rows].map((cells) => `${cells.join('\t')}\n`).join('');
}
