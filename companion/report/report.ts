import { type Description, describeEvent, LEAD_IN_SECONDS } from '../reading/describe.js';
import { cutExcerpts } from '../reading/cut-excerpts.js';
import type { Excerpt } from '../reading/excerpts.js';
import { displayMontage, type Montage } from '../reading/montage.js';
import { type Mark, type Period, periodsOf } from '../reading/periods.js';
import type { Reading } from '../reading/read.js';
import type { ViewingMontage } from '../reading/viewing-montages.js';
import { fileFault } from '../recording/file-fault.js';
import { watchProgress } from '../recording/progress.js';
import type { Recording } from '../recording/recording.js';
import type { Screening } from '../screening/screen.js';
import { VigilError } from '../support/errors.js';
import { printable } from '../support/phrases.js';
import type { Progress } from '../support/progress.js';
import { between, type Span } from '../support/spans.js';
import { isNotable, rankEvents, type ReviewEvent } from './events.js';
import { checkAge } from '../screening/age.js';
import { closeUps, examplePages, STRIP_SECONDS } from './examples.js';
import { type DisplayFilter, displayFilter } from './filters.js';
import { knownStart } from './format.js';
import { type HeadNetworks, measureHeadNetworks } from './head-networks.js';
import { readMarks } from './marks.js';
import type { Opinions } from './opinions.js';
import { REVIEW_METHODS } from './review-methods.js';
import type { Overview } from './overview.js';
import { PASSES, runPasses } from './passes.js';
import { measureRecurrence, type RecurrenceStages } from './recurrence-stages.js';

const DEFAULT_DRAWN_EVENTS = 10;
const MAX_DRAWN_EVENTS = 100;
/** With nothing better to show, so many of one method's events are drawn in the appendix. */
const LEAST_DRAWN_EVENTS = 2;
const MARGIN_SECONDS = 10;
const LONGEST_DRAWN_SECONDS = 300;
const STAGES = [...Object.keys(PASSES), 'traces', 'head maps', 'recurrence networks'];

export interface ReportOptions {
  /** How many events are drawn at most: from 0 to 100, and 10 by default. */
  readonly maxEvents?: number;
  /** The person's age, on which a normal background depends. Without it, an adult is assumed. */
  readonly ageYears?: number;
  /** Show all of the notes' words. Otherwise any that may name someone is left out. */
  readonly fullNotes?: boolean;
  /** The share is of the whole review. */
  readonly onProgress?: Progress;
  readonly signal?: AbortSignal;
}

export interface DrawnEvent {
  readonly event: ReviewEvent;
  readonly excerpt: Excerpt;
  readonly description?: Description;
  readonly head?: HeadNetworks;
  readonly recurrence?: RecurrenceStages;
}

export interface Drawing {
  readonly montage: Pick<ViewingMontage, 'name' | 'channels'> & {
    readonly unaveraged?: readonly string[];
  };
  readonly filter: DisplayFilter;
}

/** All that a report shows, as plain data in no language. It can pass between threads. */
export interface Report extends Reading {
  readonly recording: Pick<
    Recording,
    'name' | 'format' | 'seconds' | 'startTime' | 'signals' | 'segments'
  >;
  readonly ageYears: number | null;
  readonly montage: Montage;
  readonly filter: DisplayFilter;
  readonly overview: Overview;
  readonly opinions: Opinions;
  readonly screening: Screening;
  readonly marks: readonly Mark[];
  readonly periods: readonly Period[];
  /** The most important first. */
  readonly events: readonly ReviewEvent[];
  /** The first of `events`. */
  readonly drawn: readonly DrawnEvent[];
  /** The traces of the examples, and of what a reader marked. */
  readonly pages: readonly Excerpt[];
  /** How the reader set the traces of `drawn` and of whole `pages`. Close-ups stay as they were found. */
  readonly drawing?: Drawing;
  /** From the file's reader and from the methods, in English. */
  readonly fileWarnings: readonly string[];
  readonly methodWarnings: readonly string[];
}

