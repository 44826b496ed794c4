import { samplesIn } from '../../reading/excerpts.js';
import type { SpikeWaveBurst } from '../../reading/spike-wave/find.js';
import type { TransientGroup } from '../../reading/transients/find.js';
import type { Span } from '../../support/spans.js';
import { closeUp, DRAWN, ownBursts, pageAround, standingBursts } from '../examples.js';
import { fittingMicrovolts, LABEL_WIDTH, rowFor } from '../figures/traces.js';
import { elapsed, shortened } from '../format.js';
import { type Content, type Tag, tag } from '../markup.js';
import { verdictOn } from '../reader.js';
import { figure, note, sentences, sheet, table } from './parts.js';
import { examplePage, pageWith, settingsOf, traces } from './strips.js';
import { isRejected, momentIn, readerSaid, settingSaid, type View } from './view.js';

const MAX_LISTED = { bursts: 40, times: 20 };
const PIXELS_A_SECOND = 113;

/** Each group's members that the reader has not rejected. A group keeps its place, even if none is left. */
export const standingGroups = (view: View): TransientGroup[] =>
  view.transients.map((group) => ({
    ...group,
    members: group.members.filter((member) => !isRejected(view, 'sharp-transient', member)),
  }));

export function burstsAccount(view: View, bursts: readonly SpikeWaveBurst[]): string {
  const [longest] = bursts;
  const words = view.text.bursts;
  return sentences(
    words.summary(bursts.length, longest.duration, longest.hz),
    words.spread(longest.channels.length, view.overview.quality.length, longest.channels[0]),
    settingSaid(view, longest),
    readerSaid(view, 'spike-wave', longest),
  );
}

export function groupAccount(
  view: View,
  { members, shape, place, electrodes }: TransientGroup,
): string {
  const { text, readerReview } = view;
  const [confirmed, rejected] = (['confirmed', 'rejected'] as const).map(
    (verdict) =>
      members.filter((member) => verdictOn(readerReview, 'sharp-transient', member) === verdict)
        .length,
  );
  return sentences(
    text.transients.group(members.length, shape, place, electrodes),
    electrodes.includes('Cz') && shape === 'sharp-wave' && text.transients.vertex,
    confirmed > 0 && text.reader.confirmedSome(confirmed),
    rejected > 0 && text.reader.rejectedSome(rejected),
  );
}

export function burstsSheet(view: View): Content {
  const { text, bursts, recording } = view;
  const own = ownBursts(view);
  if (bursts.length === 0) return undefined;
  const listed = [...own, ...bursts.filter((burst) => !own.includes(burst))].slice(
    0,
    MAX_LISTED.bursts,
  );
  return sheet(
    'bursts',
    text.bursts.title,
    standingBursts(view)
      .slice(0, DRAWN.bursts)
      .map((burst) =>
        examplePage(
          view,
          text.bursts.example(momentIn(view, burst.onset)),
          pageAround(burst, recording.seconds),
          [burst],
        ),
      ),
    table(
      text.bursts.columns,
      listed
        .sort((a, b) => a.onset - b.onset)
        .map((burst) => [
          momentIn(view, burst.onset),
          text.decimal(burst.duration),
          text.decimal(burst.hz),
          burst.microvolts,
          shortened(burst.channels.join(', '), 60),
          sentences(
            !own.includes(burst) && text.bursts.inSeizure,
            settingSaid(view, burst),
            readerSaid(view, 'spike-wave', burst),
          ),
        ]),
    ),
    bursts.length > listed.length && note(text.bursts.more(bursts.length - listed.length)),
  );
}

/** The clearest examples and the average, side by side and at one scale. */
function groupPanels(view: View, { members, average }: TransientGroup): Tag {
  const panels = members.slice(0, DRAWN.transientsAGroup).flatMap((member) => {
    const excerpt = pageWith(view, closeUp(member));
    const caption = sentences(
      momentIn(view, member.onset),
      readerSaid(view, 'sharp-transient', member),
    );
    return excerpt ? { excerpt, caption, events: [member] as Span[] } : [];
  });
  const rowMicrovolts = Math.max(
    rowFor(members[0].microvolts / 2),
    ...panels.map(({ excerpt }) =>
      fittingMicrovolts(samplesIn(excerpt, excerpt), view.montage.channels),
    ),
  );
  if (members.length > 1)
    panels.push({
      excerpt: average,
      caption: view.text.transients.average(members.length),
      events: [],
    });
  return tag(
    'div',
    { class: 'close-ups strip' },
    panels.map(({ excerpt, caption, events }, index) => {
      const labelWidth = index === 0 ? LABEL_WIDTH : 0;
      const width = labelWidth + PIXELS_A_SECOND * excerpt.duration;
      const options = {
        label: caption,
        labelWidth,
        width,
        rowMicrovolts,
        events,
        marks: [],
        hasAxis: false,
      };
      return tag(
        'div',
        { style: `width: ${(width / 9.1).toFixed(1)}%` },
        figure(traces(view, excerpt, excerpt, options), caption),
      );
    }),
  );
}

export function transientsSheet(whole: View): Content {
  // The average exists only in the montage in which its members were found.
  const view = { ...whole, drawing: undefined };
  const { text, transients } = view;
  const words = text.transients;
  if (transients.length === 0) return undefined;
  return sheet(
    'transients',
    words.title,
    note(sentences(words.caution, settingsOf(view))),
    transients.slice(0, DRAWN.groups).map((group, index) => {
      const { members } = group;
      const times = members
        .slice(0, MAX_LISTED.times)
        .map(({ onset }) => onset)
        .sort((a, b) => a - b);
      return tag(
        'div',
        { id: `transients-${index + 1}`, class: 'together' },
        tag('h3', {}, groupAccount(view, group)),
        tag(
          'p',
          {},
          sentences(
            words.criteria(members[0].criteria),
            settingSaid(view, members[0]),
            members.length > DRAWN.transientsAGroup &&
              words.times(times.map(elapsed), members.length - times.length),
          ),
        ),
        groupPanels(view, group),
      );
    }),
    transients.length > DRAWN.groups && note(words.moreGroups(transients.length - DRAWN.groups)),
  );
}
