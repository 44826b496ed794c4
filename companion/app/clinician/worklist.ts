import type { Viewing } from '../../report/reader.js';
import { byUrgency } from '../../report/urgency.js';
import { Store } from '../shell/store.js';
import { Analyst, type ResultOf } from './analyst.js';
import type { ChosenFile } from './chosen-files.js';
import { fileFailure } from './file-failure.js';
import { identityOf } from './kept/identity.js';
import { type KeptRecord, type Reading, type Summary, summaryOf } from './kept/record.js';
import { text } from './text.js';
import type { Answers, Question } from './worker/input.js';
import type { PersonInput, Triage } from './worker/triage.js';

/** Each is megabytes. An older one is made again when its recording is opened. */
const MOST_REVIEWS_HELD = 4;

/** One from an earlier visit has no `triage` until it is opened, and may have no `file`. */
export interface Entry extends Omit<KeptRecord, 'summary'>, Partial<Omit<ChosenFile, 'path'>> {
  readonly state: 'waiting' | 'asking' | 'failed' | 'ranked';
  readonly question?: Question;
  /** Why it failed, or why the last answers would not do. */
  readonly failure?: string;
  readonly summary?: Summary;
  readonly triage?: Triage;
  readonly review?: ResultOf<'review'>;
  readonly reviewFailure?: string;
}

export type RankedEntry = Entry & { readonly summary: Summary };
export type OpenEntry = RankedEntry & { readonly file: File; readonly triage: Triage };

/** The list outlives the view, and the work goes on while another is shown. */
export const entries = new Store<readonly Entry[]>([]);
/** How far the file that is being ranked has come, and the one that is being reviewed. */
export const triageShare = new Store(0);
export const reviewShare = new Store(0);

const [triager, reviewer] = [new Analyst(), new Analyst()];
let triagedId: string | undefined;
let reviewedId: string | undefined;
/** The one that the clinician is waiting for. */
let openedId: string | undefined;
let reviewsHeld: string[] = [];

const entryOf = (id: string): Entry | undefined => entries.value.find((entry) => entry.id === id);

function change(id: string, changes: Partial<Entry>): void {
  entries.set(entries.value.map((entry) => (entry.id === id ? { ...entry, ...changes } : entry)));
}

export const inputOf = ({
  file,
  siblings,
  answers,
  ageYears,
}: Entry & PersonInput): PersonInput => ({
  file,
  siblings,
  answers,
  ageYears,
});

async function triageOne(entry: Entry & PersonInput): Promise<void> {
  const { id, file, question, ageYears } = entry;
  triageShare.set(0);
  try {
    const outcome = await triager.run('triage', inputOf(entry), (share) => {
      triageShare.set(share);
    });
    // An age that was typed meanwhile leaves it waiting for another turn.
    const now = entryOf(id);
    if (now?.ageYears !== ageYears) return;
    if ('needs' in outcome) change(id, { state: 'asking', question: outcome });
    else {
      const reading = now?.reading ?? outcome.reading;
      change(id, { state: 'ranked', triage: outcome, summary: summaryOf(outcome), reading });
    }
  } catch (error) {
    // The fault may lie in an answer, so the question stays open.
    change(id, { state: question ? 'asking' : 'failed', failure: fileFailure(error, file) });
  }
}

export function nextWaiting(all: readonly Entry[]): (Entry & PersonInput) | undefined {
  const waiting = all.filter(
    (entry): entry is Entry & PersonInput => entry.state === 'waiting' && entry.file !== undefined,
  );
  return waiting.find(({ id }) => id === openedId) ?? waiting.at(0);
}

async function triageAll(): Promise<void> {
  if (triagedId !== undefined) return;
  for (let entry; (entry = nextWaiting(entries.value));) {
    triagedId = entry.id;
    await triageOne(entry);
  }
  triagedId = undefined;
}

function stopReview(id: string): void {
  if (reviewedId !== id) return;
  reviewer.stop();
  reviewedId = undefined;
}

/** A recording that is on the list already keeps its place, its answers and its reading. */
export async function addFiles(files: readonly ChosenFile[]): Promise<void> {
  const ids: string[] = [];
  for (const chosen of files) ids.push(await identityOf(chosen));
  const all = new Map(entries.value.map((entry) => [entry.id, entry]));
  ids.forEach((id, index) => {
    const known = all.get(id);
    const state = known?.triage && known.state === 'ranked' ? 'ranked' : 'waiting';
    all.set(id, { ...known, ...files[index], id, state, failure: undefined });
  });
  entries.set([...all.values()]);
  void triageAll();
}

