import { type Description, OPENING_SECONDS } from '../../reading/describe.js';
import { samplesIn } from '../../reading/excerpts.js';
import { between, endOf, type Span, totalSeconds } from '../../support/spans.js';
import {
  hasAlarm,
  isNear,
  isSeizureLike,
  type ReviewEvent,
  speaksOfSeizure,
  supports,
} from '../events.js';
import { STRIP_SECONDS } from '../examples.js';
import { fittingMicrovolts } from '../figures/traces.js';
import { shortened } from '../format.js';
import { type Content, type Tag, tag } from '../markup.js';
import type { DrawnEvent } from '../report.js';
import { link, note, sentences, sheet, table } from './parts.js';
import { strip, traces } from './strips.js';
import { drawingOf, isRejected, momentIn, readerSaid, settingSaid, type View } from './view.js';

const BEFORE_SIGN_SECONDS = 5;
/** A first sign that is less early than this is the detection's own onset. */
const EARLIER_SECONDS = 2;
const MAX_LISTED_EVENTS = 100;

const drawnAs = ({ drawn }: View, event: ReviewEvent): DrawnEvent | undefined =>
  drawn.find((own) => own.event === event);

export const eventId = ({ events }: View, event: ReviewEvent): string =>
  `event-${events.indexOf(event) + 1}`;

/**
 * Whether an event belongs before the appendix. The research methods agree on most large artifacts,
 * so their word counts only for a rhythm that lasts as long as a seizure does.
 */
export const isWorthReading = (view: View, event: ReviewEvent): boolean =>
  isSeizureLike(event) ||
  (event.methods.length > 1 &&
    event.duration >= 10 &&
    drawnAs(view, event)?.description?.look === 'rhythmic');

function causeOf({ text: { event: words }, marks, opinions }: View, event: ReviewEvent): string {
  const { methods, duration } = event;
  const mark = event.isMarked && marks.find((own) => isNear(own, event) && speaksOfSeizure(own));
  const noted = mark && words.noted(shortened(mark.text, 60));
  const isConvulsive = opinions.alarm.events.some((own) => own.convulsive && supports(own, event));
  if (hasAlarm(event))
    return sentences(words.alarm(duration), isConvulsive && words.convulsive, noted);
  if (noted) return sentences(noted, words.noAlarm);
  return methods.length > 1 ? words.agreed(methods.length, duration) : words.lone(duration);
}

function lookOf(
  { text: { event: words } }: View,
  event: ReviewEvent,
  description: Description,
  burstSeconds: number,
): string {
  const { whole, opening, look, hasBaseline, firstSignSeconds } = description;
  // Unless the alarm found a rhythm there, any place would be that of the background.
  if (look === 'unchanged' && !hasAlarm(event)) return words.looks.unchanged;
  const lead = event.onset - firstSignSeconds;
  // In spike-wave the tallest peak is often a harmonic, so its burst gives the frequency instead.
  const hasHz = look !== 'irregular' && 2 * burstSeconds <= event.duration;
  const hasMoved =
    event.duration > OPENING_SECONDS &&
    JSON.stringify(opening.place) !== JSON.stringify(whole.place);
  return sentences(
    hasHz ? words.strongest(whole) : words.largest(whole),
    hasBaseline && hasHz && hasMoved && words.opening(opening),
    look !== 'rhythmic' && words.looks[look],
    lead >= EARLIER_SECONDS && words.firstSign(lead),
    !hasBaseline && words.noBaseline,
  );
}

/** Why an event was raised, and what it looks like. */
export function accountOf(view: View, event: ReviewEvent): string {
  const description = drawnAs(view, event)?.description;
  const bursts = view.bursts
    .filter((burst) => supports(burst, event))
    .sort((a, b) => b.duration - a.duration);
  return sentences(
    causeOf(view, event),
    settingSaid(view, event),
    description && lookOf(view, event, description, totalSeconds(bursts)),
    bursts.length > 0 && view.text.bursts.summary(bursts.length, bursts[0].duration, bursts[0].hz),
    event.duration > 0 && endOf(event) > view.recording.seconds - 1 && view.text.event.cutOff,
    readerSaid(view, 'seizure', event),
  );
}

/** The start first. Each later one is drawn only if it shows more. */
export function eventStrips(view: View, { event, excerpt, description }: DrawnEvent): Content[] {
  const { channels } = drawingOf(view).montage;
  const words = view.text.event;
  const from = (seconds: number): Span => ({
    onset: Math.max(excerpt.onset, Math.min(Math.floor(seconds), endOf(excerpt) - STRIP_SECONDS)),
    duration: STRIP_SECONDS,
  });
  const opening = from((description?.firstSignSeconds ?? event.onset) - BEFORE_SIGN_SECONDS);
  const whole = between(Math.max(excerpt.onset, opening.onset - STRIP_SECONDS), endOf(excerpt));
  const fitted = (span: Span): number => fittingMicrovolts(samplesIn(excerpt, span), channels);
  const draw = (title: string, span: Span, detail: number): Tag =>
    strip(
      view,
      title,
      // At the scale of a seizure's height, its onset would look flat.
      traces(view, excerpt, span, {
        events: [event],
        detail,
        rowMicrovolts: Math.min(fitted(whole), fitted(span)),
      }),
    );

  const shownEnd = Math.min(endOf(event), endOf(excerpt));
  // An early first sign may be an artifact, and must not push the event itself out of sight.
  const isEarly = endOf(opening) < event.onset + BEFORE_SIGN_SECONDS;
  const next = isEarly
    ? from(Math.max(endOf(opening), event.onset - BEFORE_SIGN_SECONDS))
    : opening;
  const later = from(Math.max(endOf(next), (event.onset + shownEnd - STRIP_SECONDS) / 2));
  return [
    draw(words.start, opening, 1.6),
    next.onset > opening.onset && draw(words.next, next, 1.6),
    shownEnd > endOf(next) + BEFORE_SIGN_SECONDS && draw(words.later, later, 1.6),
    shownEnd > endOf(opening) &&
      draw(
        endOf(event) > endOf(excerpt) ? words.first(shownEnd - event.onset) : words.whole,
        whole,
        0.8,
      ),
  ];
}

export const eventTitle = (view: View, event: ReviewEvent): string =>
  view.text.event.title(view.events.indexOf(event) + 1, momentIn(view, event.onset));

export const eventSheet = (view: View, drawn: DrawnEvent): Tag =>
  sheet(
    eventId(view, drawn.event),
    eventTitle(view, drawn.event),
    tag('p', { class: 'opening' }, accountOf(view, drawn.event)),
    eventStrips(view, drawn).slice(0, isRejected(view, 'seizure', drawn.event) ? 1 : undefined),
  );

export function eventsTable(
  view: View,
  events: readonly ReviewEvent[],
  most = MAX_LISTED_EVENTS,
): Content {
  const { text } = view;
  const listed = events.slice(0, most);
  const drawn = events.filter((event) => drawnAs(view, event));
  return [
    table(
      text.events.columns,
      listed.map((event) => {
        const name = text.event.name(view.events.indexOf(event) + 1);
        return [
          drawn.includes(event) ? link(eventId(view, event), name) : name,
          momentIn(view, event.onset),
          accountOf(view, event),
        ];
      }),
    ),
    note(text.events.count(events.length, listed.length, drawn.length)),
  ];
}
