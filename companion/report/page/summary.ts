import { hasAlarm, isSeizureLike } from '../events.js';
import { DRAWN, standingBursts, standingEvents } from '../examples.js';
import { type Tag, tag } from '../markup.js';
import { type ReaderEvent, stands, verdictOn } from '../reader.js';
import { ENOUGH_WATCHED_SHARE, watchedShare } from '../watched.js';
import { backgroundRows } from './background.js';
import { burstsAccount, groupAccount, standingGroups } from './epileptiform.js';
import { accountOf, eventId, isWorthReading } from './event.js';
import { link, note, section, sentences } from './parts.js';
import { momentIn, type View } from './view.js';

/** On the first page. A table lists the rest. */
export const MOST_SUMMED_UP = { events: 3, groups: 3 };

/** Something to look at, and why. */
interface Pointer {
  readonly account: string;
  readonly seconds?: number;
  /** Of the place that draws it, if one does. */
  readonly id?: string;
}

const isUpheld = (event: ReaderEvent): boolean => stands(event) && event.kind !== 'artifact';

function headline(view: View, pointers: readonly Pointer[], events: View['events']): string {
  const words = view.text.summary;
  const verdicts = view.readerReview?.events ?? [];
  const upheld = verdicts.filter(isUpheld).length;
  const alarms = events.filter(
    (event) => hasAlarm(event) && !verdictOn(view.readerReview, 'seizure', event),
  ).length;
  const bursts = standingBursts(view).length;
  const watched = watchedShare(view.opinions.alarm);
  // An alarm that nobody has judged outranks whatever else the reader found.
  if (alarms > 0) return words.alarms(alarms);
  if (upheld > 0) return words.confirmed(upheld);
  if (bursts > 0) return words.bursts(bursts);
  if (watched === 0) return words.unwatched;
  if (events.some(({ isMarked }) => isMarked)) return words.noted;
  if (pointers.length === 0 && verdicts.some(({ verdict }) => verdict === 'rejected'))
    return words.allRejected;
  if (watched < ENOUGH_WATCHED_SHARE) return words.partlyWatched(watched);
  return pointers.length > 0 ? words.others(pointers.length) : words.nothing;
}

/** What to look at, with the gravest first. */
export function summarySection(view: View): Tag {
  const { text, drawn, background } = view;
  const events = standingEvents(view).filter((event) => isWorthReading(view, event));
  const bursts = standingBursts(view);
  const pointers: Pointer[] = [
    ...events.slice(0, MOST_SUMMED_UP.events).map((event) => ({
      account: accountOf(view, event),
      seconds: event.onset,
      ...(drawn.some((own) => own.event === event) && { id: eventId(view, event) }),
    })),
    ...(bursts.length > 0
      ? [{ account: burstsAccount(view, bursts), seconds: bursts[0].onset, id: 'bursts' }]
      : []),
    ...standingGroups(view)
      .flatMap((group, index) => {
        const [clearest] = group.members;
        if (group.members.length === 0) return [];
        const account = sentences(
          groupAccount(view, group),
          text.transients.met(clearest.criteria.length),
        );
        return {
          account,
          seconds: clearest.onset,
          ...(index < DRAWN.groups && { id: `transients-${index + 1}` }),
        };
      })
      .slice(0, MOST_SUMMED_UP.groups),
    ...backgroundRows(view).flatMap(({ remark }) => remark ?? []),
  ];
  // It is what puts such a recording high on the list, until a reader has judged it.
  const isJudged = !!view.readerReview?.events.length;
  if (pointers.length === 0 && !isJudged && view.screening.result === 'epilepsy-like')
    pointers.push({
      account: text.summary.screening,
      seconds: background.sample?.onset,
      id: 'sample',
    });
  const isGrave =
    bursts.length > 0 ||
    events.some(hasAlarm) ||
    view.readerReview?.events.some(
      (own) => stands(own) && ['seizure', 'spike-wave'].includes(own.kind),
    );
  return tag(
    'section',
    { class: isGrave ? 'lead alarmed' : 'lead' },
    tag('h2', {}, headline(view, pointers, events)),
    pointers.length > 0
      ? tag(
          'ol',
          {},
          pointers.map(({ account, seconds, id }) => {
            const time = seconds !== undefined && tag('strong', {}, momentIn(view, seconds));
            return tag('li', {}, time && [id ? link(id, time) : time, ' · '], account);
          }),
        )
      : background.sample && tag('p', {}, link('sample', text.summary.sample)),
    events.length > MOST_SUMMED_UP.events &&
      tag('p', {}, text.summary.more(events.length - MOST_SUMMED_UP.events)),
    note(text.summary.caution),
  );
}

export function screeningSection(view: View): Tag {
  const { text, screening } = view;
  const isOutranked = standingEvents(view).some(isSeizureLike) || standingBursts(view).length > 0;
  const { result, score } = screening;
  return section(
    text.screening.title(screening),
    isOutranked && tag('p', {}, tag('strong', {}, text.screening.outranked)),
    tag('p', {}, text.screening.reason(screening)),
    score !== null && result !== 'inconclusive' && note(text.screening.score(score, screening)),
  );
}
