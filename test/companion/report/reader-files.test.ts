import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { labelsFromAnnotations } from '../../../companion/labels/from-annotations.js';
import { meaningsOf } from '../../../companion/labels/notes/meaning.js';
import { parseEventsTsv } from '../../../companion/labels/read-events.js';
import { BlobSink } from '../../../companion/recording/byte-sink.js';
import { openRecording } from '../../../companion/recording/open.js';
import { readMarks } from '../../../companion/report/marks.js';
import { looseEnds, reviewAsEdf, reviewAsTsv } from '../../../companion/report/reader-files.js';
import { reviewIn } from '../../../companion/report/remarks.js';
import { LANGUAGES } from '../../../companion/support/language.js';
import { scratchFolder, vigil } from '../../support/cli.js';
import { buildEdf } from '../../support/edf.js';
import { seizureScript, syntheticEdf } from '../../support/review-files.js';

const event = (kind, verdict, onset, duration, note?) => ({ kind, verdict, onset, duration, note });
const review = {
  reader: 'A. Reader',
  readAt: 1_700_000_000,
  impression: `History of seizures. Asleep.\n\n…${'x'.repeat(300)} ${'Rythme postérieur normal. '.repeat(20)}Fin.`,
  events: [
    event('seizure', 'marked', 40, 10),
    event('seizure', 'confirmed', 10, 8.5, 'left arm: clonic'),
    event('seizure', 'marked', 45, 15),
    event('seizure', 'rejected', 25, 0),
    event('seizure', 'rejected', 38, 4),
    event('spike-wave', 'confirmed', 30, 3),
  ],
};
const seizures = [
  { onset: 10, duration: 8.5 },
  { onset: 40, duration: 20 },
];

const NOTED = buildEdf({
  format: 'EDF+C',
  seconds: 60,
  signals: [{ label: 'Fz-Cz' }],
  annotations: [{ onset: 2, text: 'Eyes closed' }],
});

async function copyOf(given, options = {}, file = new Blob([NOTED])) {
  const sink = new BlobSink();
  await reviewAsEdf(given, await openRecording(file), sink, { format: 'EDF+', ...options });
  return sink.blob;
}

const annotationsOf = async (given, anonymise = false) =>
  (await (await openRecording(await copyOf(given, { anonymise }))).readAnnotations()).annotations;

describe("a reader's review", () => {
  const scratch = scratchFolder();

  it('is a SzCORE file of the seizures that stand', () => {
    const read = (given) =>
      parseEventsTsv(Buffer.from(reviewAsTsv(given, { seconds: 60, startTime: null })), 'x');
    expect(read(review)).toMatchObject({ seizures, seconds: 60 });
    expect(read({ events: review.events.slice(3) }).seizures).toEqual([]);
  });

  it('is in a copy of the recording, whole, with labels that training reads', async () => {
    const annotations = await annotationsOf(review);
    expect(labelsFromAnnotations(annotations, 'x')).toEqual({
      seizures,
      falseAlarms: [{ onset: 25, duration: 1 }],
    });
    expect(annotations.map(({ text }) => text)).toContain('Eyes closed');
    expect(annotations).toContainEqual({
      onsetSeconds: 30,
      durationSeconds: 3,
      text: 'Vigil review: spike-wave, confirmed',
    });
  });

  it.each(LANGUAGES)(
    'is read back whole from a copy in %s, and replaced by the next',
    async (language) => {
      const earlier = await copyOf({ events: [event('other', 'marked', 1, 1)], reader: 'B' });
      const copy = await openRecording(await copyOf(review, { language }, earlier));
      const { annotations } = await copy.readAnnotations();
      const events = review.events.toSorted((a, b) => a.onset - b.onset);
      expect(reviewIn(annotations, 60)).toEqual({ ...review, events });
      expect(annotations.some(({ text }) => text.includes('seizure, '))).toBe(language === 'en');
      expect((await readMarks(copy)).marks.map(({ text }) => text).join()).toBe(
        'Eyes closed,sz,false_alarm,sz',
      );
    },
  );

  it('trains the same model from either export', async () => {
    const file = new Blob([syntheticEdf(seizureScript(100, 50))]);
    const read = { events: [event('seizure', 'confirmed', 50, 30)], impression: 'Une crise.' };
    const copy = await copyOf(read, { language: 'fr' }, file);
    const folders = {
      edf: { 'a.edf': await copy.bytes() },
      tsv: {
        'a.edf': await file.bytes(),
        'a_events.tsv': reviewAsTsv(read, { seconds: 100, startTime: null }),
      },
    };
    const [fromEdf, fromTsv] = Object.entries(folders).map(([kind, files]) => {
      const [folder, out] = [join(scratch, kind, 'wearer'), join(scratch, `${kind}.json`)];
      mkdirSync(folder, { recursive: true });
      for (const [name, contents] of Object.entries(files))
        writeFileSync(join(folder, name), contents);
      expect(vigil('train', folder, '--adapt', '--out', out).stdout).toContain('1 of 1');
      return readFileSync(out, 'utf8');
    });
    expect(fromEdf).toBe(fromTsv);
  });

  it("does not pass for a technician's note of a seizure or of sleep", async () => {
    const annotations = await annotationsOf({ ...review, events: [] });
    expect(labelsFromAnnotations(annotations, 'x')).toEqual({ seizures: [], falseAlarms: [] });
    expect(annotations.flatMap(({ text }) => meaningsOf(text)).map(({ kind }) => kind)).toEqual([
      'eyes-closed',
    ]);
  });

  it('leaves only labels in an anonymous copy', async () => {
    const texts = (await annotationsOf(review, true)).map(({ text }) => text);
    expect(texts).toEqual(['sz', 'false_alarm', 'sz']);
  });

  it('is not ready while an alarm lacks a verdict, or a seizure an end', () => {
    const alarms = [12, 25, 31].map((onset) => ({ onset, duration: 1 }));
    expect(looseEnds(review, alarms)).toEqual({ unjudged: [alarms[2]], endless: [] });
    expect(looseEnds({ events: [event('seizure', 'confirmed', 5, 0)] }, []).endless).toHaveLength(
      1,
    );
  });
});
