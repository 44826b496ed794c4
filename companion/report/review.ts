import { byOnset } from '../labels/events.js';
import type { Background } from '../reading/background/reader.js';
import type { SpikeWaveBurst } from '../reading/spike-wave/find.js';
import type { SharpTransient } from '../reading/transients/find.js';
import type { Recording } from '../recording/recording.js';
import { printable } from '../support/phrases.js';
import { withMarkedPages } from './as-read.js';
import type { ReviewEvent } from './events.js';
import type { MainsHz } from './filters.js';
import { limitsOf } from './page/limits.js';
import { type RenderOptions, renderReport } from './page/page.js';
import { prepareReport, type Report, type ReportOptions } from './report.js';
import { english } from './text.js';

export interface ReviewOptions extends ReportOptions, RenderOptions {}

/** A candidate for the reader. */
export type Finding = SpikeWaveBurst | SharpTransient;

export interface Review {
  /** One page that needs no script and no other file. */
  readonly html: string;
  /** All of them, the most important first. */
  readonly events: readonly ReviewEvent[];
  /** How many of the first the page draws. */
  readonly drawnEvents: number;
  readonly background: Background & { readonly posteriorRhythmHz: number | null };
  /** In order of time. */
  readonly findings: readonly Finding[];
  /** The hum that the page's traces are cleared of, if there is any. */
  readonly mainsHz: MainsHz | null;
  /** What could not be done, or had to be assumed. The page says the same. */
  readonly warnings: readonly string[];
}

export const findingsOf = ({ bursts, transients }: Report): Finding[] =>
  [...bursts, ...transients.flatMap(({ members }) => members)].sort(byOnset);

export async function reviewOf(report: Report, options: RenderOptions = {}): Promise<Review> {
  const { events, drawn, background, filter, fileWarnings, methodWarnings } = report;
  return {
    html: await renderReport(report, options),
    events,
    drawnEvents: drawn.length,
    background: { posteriorRhythmHz: background.rhythm?.hz ?? null, ...background },
    findings: findingsOf(report),
    mainsHz: filter.notchHz,
    warnings: [
      ...limitsOf(report, options.text ?? english).map(printable),
      ...fileWarnings,
      ...methodWarnings,
    ],
  };
}

/** Reads a recording, runs every method on it, and writes the clinician's report. */
export async function review(recording: Recording, options: ReviewOptions = {}): Promise<Review> {
  const report = await prepareReport(recording, options);
  const { readerReview } = options;
  return reviewOf(
    readerReview ? await withMarkedPages(report, recording, readerReview) : report,
    options,
  );
}
