import { crc32, inflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { openRecordingFile } from '../../../companion/system/recordings.js';
import { openRecording } from '../../../companion/recording/open.js';
import { rankEvents } from '../../../companion/report/events.js';
import { pngAddress } from '../../../companion/report/figures/png.js';
import { bars, wholeScale } from '../../../companion/report/figures/timeline.js';
import { clockTime, lasting, percent } from '../../../companion/report/format.js';
import { serialise, tag } from '../../../companion/report/markup.js';
import { review } from '../../../companion/report/review.js';
import { buildEdf } from '../../support/edf.js';
import { corpusPath, describeWith } from '../../support/needs.js';
import {
  seizureScript,
  syntheticEdf,
  syntheticSignals,
  wholeHeadEdf,
} from '../../support/review-files.js';

const open = (bytes: Buffer) => openRecording(new File([bytes], 'ward 3/night.edf'));
const textOf = (html: string) => html.replace(/<style>.*<\/style>/s, '').replace(/<[^>]*>/g, '');
const found = (...spans: number[][]) => ({
  events: spans.map(([onset, duration]) => ({ onset, duration })),
});

describe('the ranking', () => {
  it('puts alarms first, then notes of a seizure, then agreement where methods overlap', () => {
    const events = rankEvents(
      {
        alarm: found([900, 20], [1000, 20]),
        network: found([100, 60], [300, 10], [1005, 10]),
        recurrence: found([305, 10], [500, 10]),
        consensus: found([312, 1], [503, 1], [921, 3]),
      },
      [
        { onset: 700, duration: 0, text: 'Seizure?' },
        { onset: 800, duration: 0, text: 'interictal, eyes closed' },
      ],
    );
    expect(events.map(({ onset, methods }) => [onset, methods.length])).toEqual([
      [1000, 2],
      [900, 1],
      [700, 0],
      [305, 3],
      [500, 2],
      [100, 1],
    ]);
  });

  it('lets no method that fires for an hour join or lengthen the events of others', () => {
    const events = rankEvents(
      { alarm: found([100, 20], [2000, 30]), 'power-complexity': found([0, 3600]) },
      [],
    );
    expect(events.map(({ onset, duration }) => [onset, duration])).toEqual([
      [2000, 30],
      [100, 20],
    ]);
  });
});

describe('the report', () => {
  it('leads with the alarm, draws no more than it may, and says what it leaves out', async () => {
    const shares: number[] = [];
    const { html, events, drawnEvents } = await review(
      await open(syntheticEdf(seizureScript(260, 50, 200))),
      {
        maxEvents: 1,
        onProgress: (_, share) => shares.push(share),
      },
    );
    const alarms = events.slice(0, 2).sort((a, b) => a.onset - b.onset);
    expect(alarms.map(({ methods }) => methods[0])).toEqual(['alarm', 'alarm']);
    expect(Math.abs(alarms[1].onset - 200)).toBeLessThan(10);
    expect([drawnEvents, html.match(/id="event-/g)?.length]).toEqual([1, 1]);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));

    const text = textOf(html);
    expect(text).toMatch(
      /2 alarms to review.*Screening: .*Of 2 events, this table lists 2, and the report draws 1\./,
    );
    expect(text).toContain('Longitudinal bipolar, 1–70 Hz, no notch, negative up');
    expect(text).toContain('no head map');
    expect(text.match(/research device/g)).toHaveLength(1);
    expect(text).not.toContain('ward 3');
    const degrees = [...text.matchAll(/mean degree is (\d+\.\d)/g)].map(([, degree]) =>
      Number(degree),
    );
    expect(degrees).toHaveLength(3);
    expect(degrees[1]).toBeLessThan(Math.min(degrees[0], degrees[2]));
    expect(html).not.toMatch(/<script|https?:|(href|src)="(?!#|data:image\/png)/);
  });

  it("rings a simulated focus on the patient's left, with a warning", async () => {
    const { html } = await review(await open(wholeHeadEdf()));
    expect(textOf(html)).toMatch(/strongest in the left temporal region.*origins are unreliable/);
    expect(Number(/class="origin" cx="([\d.]+)"/.exec(html)![1])).toBeLessThan(60);
  });

  it.each([
    ['flat', { seconds: 60, signals: [{ label: 'Fz-Cz' }] }],
    ['one second long', { seconds: 1, signals: syntheticSignals({ seconds: 1 }) }],
    ['sampled at 10 Hz', { seconds: 10, signals: [{ label: 'Cz', rate: 10, values: Math.sin }] }],
  ])('never reads as all clear for a recording that is %s', async (_, file) => {
    const annotations = [{ onset: 0, text: 'sz' }];
    const { html, warnings } = await review(
      await open(buildEdf({ ...file, format: 'EDF+C', annotations })),
    );
    expect(textOf(html)).toMatch(
      /The alarm could not watch this recording.*Screening: inconclusive/,
    );
    expect(warnings[0]).toMatch(/^None of the recording was judged by alarm/);
    expect(html.replace(/base64,[^"]*/g, '')).not.toMatch(/NaN|Infinity|undefined/);
  });

  it('goes on where a channel that some methods want is not in volts', async () => {
    const [central, temporal] = syntheticSignals({ seconds: 5 });
    const signals = [central, { ...temporal, fields: { unit: 'mmHg' } }];
    const { html, warnings } = await review(await open(buildEdf({ seconds: 5, signals })));
    expect(warnings).toContainEqual(expect.stringMatching(/^alarm could not run: .*mmHg/));
    expect(textOf(html)).toMatch(/Screening: inconclusive[^.]*mmHg/);
  });

  it('says that a noted seizure outranks the screening of the background', async () => {
    const texts = [];
    for (const text of ['Seizure', 'No seizure']) {
      const edf = syntheticEdf({ seconds: 8 }, { annotations: [{ onset: 4, text }] });
      texts.push(textOf((await review(await open(edf))).html));
    }
    expect(texts.map((text) => text.includes('above outrank it'))).toEqual([true, false]);
  });

  it('does not call a note in the file a detection', async () => {
    const annotations = [{ onset: 4, text: 'Seizure?' }];
    const { html } = await review(await open(syntheticEdf({ seconds: 8 }, { annotations })));
    expect(textOf(html)).toMatch(/0:00:04[^,]* The file notes a possible seizure: “Seizure\?”/);
    expect(textOf(html)).not.toMatch(/(?<!waking EEG:) 0 s|detects? a (possible|change)/);
  });

  it('counts a gap as time that was not watched', async () => {
    const recordOnsets = Array.from({ length: 80 }, (_, record) =>
      record < 40 ? record : record + 600,
    );
    const { html } = await review(
      await open(syntheticEdf({ seconds: 80 }, { format: 'EDF+D', recordOnsets })),
    );
    expect(textOf(html)).toMatch(
      /with 1 gap.*No alarm, but only 12% .*Nothing was recorded for 10 min/,
    );
  });

  it('stops when it is told to', async () => {
    const reviewing = review(await open(syntheticEdf({ seconds: 5 })), {
      signal: AbortSignal.abort(),
    });
    await expect(reviewing).rejects.toMatchObject({ name: 'AbortError' });
  });

  it('draws a day of detections in a bounded path', () => {
    const spans = Array.from({ length: 40_000 }, (_, index) => ({
      onset: 2 * index,
      duration: 0.1,
    }));
    expect(serialise(tag('g', {}, bars(spans, wholeScale(86_400), 0, 10, ''))).length).toBeLessThan(
      100,
    );
  });

  it('writes times and shares without misleading rounding', () => {
    expect([0.2, 119.6, 3599.7, 7170].map(lasting)).toEqual(['under 1 s', '2 min', '1 h', '2 h']);
    expect([0, 0.001, 0.999, 1].map(percent)).toEqual(['0%', '<1%', '>99%', '100%']);
    expect(clockTime('2021-03-27T23:59:50.394531', 3620)).toBe('01:00:10');
  });

  it('holds valid PNG', async () => {
    const address = await pngAddress(3, 2, [0, 0, 0, 255, 255, 255], (x, y) => (x + y) % 2);
    const bytes = Buffer.from(address.split(',')[1], 'base64');
    const chunks = new Map<string, Buffer>();
    for (let at = 8; at < bytes.length;) {
      const body = bytes.subarray(at + 4, at + 8 + bytes.readUInt32BE(at));
      expect(bytes.readUInt32BE(at + 4 + body.length)).toBe(crc32(body));
      chunks.set(body.toString('latin1', 0, 4), body.subarray(4));
      at += body.length + 8;
    }
    expect([...inflateSync(chunks.get('IDAT')!)]).toEqual([0, 0, 1, 0, 0, 1, 0, 1]);
  });
});

describeWith(['corpus'], 'the report of a real seizure', () => {
  it('ranks it first, and maps the head', async () => {
    const recording = await openRecordingFile(
      corpusPath('seizures/chbmit-23ch/chb11_92_2600-2801s.edf'),
    );
    const { html, events } = await review(recording, { maxEvents: 1 }).finally(() =>
      recording.close(),
    );
    // CHB-MIT marks it from 95 to 127 s.
    expect(events[0].onset).toBeGreaterThan(90);
    expect(events[0].onset).toBeLessThan(127);
    expect(html).toContain('aria-label="The correlation network');
  });
});
