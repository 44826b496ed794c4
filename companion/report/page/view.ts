import { settingOf } from '../../reading/periods.js';
import { clockTime, elapsed } from '../format.js';
import { type ReaderEvent, type ReaderReview, verdictOn } from '../reader.js';
import type { Drawing, Report } from '../report.js';
import type { ReportText } from '../text.js';
import type { Span } from '../../support/spans.js';

/** A report, with the words to tell it in and what its reader made of it. */
export interface View extends Report {
  readonly text: ReportText;
  readonly readerReview?: ReaderReview;
}

export const drawingOf = (view: View): Drawing => view.drawing ?? view;

/** The time since the start, with the clock's where the file gives it. */
export const momentIn = ({ text, recording: { startTime } }: View, seconds: number): string =>
  text.moment(elapsed(seconds), startTime === null ? null : clockTime(startTime, seconds));

/** A sentence, if a finding lies in a calibration or an activation. */
export const settingSaid = ({ text, periods }: View, finding: Span): string | undefined => {
  const setting = settingOf(finding, periods);
  return setting && text.settings[setting];
};

export const isRejected = (
  { readerReview }: View,
  kind: ReaderEvent['kind'],
  finding: Span,
): boolean => verdictOn(readerReview, kind, finding) === 'rejected';

/** What the reader said of a finding, as a sentence. */
export function readerSaid(
  { text, readerReview }: View,
  kind: ReaderEvent['kind'],
  finding: Span,
): string | undefined {
  const verdict = verdictOn(readerReview, kind, finding);
  return verdict && text.reader.said[verdict];
}
