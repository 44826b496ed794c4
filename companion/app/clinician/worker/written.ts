import { BlobSink } from '../../../recording/byte-sink.js';
import { withFullNotes, withMarkedPages } from '../../../report/as-read.js';
import { reportTextIn } from '../../../report/languages.js';
import { renderReport } from '../../../report/page/page.js';
import { reviewAsEdf } from '../../../report/reader-files.js';
import type { ReaderReview } from '../../../report/reader.js';
import { prepareReport, type Report } from '../../../report/report.js';
import { findingsOf, type Review } from '../../../report/review.js';
import type { Language } from '../../../support/language.js';
import type { Progress } from '../../../support/progress.js';
import { type Input, openInput } from './input.js';
import type { PersonInput } from './triage.js';

interface Reviewed {
  readonly input: Input;
  readonly readerReview: ReaderReview;
  readonly language: Language;
}

/** The slow part of a report, which no verdict changes. */
export async function review(
  input: PersonInput,
  onProgress: Progress,
): Promise<Pick<Review, 'events' | 'findings' | 'mainsHz'> & { report: Report }> {
  const { ageYears } = input;
  const report = await prepareReport(await openInput(input), { ageYears, onProgress });
  return {
    events: report.events,
    findings: findingsOf(report),
    mainsHz: report.filter.notchHz,
    report,
  };
}

export async function writeReport({
  input,
  readerReview,
  report,
  language,
  fullNotes,
}: Reviewed & { report: Report; fullNotes: boolean }): Promise<Blob> {
  let whole = fullNotes ? await withFullNotes(report, await openInput(input)) : report;
  if (readerReview.events.length > 0 || readerReview.viewing)
    whole = await withMarkedPages(whole, await openInput(input), readerReview);
  const html = await renderReport(whole, { readerReview, text: await reportTextIn(language) });
  return new Blob([html], { type: 'text/html;charset=utf-8' });
}

/** A BDF file stays one, as EDF would round it. */
export async function writeEdf(
  { input, readerReview, language, anonymise }: Reviewed & { anonymise: boolean },
  onProgress: Progress,
): Promise<{ file: Blob; extension: string; warnings: string[] }> {
  const recording = await openInput(input);
  const isBdf = recording.edf?.sampleBytes === 3;
  const sink = new BlobSink();
  const format = isBdf ? 'BDF+' : 'EDF+';
  const options = { format, anonymise, language, onProgress } as const;
  const { warnings } = await reviewAsEdf(readerReview, recording, sink, options);
  return { file: sink.blob, extension: isBdf ? 'bdf' : 'edf', warnings };
}
