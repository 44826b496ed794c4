import manifest from '../../../package.json' with { type: 'json' };
import { rounded } from '../../support/rounding.js';
import { serialise, type Tag, tag } from '../markup.js';
import type { ReaderReview } from '../reader.js';
import type { Report } from '../report.js';
import { english, type ReportText } from '../text.js';
import { appendix } from './appendix.js';
import { backgroundSection, samplePages } from './background.js';
import { burstsSheet, transientsSheet } from './epileptiform.js';
import { eventSheet, eventsTable, isWorthReading } from './event.js';
import { limitsSection } from './limits.js';
import { note, section } from './parts.js';
import { readerPages, readerSection } from './reader.js';
import { marksSection, qualitySection, timelineSection } from './recording.js';
import { footerStyle, STYLE } from './style.js';
import { MOST_SUMMED_UP, screeningSection, summarySection } from './summary.js';
import type { View } from './view.js';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

export interface RenderOptions {
  /** The report's words. English by default. */
  readonly text?: ReportText;
  readonly readerReview?: ReaderReview;
}

function heading({ recording, ageYears, text: { heading: words } }: View): Tag {
  const { name, format, seconds, startTime, signals, segments } = recording;
  const facts = [
    words.length(seconds, segments.length - 1),
    words.start(startTime?.slice(0, 19).replace('T', ' ') ?? null),
    words.signals(signals.length, rounded(Math.max(...signals.map(({ rate }) => rate)), 2)),
    format,
    words.age(ageYears),
  ];
  return tag(
    'header',
    {},
    tag('h1', {}, words.title, ' · ', tag('bdi', {}, name)),
    tag('p', {}, facts.join(' · ')),
    note(words.caution(manifest.version)),
  );
}

/** The report as one page of HTML. It reads nothing of the recording, so it is quick to make again. */
export async function renderReport(
  report: Report,
  { text = english, readerReview }: RenderOptions = {},
): Promise<string> {
  const view: View = { ...report, text, readerReview };
  const events = view.events.filter((event) => isWorthReading(view, event));
  const main = tag(
    'main',
    {},
    readerSection(view),
    summarySection(view),
    backgroundSection(view),
    screeningSection(view),
    limitsSection(view),
    readerPages(view),
    (events.length > MOST_SUMMED_UP.events || view.drawn.length < events.length) &&
      section(text.events.title, eventsTable(view, events)),
    view.drawn
      .filter(({ event }) => events.includes(event))
      .map((drawn) => eventSheet(view, drawn)),
    burstsSheet(view),
    samplePages(view),
    transientsSheet(view),
    await timelineSection(view),
    qualitySection(view),
    marksSection(view),
    appendix(view),
  );
  const head = [
    '<head><meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    serialise(tag('title', {}, `${text.heading.title} · ${view.recording.name}`)),
    `<style>${STYLE}${footerStyle(view.recording.name)}</style></head>`,
  ];
  const opening = serialise(tag('html', { lang: text.language })).replace('</html>', '');
  return [
    '<!doctype html>',
    opening,
    ...head,
    serialise(tag('body', {}, heading(view), main)),
    '</html>\n',
  ].join('\n');
}