/** From storage, another tab or a backup. */
export function putEntries(records: readonly (KeptRecord & Partial<ChosenFile>)[]): void {
  if (records.length === 0) return;
  const all = new Map(entries.value.map((entry) => [entry.id, entry]));
  for (const record of records) {
    const known = all.get(record.id);
    const isOutdated = known !== undefined && known.ageYears !== record.ageYears;
    if (isOutdated) stopReview(record.id);
    all.set(record.id, {
      state: 'ranked',
      ...known,
      ...record,
      ...(known?.file && { file: known.file, siblings: known.siblings }),
      ...(isOutdated && { ageYears: record.ageYears, triage: undefined, review: undefined }),
      // A file that was asked about may have had its answers before.
      ...(known?.state === 'asking' && { state: 'waiting' }),
    });
  }
  entries.set([...all.values()]);
  void triageAll();
}

export function removeEntries(ids: readonly string[]): void {
  if (ids.length === 0) return;
  ids.forEach(stopReview);
  if (triagedId !== undefined && ids.includes(triagedId)) {
    triager.stop();
    triagedId = undefined;
  }
  entries.set(entries.value.filter(({ id }) => !ids.includes(id)));
  void triageAll();
}

export function answer(asked: readonly Entry[], answers: Answers): void {
  for (const entry of asked)
    change(entry.id, {
      state: 'waiting',
      failure: undefined,
      answers: { ...entry.answers, ...answers },
    });
  void triageAll();
}

/** It stays on the list while it is screened again. Its report is made anew. */
export function setAge(id: string, ageYears: number | undefined): void {
  stopReview(id);
  change(id, { state: 'waiting', ageYears, review: undefined });
  void triageAll();
}

export function skip(asked: readonly Entry[]): void {
  for (const { id, failure } of asked)
    change(id, { state: 'failed', failure: failure ?? text.question.skipped });
}

/** One from an earlier visit is analysed again, by today's models, before any other. */
export function bringForward({ id, file, triage, state }: Entry): void {
  openedId = id;
  if (file && !triage && state === 'ranked') change(id, { state: 'waiting' });
  void triageAll();
}

/** Gives up any other review that is under way. */
export async function startReview(entry: OpenEntry): Promise<void> {
  const { id } = entry;
  if (entry.review || reviewedId === id) return;
  if (reviewedId !== undefined) reviewer.stop();
  reviewedId = id;
  reviewShare.set(0);
  change(id, { reviewFailure: undefined });
  try {
    const review = await reviewer.run('review', inputOf(entry), (share) => {
      reviewShare.set(share);
    });
    change(id, { review });
    reviewsHeld = [id, ...reviewsHeld.filter((other) => other !== id)];
    for (const old of reviewsHeld.splice(MOST_REVIEWS_HELD)) change(old, { review: undefined });
  } catch (error) {
    change(id, { reviewFailure: fileFailure(error, entry.file) });
  }
  reviewedId = undefined;
}

/** Whoever last signed in this visit is taken to sign the next. */
let lastReader = '';

export const readingOf = ({ reading }: Entry): Reading =>
  reading ?? { events: [], impression: '', reader: lastReader, readAt: null };

export function changeReading(id: string, changes: Partial<Reading>): void {
  const entry = entryOf(id);
  lastReader = changes.reader ?? lastReader;
  if (entry) change(id, { reading: { ...readingOf(entry), ...changes } });
}

export function changeViewing(id: string, changes: Viewing): void {
  change(id, { viewing: { ...entryOf(id)?.viewing, ...changes } });
}

export const isRanked = (entry: Entry): entry is RankedEntry => entry.summary !== undefined;
export const isOpen = (entry: RankedEntry): entry is OpenEntry =>
  entry.file !== undefined && entry.triage !== undefined;
export const isRead = ({ reading }: Entry): boolean => typeof reading?.readAt === 'number';

/** The unread first, and each part by urgency. */
export const ranked = (all: readonly Entry[]): RankedEntry[] =>
  all
    .filter(isRanked)
    .sort((a, b) => Number(isRead(a)) - Number(isRead(b)) || byUrgency(a.summary, b.summary));
