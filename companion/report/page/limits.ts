import { overlapSeconds, totalSeconds } from '../../support/spans.js';
import { sumBy } from '../../support/statistics.js';
import { isSeizureLike } from '../events.js';
import { shareIn } from '../figures/quality.js';
import { shortened } from '../format.js';
import { type Content, tag } from '../markup.js';
import { REVIEW_METHODS } from '../review-methods.js';
import type { Report } from '../report.js';
import type { ReportText } from '../text.js';
import { type Warnings, wordWarnings } from '../warnings.js';
import { watchedShare } from '../watched.js';
import { note, section } from './parts.js';
import type { View } from './view.js';

const MAX_WARNINGS = 30;
/** A channel in one bad condition for this share of the time is worth a warning. */
const NOTABLE_SHARE = 0.25;
const ROUTINE_SECONDS = 20 * 60;
const LEAST = { channels: 8, rateHz: 100 };

/** What went unwatched or undrawn, with the gravest first. */
export function limitsOf(report: Report, text: ReportText): string[] {
  const { opinions, overview, montage, events, recording } = report;
  const words = text.limits;
  const { alarm } = opinions;
  const idle = REVIEW_METHODS.filter((method) => watchedShare(opinions[method]) === 0);
  // A seizure is large, and that is no fault of an electrode.
  const duration = recording.seconds / overview.columns;
  const seizures = events.filter(isSeizureLike);
  const isCalm = Array.from({ length: overview.columns }, (_, column) =>
    seizures.every((event) => overlapSeconds(event, { onset: column * duration, duration }) <= 0),
  );
  return [
    idle.length > 0 && words.idle(idle),
    ...(['cannot-see', 'not-recorded', 'warming-up'] as const).map((cause) => {
      const seconds = totalSeconds(alarm.unwatched.filter(({ reason }) => reason === cause));
      return seconds > 0 && words.unwatched[cause](seconds);
    }),
    alarm.channels.length > 0 &&
      alarm.channels.length < overview.quality.length &&
      words.narrow(alarm.channels),
    ...(['flat', 'large', 'mains'] as const).map((condition) => {
      const channels = overview.quality
        .map((channel) => ({
          label: channel.label,
          share: shareIn(channel, condition, condition === 'large' ? isCalm : undefined),
        }))
        .filter(({ share }) => share >= NOTABLE_SHARE)
        .map(({ label, share }) => `${label} (${text.percent(share)})`);
      return channels.length > 0 && words.faults[condition](channels);
    }),
    montage.lacking.length > 0 && words.lacking(montage.lacking),
    montage.leftOut.length > 0 && words.leftOut(montage.leftOut),
  ].filter((limit) => limit !== false);
}

const bullets = (items: readonly string[], lang?: string): Content =>
  tag(
    'ul',
    { lang },
    items.map((item) => tag('li', {}, shortened(item, 600))),
  );

/** All that the recording cannot show, and what its reader warned of. */
export function allLimits(view: View): Warnings {
  const { text, overview, montage, recording, fileWarnings } = view;
  const words = text.limits;
  const count = overview.quality.length;
  const { worded, english } = wordWarnings(fileWarnings, text);
  const limits = [
    ...limitsOf(view, text),
    count < LEAST.channels && words.fewChannels(count),
    sumBy(recording.segments, ({ seconds }) => seconds) < ROUTINE_SECONDS && words.short,
    montage.rateHz < LEAST.rateHz && words.slowRate(montage.rateHz),
    view.transients.length > 0 && montage.channels.length === count && words.noEcg,
  ].filter((limit) => limit !== false);
  return { worded: [...limits, ...worded.slice(0, MAX_WARNINGS)], english };
}

export function limitsSection(view: View): Content {
  const limits = allLimits(view);
  return (
    limits.worded.length + limits.english.length > 0 &&
    section(view.text.limits.title, warningsList(view, limits))
  );
}

export const warningsList = ({ text }: View, { worded, english }: Warnings): Content => [
  worded.length > 0 && bullets(worded),
  english.length > 0 && [
    tag('h3', {}, text.limits.technical),
    bullets(english.slice(0, MAX_WARNINGS), 'en'),
    english.length > MAX_WARNINGS && note(text.limits.more(english.length - MAX_WARNINGS)),
  ],
];
