import { type Excerpt, samplesIn } from '../../reading/excerpts.js';
import { endOf, type Span } from '../../support/spans.js';
import { FIGURE_WIDTH } from '../figures/timeline.js';
import { fittingMicrovolts, tracesFigure, type TracesOptions } from '../figures/traces.js';
import { elapsed } from '../format.js';
import { type Content, type Tag, tag } from '../markup.js';
import { figure, sentences } from './parts.js';
import { drawingOf, type View } from './view.js';

/** So that two pages of a whole head fit one sheet. */
const STRIP_PIXELS = 385;
/** The space between chains, and the calibration bar. */
const SPARE_ROWS = 3.5;

export function settingsOf(view: View): string {
  const words = view.text.traces;
  const { montage, filter } = drawingOf(view);
  const { name, unaveraged = [] } = montage;
  return sentences(
    words.settings(words.montages[name], filter.lowHz, filter.highHz, filter.notchHz),
    unaveraged.length > 0 && words.unaveraged(unaveraged),
  );
}

export const pageWith = ({ pages }: View, span: Span): Excerpt | undefined =>
  pages.find(({ onset, duration }) => onset === span.onset && duration === span.duration);

export function traces(
  view: View,
  excerpt: Excerpt,
  span: Span,
  options: Partial<TracesOptions> = {},
): Tag {
  const { channels } = drawingOf(view).montage;
  return tracesFigure({
    label: view.text.traces.label(elapsed(span.onset), elapsed(endOf(span))),
    channels,
    excerpt,
    span,
    width: FIGURE_WIDTH,
    rowPixels: Math.max(
      14,
      Math.min(56, Math.floor(STRIP_PIXELS / (channels.length + SPARE_ROWS))),
    ),
    rowMicrovolts: fittingMicrovolts(samplesIn(excerpt, span), channels),
    detail: 1.6,
    events: [],
    marks: view.marks,
    ...options,
  });
}

export const strip = (view: View, title: string, picture: Tag): Tag =>
  tag(
    'div',
    { class: 'strip' },
    figure(picture, tag('strong', {}, title), ' · ', settingsOf(view)),
  );

/** One of the report's pages of traces, with a finding shaded. Nothing if that page was not cut. */
export function examplePage(
  view: View,
  title: string,
  span: Span,
  shaded: readonly Span[] = [],
): Content {
  const page = pageWith(view, span);
  return page && strip(view, title, traces(view, page, span, { events: shaded }));
}
