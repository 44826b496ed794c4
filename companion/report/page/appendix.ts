// The papers' methods and their pictures.
import { endOf, joined, overlapSeconds, totalSeconds } from '../../support/spans.js';
import { isNotable, type ReviewEvent, supports } from '../events.js';
import { headMapFigure } from '../figures/head-map.js';
import { recurrenceFigure } from '../figures/recurrence.js';
import { methodsTimeline } from '../figures/timeline.js';
import { elapsed, shortened } from '../format.js';
import type { HeadNetworks } from '../head-networks.js';
import { type Content, type Tag, tag } from '../markup.js';
import { REVIEW_METHODS, type ReviewMethod } from '../review-methods.js';
import { type RecurrenceStages, STAGE_SECONDS } from '../recurrence-stages.js';
import type { DrawnEvent } from '../report.js';
import type { ReportText } from '../text.js';
import { wordWarnings } from '../warnings.js';
import { watchedShare } from '../watched.js';
import {
  accountOf,
  eventId,
  eventsTable,
  eventStrips,
  eventTitle,
  isWorthReading,
} from './event.js';
import { warningsList } from './limits.js';
import { figure, note, sentences, sheet, table } from './parts.js';
import type { View } from './view.js';

const MAX_LISTED_EVENTS = 20;

function verdictOf({ opinions, text }: View, event: ReviewEvent, method: ReviewMethod): Content[] {
  const words = text.appendix;
  const { events, unwatched } = opinions[method];
  const own = events.filter((found) => supports(found, event));
  if (own.length === 0) {
    const wasBlind = unwatched.some((span) => overlapSeconds(span, event) > 0);
    return [method, wasBlind ? words.partlyJudged : words.noDetection, ''];
  }
  const end = own.reduce((latest, found) => Math.max(latest, endOf(found)), 0);
  const channels = [...new Set(own.flatMap((found) => found.channels))];
  return [
    tag('strong', {}, method),
    sentences(
      words.detects(elapsed(own[0].onset), elapsed(end)),
      method === 'alarm' && words.sounds(elapsed(own[0].alarmAt)),
    ),
    channels.length > 6
      ? `${channels.length} / ${opinions[method].channels.length}`
      : shortened(channels.join(', '), 120),
  ];
}

function describeOrigin({ localisation }: HeadNetworks, words: ReportText['network']): string {
  if (!localisation) return words.undetected;
  if (localisation.type === 'generalised') return words.widespread;
  return localisation.origin ? words.origin(localisation.origin.region) : words.noOrigin;
}

function networkPart(head: HeadNetworks | undefined, words: ReportText['network']): Content {
  if (!head) return note(words.absent);
  const { nodes, onset, correlationEdges, distanceEdges, powers, localisation } = head;
  const origin = localisation?.origin;
  const [correlation, { sides }] = [words.correlation(elapsed(onset)), words];
  return tag(
    'div',
    { class: 'panels' },
    figure(
      headMapFigure({ label: correlation, sides, nodes, edges: correlationEdges, powers, origin }),
      correlation,
    ),
    figure(
      headMapFigure({ label: words.distance, sides, nodes, edges: distanceEdges }),
      words.distance,
    ),
    tag(
      'div',
      {},
      tag('p', {}, sentences(describeOrigin(head, words), origin?.connectedAtRest && words.doubt)),
      note(words.caution),
    ),
  );
}

function recurrencePart(
  recurrence: RecurrenceStages | undefined,
  words: ReportText['recurrence'],
): Content {
  if (!recurrence) return note(words.absent);
  return tag(
    'div',
    { class: 'panels' },
    recurrence.stages.map(({ name, window: shown }) => {
      const title = tag('strong', {}, words.stages[name]);
      if (!shown) return figure(tag('div', { class: 'absent' }, words.empty), title);
      const degree = words.degree(elapsed(shown.onset), shown.network.meanDegree);
      return figure(recurrenceFigure(words.stages[name], shown.network), title, ' · ', degree);
    }),
    note(words.caption(recurrence.channel, STAGE_SECONDS)),
  );
}

/** An event that has no sheet of its own is drawn here, once. */
function methodsOn(view: View, drawn: DrawnEvent): Tag {
  const { text } = view;
  const { event, head, recurrence } = drawn;
  const hasSheet = isWorthReading(view, event);
  const together = (...content: Content[]): Tag => tag('div', { class: 'together' }, content);
  return tag(
    'section',
    { id: hasSheet ? undefined : eventId(view, event) },
    together(
      tag('h2', {}, eventTitle(view, event)),
      !hasSheet && tag('p', {}, accountOf(view, event)),
      table(
        text.appendix.verdictColumns,
        REVIEW_METHODS.map((method) => verdictOf(view, event, method)),
      ),
    ),
    !hasSheet && eventStrips(view, drawn)[0],
    together(tag('h3', {}, text.network.title), networkPart(head, text.network)),
    together(tag('h3', {}, text.recurrence.title), recurrencePart(recurrence, text.recurrence)),
  );
}

export function appendix(view: View): Content {
  const { text, opinions, recording, drawn, methodWarnings } = view;
  const words = text.appendix;
  const others = view.events.filter((event) => !isWorthReading(view, event));
  const listed = Math.min(
    MAX_LISTED_EVENTS,
    Math.max(drawn.length, others.filter(isNotable).length),
  );
  return [
    sheet(
      'appendix',
      words.title,
      note(words.caution),
      table(
        words.columns,
        REVIEW_METHODS.map((method) => {
          const { channels, events } = opinions[method];
          return [
            method,
            words.about[method],
            channels.length > 4 ? channels.length : shortened(channels.join(', '), 80) || 0,
            text.percent(watchedShare(opinions[method])),
            events.length,
            text.percent(totalSeconds(joined(events)) / recording.seconds),
          ];
        }),
      ),
      figure(methodsTimeline(view), words.caption),
      warningsList(view, wordWarnings(methodWarnings, text)),
      others.length > 0 && [tag('h3', {}, words.others), eventsTable(view, others, listed)],
    ),
    drawn.map((own) => methodsOn(view, own)),
  ];
}