/** The event with what leads into it, within the recording, and no shorter than one strip. */
function surroundings(event: Span, recordingSeconds: number): Span {
  const onset = Math.max(
    0,
    Math.floor(Math.min(event.onset - LEAD_IN_SECONDS, recordingSeconds - STRIP_SECONDS)),
  );
  const length = Math.min(
    Math.max(event.duration, STRIP_SECONDS) + MARGIN_SECONDS,
    LONGEST_DRAWN_SECONDS,
  );
  const end = Math.min(event.onset + length, recordingSeconds);
  return between(onset, Math.max(Math.ceil(end), onset + STRIP_SECONDS));
}

/** Reads the EEG and runs every method. `run` can spread the passes over threads. */
export async function prepareReport(
  recording: Recording,
  { maxEvents = DEFAULT_DRAWN_EVENTS, ageYears, fullNotes, onProgress, signal }: ReportOptions = {},
  run = runPasses,
): Promise<Report> {
  if (!Number.isInteger(maxEvents) || maxEvents < 0 || maxEvents > MAX_DRAWN_EVENTS) {
    const rule = `the events drawn are a whole number from 0 to ${MAX_DRAWN_EVENTS}`;
    throw new VigilError('invalid-option', `${rule}, not ${maxEvents}`);
  }
  if (recording.seconds === 0) throw fileFault('not-enough-data', recording, 'it holds no samples');
  checkAge(ageYears);
  const playFor = (stage: string): Recording =>
    watchProgress(recording, (share) => {
      signal?.throwIfAborted();
      onProgress?.(stage, (STAGES.indexOf(stage) + share) / STAGES.length);
    });

  const montage = displayMontage(recording);
  const { marks, warnings } = await readMarks(recording, { fullNotes });
  const {
    reading,
    screening,
    'signal quality': overview,
    ...opinions
  } = await run(playFor, { marks, ageYears });

  const events = rankEvents(opinions, marks);
  const chosen = events.slice(
    0,
    Math.min(maxEvents, Math.max(LEAST_DRAWN_EVENTS, events.filter(isNotable).length)),
  );
  const filter = displayFilter(montage.rateHz, overview.mainsHz);
  const spans = [
    ...chosen.map((event) => surroundings(event, recording.seconds)),
    ...examplePages({ ...reading, events }, recording.seconds),
    ...closeUps(reading),
  ];
  const excerpts = await cutExcerpts(
    playFor('traces'),
    montage.channels,
    montage.rateHz,
    spans,
    filter.sections,
  );
  const heads = await measureHeadNetworks(playFor('head maps'), chosen, opinions.network);
  const networks = await measureRecurrence(playFor('recurrence networks'), chosen, opinions);

  const fileWarnings = new Set([...recording.warnings, ...warnings, ...montage.notes]);
  const methodWarnings = new Set([
    ...REVIEW_METHODS.flatMap((method) => opinions[method].warnings),
    ...screening.warnings,
  ]);
  const { format, seconds, signals, segments } = recording;
  // The folders above a file are no business of whoever is sent the report.
  const name = printable(recording.name.replace(/^.*[/\\]/s, ''));
  return {
    ...reading,
    recording: {
      name,
      format,
      seconds,
      signals,
      segments,
      startTime: knownStart(recording.startTime),
    },
    ageYears: ageYears ?? null,
    montage,
    filter,
    overview,
    opinions,
    screening,
    marks,
    periods: periodsOf(marks, seconds),
    events,
    drawn: chosen.map((event, index) => ({
      event,
      excerpt: excerpts[index],
      description: describeEvent(event, excerpts[index], montage.channels),
      head: heads[index],
      recurrence: networks[index],
    })),
    pages: excerpts.slice(chosen.length),
    fileWarnings: [...fileWarnings].map(printable),
    methodWarnings: [...methodWarnings]
      .filter((warning) => !fileWarnings.has(warning))
      .map(printable),
  };
}
