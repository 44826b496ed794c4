// A reader's review as labels, in the files that other programs and `vigil train` read.
import { type ConvertOptions, convertRecording } from '../conversion/convert.js';
import type { Labels } from '../labels/events.js';
import { formatEventsTsv } from '../labels/write-events.js';
import type { ByteSink } from '../recording/byte-sink.js';
import type { Recording } from '../recording/recording.js';
import type { Language } from '../support/language.js';
import { between, endOf, joined, overlapSeconds, type Span } from '../support/spans.js';
import { type ReaderEvent, type ReaderReview, stands, verdictOn } from './reader.js';
import { isRemark, remarksOf } from './remarks.js';

/** A label needs a length, which a rejected note in the file may lack. */
const LEAST_REJECTED_SECONDS = 1;

const isSeizure = (event: ReaderEvent): boolean => event.kind === 'seizure' && stands(event);

/**
 * What keeps a review from serving as labels. All that is not labelled a seizure is learnt as none,
 * so each of the `suspected` needs a verdict, and each seizure an end.
 */
export const looseEnds = (
  review: ReaderReview,
  suspected: readonly Span[],
): { unjudged: Span[]; endless: Span[] } => ({
  unjudged: suspected.filter((event) => !verdictOn(review, 'seizure', event)),
  endless: review.events.filter((event) => isSeizure(event) && event.duration === 0),
});

export function labelsOf({ events }: ReaderReview, seconds: number): Labels {
  const within = (span: Span): Span => between(span.onset, Math.min(endOf(span), seconds));
  const seizures = joined(events.filter(isSeizure).map(within));
  const rejected = events
    .filter(({ kind, verdict }) => kind === 'seizure' && verdict === 'rejected')
    .map(({ onset, duration }) => within({ onset, duration: duration || LEAST_REJECTED_SECONDS }))
    .filter((span) => span.duration > 0 && seizures.every((own) => overlapSeconds(own, span) <= 0));
  return { seizures, falseAlarms: joined(rejected), seconds };
}

/** SzCORE knows seizures alone. */
export const reviewAsTsv = (
  review: ReaderReview,
  { seconds, startTime }: Pick<Recording, 'seconds' | 'startTime'>,
): string =>
  formatEventsTsv({ seconds, startTime, channels: [], events: labelsOf(review, seconds).seizures });

/** A copy of the recording with the labels, and with this review in place of any that it held. */
export function reviewAsEdf(
  review: ReaderReview,
  recording: Recording,
  sink: ByteSink,
  { language = 'en', ...options }: Omit<ConvertOptions, 'labels'> & { language?: Language },
): Promise<{ warnings: string[] }> {
  const readAnnotations: Recording['readAnnotations'] = async () => {
    const { annotations, warnings } = await recording.readAnnotations();
    const notes = annotations.filter((annotation) => !isRemark(annotation));
    return { annotations: [...notes, ...remarksOf(review, language)], warnings };
  };
  const labels = labelsOf(review, recording.seconds);
  return convertRecording({ ...recording, readAnnotations }, sink, { ...options, labels });
}
