// What the hub saw in the last week, for the morning's summary.
import * as z from 'zod/mini';
import { type Alert, parseJson } from '../../alerts/messages.js';
import { watchStateOf } from '../../alerts/watching.js';
import type { BandStatus } from '../../headband/status.js';
import { DAY_SECONDS } from '../../support/time-units.js';

const VERSION = 1;
const KEPT_NIGHTS = 7;
/** Nights run from this hour to the same the next day, so that no alarm falls between two. */
const EVENING_HOUR = 18;
export const SAMPLE_SECONDS = 5;
/** A shorter gap is left out of the time watched, but gets no line of its own. */
const LISTED_GAP_SECONDS = 60;

const spanSchema = z.object({ from: z.number(), to: z.number(), state: z.string() });
const noteSchema = z.object({
  at: z.number(),
  kind: z.string(),
  seconds: z.optional(z.number()),
  name: z.optional(z.string()),
});
const nightsSchema = z.object({
  version: z.literal(VERSION),
  spans: z.array(spanSchema),
  notes: z.array(noteSchema),
});
export type Span = z.infer<typeof spanSchema>;
export type Note = z.infer<typeof noteSchema>;
export type Nights = z.infer<typeof nightsSchema>;

export interface Night {
  readonly beginsAt: number;
  readonly watchedSeconds: number;
  /** From when the band was first watching to when it last was. */
  readonly watch: { from: number; to: number } | undefined;
  readonly gaps: readonly Span[];
  readonly notes: readonly Note[];
}

export function parseNights(text: string | undefined): Nights {
  if (text === undefined) return { version: VERSION, spans: [], notes: [] };
  const nights = parseJson(nightsSchema, text);
  if (!nights) throw new Error('the summary of past nights is damaged, or from a newer Vigil');
  return nights;
}

/** Call it at least every `SAMPLE_SECONDS`. Time that no call covers was not watched. */
export function addSample(nights: Nights, status: BandStatus | undefined, now: number): void {
  const state = watchStateOf(status);
  const to = Math.floor(now);
  const last = nights.spans.at(-1);
  const isJoined = last && to >= last.to && to - last.to <= 3 * SAMPLE_SECONDS;
  if (isJoined && last.state === state) {
    last.to = to;
    return;
  }
  const oldest = now - (KEPT_NIGHTS + 1) * DAY_SECONDS;
  nights.notes = nights.notes.filter(({ at }) => at > oldest);
  // After the clock was set back, the same minutes must not count twice.
  nights.spans = nights.spans
    .filter((span) => span.to > oldest && span.from < to)
    .map((span) => ({ ...span, to: Math.min(span.to, to) }));
  nights.spans.push({ from: isJoined ? last.to : to, to, state });
}

export function addAlert(nights: Nights, alert: Alert, now: number): void {
  const { kind, at, seconds, caregiverName: name } = alert;
  nights.notes.push({ at: at ?? Math.floor(now), kind, seconds, name });
}

function eveningBefore(unixSeconds: number): number {
  const date = new Date(unixSeconds * 1000);
  if (date.getHours() < EVENING_HOUR) date.setDate(date.getDate() - 1);
  return date.setHours(EVENING_HOUR, 0, 0, 0) / 1000;
}

/** The newest first, back to the first of which anything is known. */
export function summarise(nights: Nights, now: number): Night[] {
  const knownFrom = Math.min(
    now,
    nights.spans.at(0)?.from ?? now,
    ...nights.notes.map(({ at }) => at),
  );
  const all: Night[] = [];
  for (let end = Infinity; end > knownFrom && all.length < KEPT_NIGHTS;) {
    const begin = eveningBefore(Math.min(now, end - 1));
    all.push(nightOf(nights, begin, end));
    end = begin;
  }
  return all;
}

function nightOf({ spans, notes }: Nights, begin: number, end: number): Night {
  const within = (from: number, to: number): Span[] =>
    spans
      .map((span) => ({ ...span, from: Math.max(span.from, from), to: Math.min(span.to, to) }))
      .filter((span) => span.to > span.from);
  const watched = within(begin, end).filter(({ state }) => state === 'watching');
  const gaps = watched.slice(1).flatMap(({ from: to }, index) => {
    const from = watched[index].to;
    if (to - from < LISTED_GAP_SECONDS) return [];
    const causes = within(from, to);
    const off = { from: from + totalSeconds(causes), to, state: 'hub-off' };
    const longest = [...causes, off].sort((a, b) => totalSeconds([b]) - totalSeconds([a]))[0];
    return [{ from, to, state: longest.state }];
  });
  const last = watched.at(-1);
  return {
    beginsAt: begin,
    watchedSeconds: totalSeconds(watched),
    watch: last && { from: watched[0].from, to: last.to },
    gaps,
    notes: notes.filter(({ at }) => at >= begin && at < end),
  };
}

const totalSeconds = (spans: readonly Span[]): number =>
  spans.reduce((sum, { from, to }) => sum + to - from, 0);
