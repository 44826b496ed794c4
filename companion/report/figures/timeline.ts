import { VOTERS } from '../../detection/osorio/agreement.js';
import { isSeizureLike, type ReviewEvent } from '../events.js';
import { type Content, picture, type Tag, tag } from '../markup.js';
import { stands } from '../reader.js';
import { REVIEW_METHODS } from '../review-methods.js';
import type { View } from '../page/view.js';
import { between, endOf, joined, type Span } from '../../support/spans.js';
import { timeAxis, type TimeScale, xAt } from './axis.js';
import { spectrogramPanels } from './spectrogram.js';

export const FIGURE_WIDTH = 900;
const LABEL_WIDTH = 124;
const ROW_HEIGHT = 17;
const VOTER_HEIGHT = 13;
const PIXELS_A_METHOD = 8;
const NUMBER_PIXELS = 16;

export const wholeScale = (seconds: number): TimeScale => ({
  onset: 0,
  duration: seconds,
  left: LABEL_WIDTH,
  width: FIGURE_WIDTH - LABEL_WIDTH,
});

/** Bars that would touch are made one, so the path is bounded however many spans there are. */
export function bars(
  spans: readonly Span[],
  scale: TimeScale,
  y: number,
  height: number,
  style: string,
  leastPixels = 0.5,
): Content {
  const boxes = spans.map((span) => {
    const onset = Math.min(xAt(scale, span.onset), scale.left + scale.width - leastPixels);
    return { onset, duration: Math.max(leastPixels, xAt(scale, endOf(span)) - onset) };
  });
  const d = joined(boxes, 0.2).map(
    ({ onset, duration }) =>
      `M${onset.toFixed(1)} ${y}h${duration.toFixed(1)}v${height}H${onset.toFixed(1)}z`,
  );
  return d.length > 0 && tag('path', { class: style, d: d.join('') });
}

/** A number that would cover a more important one is left out. */
function eventNumbers(
  { drawn }: View,
  scale: TimeScale,
  isShown: (event: ReviewEvent) => boolean,
): Content {
  const taken: number[] = [];
  return drawn.map(({ event }, index) => {
    const x = Math.min(xAt(scale, event.onset + event.duration / 2), FIGURE_WIDTH - 8);
    if (!isShown(event) || taken.some((other) => Math.abs(other - x) < NUMBER_PIXELS))
      return undefined;
    taken.push(x);
    return tag('text', { x, y: 11, class: 'middle strong' }, index + 1);
  });
}

interface Lane {
  readonly label: string;
  readonly spans: readonly Span[];
  readonly style: string;
  readonly unwatched?: readonly Span[];
  /** It is drawn smaller, as a part of the lane above. */
  readonly isPart?: boolean;
}

function lanesFrom(
  top: number,
  scale: TimeScale,
  lanes: readonly Lane[],
  leastPixels: number,
): { content: Content; bottom: number } {
  let y = top;
  const content = lanes.map(({ label, spans, style, unwatched = [], isPart }) => {
    const [from, height] = [y, (isPart ? VOTER_HEIGHT : ROW_HEIGHT) - 3];
    y += height + 3;
    return [
      tag('text', { x: isPart ? 12 : 0, y: y - 5, class: isPart ? 'faint' : undefined }, label),
      tag('rect', { class: 'lane', x: scale.left, y: from, width: scale.width, height }),
      bars(unwatched, scale, from, height, 'unwatched'),
      bars(spans, scale, from, height, style, isPart ? 0.2 : leastPixels),
    ];
  });
  return { content, bottom: y };
}

function onAxis(view: View, label: string, bottom: number, ...content: Content[]): Tag {
  const { startTime, seconds } = view.recording;
  const { lanes, axis } = view.text.timeline;
  const scale = wholeScale(seconds);
  return picture(
    label,
    FIGURE_WIDTH,
    bottom + (startTime === null ? 20 : 34),
    tag('text', { x: 0, y: 11, class: 'faint' }, lanes.event),
    content,
    timeAxis(scale, bottom, startTime === null ? undefined : { startTime, titles: axis }),
  );
}

