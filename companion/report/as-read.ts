// The traces as a reader sees them, for the app's viewer and for the report that follows a reading.
import { cutExcerpts } from '../reading/cut-excerpts.js';
import { type Excerpt, samplesIn } from '../reading/excerpts.js';
import { chosenMontage, viewingMontages } from '../reading/viewing-montages.js';
import { type Derivation, recordedRateOf } from '../recording/montage.js';
import type { Recording } from '../recording/recording.js';
import { resamplingLag } from '../recording/resampling-filter.js';
import { between, endOf, type Span } from '../support/spans.js';
import { examplePages, isCloseUp, pageAround, readerExamples } from './examples.js';
import { type DisplayFilter, displayFilter, USUAL_BAND } from './filters.js';
import { readMarks, WITHHELD_WARNING } from './marks.js';
import type { ReaderReview } from './reader.js';
import type { Report } from './report.js';

/** A high-pass filter has settled after five time constants, which is this many of its periods. */
const SETTLING_PERIODS = 5 / (2 * Math.PI);

/** Without the resampler's lag, so that a mark falls on its wave whatever the channels' rates. */
export async function cutOnTime(
  recording: Recording,
  channels: readonly Derivation[],
  rateHz: number,
  spans: readonly Span[],
  filter?: DisplayFilter,
): Promise<Excerpt[]> {
  const lags = channels.map((channel) =>
    resamplingLag(recordedRateOf(recording, [channel]), rateHz),
  );
  const late = ({ onset, duration }: Span): Span => ({
    onset: onset + Math.max(...lags) / rateHz,
    duration,
  });
  const leadSeconds = filter ? Math.ceil(SETTLING_PERIODS / filter.lowHz) : 0;
  const wider = spans
    .map(late)
    .map((span) => between(span.onset - leadSeconds, endOf(span) + 1 / rateHz));
  const cut = await cutExcerpts(recording, channels, rateHz, wider, filter?.sections);
  return spans.map((span, index) => ({
    onset: span.onset,
    duration: span.duration,
    rateHz,
    microvolts: samplesIn(cut[index], late(span)),
  }));
}

/**
 * Cuts the traces again in the reader's montage and filters, with a page for what the reader marked
 * or confirmed. Without it, those are only listed.
 */
export async function withMarkedPages(
  report: Report,
  recording: Recording,
  readerReview: ReaderReview,
): Promise<Report> {
  const { mainsHz = report.filter.notchHz, ...viewing } = readerReview.viewing ?? {};
  const { lowHz = USUAL_BAND.lowHz, highHz = USUAL_BAND.highHz } = viewing;
  const eeg = chosenMontage(viewingMontages(recording), viewing.montage, viewing.badElectrodes);
  const channels = [...eeg.channels, ...report.montage.channels.filter(({ isEeg }) => !isEeg)];
  const filter = displayFilter(eeg.rateHz, mainsHz, { lowHz, highHz });

  const found = { ...report, readerReview };
  const spans = [
    ...report.drawn.map(({ excerpt }) => excerpt),
    ...examplePages(found, recording.seconds),
    ...readerExamples(found).map((event) => pageAround(event, recording.seconds)),
  ];
  const excerpts = await cutOnTime(recording, channels, eeg.rateHz, spans, filter);
  return {
    ...report,
    drawing: { montage: { ...eeg, channels }, filter },
    drawn: report.drawn.map((drawn, index) => ({ ...drawn, excerpt: excerpts[index] })),
    pages: [...excerpts.slice(report.drawn.length), ...report.pages.filter(isCloseUp)],
  };
}

/** The report as `fullNotes` would have made it, without running its methods again. */
export async function withFullNotes(report: Report, recording: Recording): Promise<Report> {
  const { marks } = await readMarks(recording, { fullNotes: true });
  const fileWarnings = report.fileWarnings.filter((warning) => warning !== WITHHELD_WARNING);
  return { ...report, marks, fileWarnings };
}
