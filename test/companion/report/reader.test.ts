import { beforeAll, describe, expect, it } from 'vitest';
import type { Recording } from '../../../companion/recording/recording.js';
import { withMarkedPages } from '../../../companion/report/as-read.js';
import { agreementLevels } from '../../../companion/report/figures/timeline.js';
import { renderReport } from '../../../companion/report/page/page.js';
import { type ReaderReview, verdictOn } from '../../../companion/report/reader.js';
import { prepareReport, type Report } from '../../../companion/report/report.js';
import { reviewOf } from '../../../companion/report/review.js';
import { english } from '../../../companion/report/text.js';
import { sine } from '../../support/eeg.js';
import { HOSTILE_TEXT } from '../../support/review-files.js';
import { added, during, openWaves, spike, spikeWave } from '../../support/waves.js';

const judged = (kind, verdict, onset, duration) => ({ kind, verdict, onset, duration });
const ALARM = { onset: 75, duration: 4, methods: ['alarm'], isMarked: false } as const;

const textOf = (html: string) =>
  html
    .replace(/<head>.*<\/head>/s, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

let recording: Recording;
let report: Report;
beforeAll(async () => {
  const burst = during(75, 3, spikeWave(3));
  const back = added(sine(6.5, 20), burst);
  const spikes = added(spike(10), spike(23), spike(41));
  const annotations = [
    { onset: 70, duration: 20, text: 'Hyperventilation' },
    { onset: 95, text: 'sz' },
  ];
  recording = await openWaves(
    100,
    { 'F7-T7': spikes, 'P7-O1': back, 'P8-O2': back },
    { annotations },
  );
  report = structuredClone(await prepareReport(recording));
});

describe('a routine EEG', () => {
  it('leads with what to look at and why, then the background, and the papers last', async () => {
    const { html, findings, background } = await reviewOf(report);
    expect(background.posteriorRhythmHz).toBe(6.5);
    expect(findings.map(({ kind, onset }) => [kind, Math.round(onset)])).toEqual([
      ['sharp-transient', 10],
      ['sharp-transient', 23],
      ['sharp-transient', 41],
      ['spike-wave', 75],
    ]);
    expect(textOf(html)).toMatch(
      /1 burst of possible spike-wave to review.*noted hyperventilation.*3 possible .* left temporal region.*At 6.5 Hz.* slower than the 8 Hz.*Background.*Symmetry.*Reactivity.*General slowing.*Focal slowing.*Sleep.*Hyperventilation.*Photic.*cleanest page.*The average of 3.*Appendix.*wtmm/,
    );
    const ids = [...html.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
    expect(ids).toEqual(
      expect.arrayContaining([...html.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id)),
    );
  });

  it('names the spike-wave within an alarm', async () => {
    const events = [ALARM];
    expect(textOf(await renderReport({ ...report, events, drawn: [] }))).toMatch(
      /1 alarm to review.*noted hyperventilation.*A burst of possible spike-wave at 3 Hz.*Background.*part of a possible seizure/,
    );
  });

  it("gives spike-wave its own frequency, and not a harmonic's", async () => {
    const activity = {
      place: { side: 'both', lobe: 'occipital' },
      channel: 'P7-O1',
      hz: 9,
      microvolts: 200,
    };
    const description = {
      whole: activity,
      opening: activity,
      look: 'rhythmic',
      hasBaseline: true,
      firstSignSeconds: 75,
    };
    const drawn = [{ ...report.drawn[0], event: ALARM, description }];
    const text = textOf(await renderReport({ ...report, events: [ALARM], drawn }));
    expect(text).toMatch(/largest in the occipital regions.* spike-wave at 3 Hz/);
    expect(text).not.toContain('9 Hz');
  });

  it('names its file at the foot of every printed page, as text', async () => {
    const html = await renderReport({
      ...report,
      recording: { ...report.recording, name: '"}</style>é' },
    });
    expect(html).toContain('@bottom-left { content: "\\22 \\7d \\3c \\2f style\\3e \\e9 "');
  });

  it('says nothing but in the words that it is given', async () => {
    const blanked = (words: unknown): unknown => {
      if (typeof words === 'string') return '§';
      if (typeof words === 'function') return () => '§';
      if (Array.isArray(words)) return words.map(blanked);
      return Object.fromEntries(
        Object.entries(words as object).map(([key, own]) => [key, blanked(own)]),
      );
    };
    const readerReview: ReaderReview = {
      events: [{ kind: 'other', onset: 5, duration: 2, verdict: 'marked' }],
      impression: '§',
      reader: '§',
    };
    const html = await renderReport(report, {
      text: blanked(english) as typeof english,
      readerReview,
    });
    const own = html.replace(/<ul lang="en">.*?<\/ul>/gs, '');
    const labels = [...own.matchAll(/aria-label="([^"]*)"/g)].map(([, label]) => label).join(' ');
    // The methods' names, the file's name and its note.
    expect([...new Set((textOf(own) + labels).match(/[a-z][a-z-]{2,}/gi))].sort().join(' ')).toBe(
      'EDF Hyperventilation alarm consensus edf network power-complexity ratio recurrence sta-lta waves wtmm',
    );
  });
});

describe("a reader's review", () => {
  it('takes what was rejected off the first page', async () => {
    const events = [{ kind: 'spike-wave', onset: 76, duration: 1, verdict: 'rejected' }] as const;
    const text = textOf(await renderReport(report, { readerReview: { events } }));
    expect(text).toMatch(
      /The file notes a possible seizure.*raised 1 burst.*rejected 1 of them.*The reader rejected it/,
    );
    expect(text).not.toContain('spike-wave to review');
  });

  it('leaves spike-wave standing when the alarm over it is rejected', async () => {
    const readerReview = { events: [judged('seizure', 'rejected', 75, 4)] };
    const text = textOf(
      await renderReport({ ...report, events: [ALARM], drawn: [] }, { readerReview }),
    );
    expect(text).toMatch(/1 burst of possible spike-wave to review.*raised 1 burst/);
    expect(text).not.toContain('part of a possible seizure');
  });

  it('hides no unjudged alarm behind its own marks, and says if it is unfinished', async () => {
    const readerReview = { events: [judged('other', 'marked', 5, 2)], reader: 'A', readAt: null };
    expect(
      textOf(await renderReport({ ...report, events: [ALARM], drawn: [] }, { readerReview })),
    ).toMatch(/has not yet read the whole recording.*1 alarm to review/);
  });

  it('keeps an alarm rejected, whether a mark within it came before or after', () => {
    const events = [judged('seizure', 'rejected', 10, 90), judged('seizure', 'marked', 40, 10)];
    for (const own of [events, events.toReversed()])
      expect(verdictOn({ events: own }, 'seizure', { onset: 10, duration: 90 })).toBe('rejected');
  });

  it("has the traces drawn in the reader's montage and filters, but for close-ups", async () => {
    const readerReview: ReaderReview = {
      events: [judged('sharp-transient', 'confirmed', 23, 0.1)],
      viewing: { montage: 'recorded', lowHz: 5, highHz: 15, mainsHz: 50 },
    };
    const read = await withMarkedPages(report, recording, readerReview);
    expect(textOf(await renderReport(read, { readerReview }))).toMatch(
      /Sharp transient at 0:00:23 .{16} · Confirmed · Channels as recorded, 5–15 Hz, 50 Hz notch.*Longitudinal bipolar, 1–70 Hz.*The average of 3/,
    );
    // The burst's 3 Hz lie below the band.
    const [before, after] = [report, read].map(({ pages }) =>
      Math.hypot(...pages.find(({ onset }) => onset === 71)!.microvolts[1]),
    );
    expect(after).toBeLessThan(0.8 * before);
  });

  it('heads the report, as text, and has its marks drawn', async () => {
    const readerReview: ReaderReview = {
      impression: HOSTILE_TEXT,
      events: [{ kind: 'seizure', onset: 50, duration: 4, verdict: 'marked', note: HOSTILE_TEXT }],
    };
    const html = await renderReport(await withMarkedPages(report, recording, readerReview), {
      readerReview,
    });
    expect(html).not.toContain('<img');
    expect(textOf(html)).toMatch(
      /Impression.*onerror.*confirmed or marked 1 finding.*Seizure at 0:00:50 .{16} · Marked by the reader/,
    );
  });
});

it('counts agreement only while methods detect at once', () => {
  const spans = (...ends: number[][]) =>
    ends.map(([onset, end]) => ({ onset, duration: end - onset }));
  expect(agreementLevels([spans([0, 10]), spans([8, 12]), spans([12, 14])])).toEqual([
    spans([0, 12], [12, 14]),
    spans([8, 10]),
    [],
  ]);
});