/** The page's other pictures use this too. */
const HATCH = tag(
  'pattern',
  {
    id: 'hatch',
    width: 4,
    height: 4,
    patternUnits: 'userSpaceOnUse',
    patternTransform: 'rotate(45)',
  },
  tag('rect', { width: 1.2, height: 4, fill: '#7b858d' }),
);

/** The findings and the spectrograms, on one axis of time. */
export async function findingsTimeline(view: View): Promise<Tag> {
  const { recording, opinions, bursts, transients, background, marks, readerReview, overview } =
    view;
  const { lanes: names, sides, label } = view.text.timeline;
  const scale = wholeScale(recording.seconds);
  const upheld = readerReview?.events.filter(stands) ?? [];
  const lanes = lanesFrom(
    16,
    scale,
    [
      {
        label: names.alarm,
        spans: opinions.alarm.events,
        style: 'alarm',
        unwatched: opinions.alarm.unwatched,
      },
      { label: names.bursts, spans: bursts, style: 'found' },
      {
        label: names.transients,
        spans: transients.flatMap(({ members }) => members),
        style: 'found',
      },
      ...[
        { label: names.sleep, spans: background.sleep, style: 'vote' },
        { label: names.notes, spans: marks, style: 'noted' },
        { label: names.reader, spans: upheld, style: 'event-bar' },
      ].filter(({ spans }) => spans.length > 0),
    ],
    2,
  );
  const panels = await spectrogramPanels(overview, scale, lanes.bottom + 2, sides);
  return onAxis(
    view,
    label,
    panels.bottom,
    HATCH,
    eventNumbers(view, scale, isSeizureLike),
    lanes.content,
    panels.content,
  );
}

/** The stretches in which more than 0, 1, 2… of these lists have a span at once. */
export function agreementLevels(lists: readonly (readonly Span[])[]): Span[][] {
  const edges = lists
    .flatMap((spans) => joined(spans))
    .flatMap((span) => [
      [span.onset, 1],
      [endOf(span), -1],
    ])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const levels = lists.map((): Span[] => []);
  const starts: number[] = [];
  for (const [seconds, step] of edges) {
    if (step > 0) starts.push(seconds);
    else levels[starts.length - 1]?.push(between(starts.pop() ?? seconds, seconds));
  }
  return levels;
}

/** Agreement, and each method's detections. */
export function methodsTimeline(view: View): Tag {
  const { recording, opinions, text } = view;
  const scale = wholeScale(recording.seconds);
  const base = 16 + REVIEW_METHODS.length * PIXELS_A_METHOD;
  const detections = REVIEW_METHODS.map((method) =>
    opinions[method].events.filter(({ duration }) => duration > 0),
  );
  const agreement = agreementLevels(detections).map((spans, below) => {
    const y = base - (below + 1) * PIXELS_A_METHOD;
    return [
      tag('path', { class: 'grid', d: `M${scale.left} ${y}h${scale.width}` }),
      below % 2 === 0 &&
        tag('text', { x: scale.left - 4, y: y + 6, class: 'end faint' }, below + 1),
      bars(spans, scale, y, PIXELS_A_METHOD, below === 0 ? 'vote' : 'found'),
    ];
  });
  const lanes = REVIEW_METHODS.flatMap((method): Lane[] => {
    const { events, unwatched } = opinions[method];
    const voters = (method === 'consensus' ? VOTERS : []).map((voter) => ({
      label: voter,
      spans: opinions.consensus.details?.votes.filter((vote) => vote.method === voter) ?? [],
      style: 'vote',
      unwatched,
      isPart: true,
    }));
    return [
      { label: method, spans: events, style: method === 'alarm' ? 'alarm' : 'found', unwatched },
      ...voters,
    ];
  });
  const { content, bottom } = lanesFrom(base + 6, scale, lanes, 0.5);
  const title = tag('text', { x: 0, y: base - 16, class: 'strong' }, text.timeline.lanes.agreement);
  return onAxis(
    view,
    text.appendix.label,
    bottom,
    eventNumbers(view, scale, () => true),
    title,
    agreement,
    content,
  );
}
