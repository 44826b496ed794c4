import { describe, expect, it } from 'vitest';
import { seekableCopy } from '../../../companion/app/clinician/worker/seekable.js';
import { openRecording } from '../../../companion/recording/open.js';
import { cutExcerpts } from '../../../companion/reading/cut-excerpts.js';
import { tracePath, tracesFigure } from '../../../companion/report/figures/traces.js';
import { displayFilter } from '../../../companion/report/filters.js';
import { serialise } from '../../../companion/report/markup.js';
import { displayMontage } from '../../../companion/reading/montage.js';
import { measureOverview, ROW_HZ } from '../../../companion/report/overview.js';
import { shareIn } from '../../../companion/report/figures/quality.js';
import { seededRandom } from '../../../companion/support/random.js';
import { buildEdf, type TestFile } from '../../support/edf.js';
import { sine } from '../../support/eeg.js';
import { REFERENTIAL } from '../../support/focus.js';

const open = (file: TestFile) => openRecording(new Blob([buildEdf(file)]));
const montageOf = async (labels: string[]) =>
  displayMontage(await open({ seconds: 1, signals: labels.map((label) => ({ label })) }));

/** The points of a trace's path, which is one stroke. */
function pointsOf(path: string) {
  const numbers = path.match(/-?\d+/g)!.map(Number);
  let [x, y] = [0, 0];
  return numbers.flatMap((step, i) => (i % 2 ? [] : { x: (x += step), y: (y += numbers[i + 1]) }));
}

describe('the montage', () => {
  it('is longitudinal bipolar, left over right, with the ECG last', async () => {
    const { name, channels, notes } = await montageOf([...REFERENTIAL, 'EKG']);
    expect([name, notes]).toEqual(['bipolar', []]);
    expect(channels.map(({ label }) => label).join(' ')).toBe(
      'Fp1-F7 F7-T7 T7-P7 P7-O1 Fp2-F8 F8-T8 T8-P8 P8-O2 Fp1-F3 F3-C3 C3-P3 P3-O1 Fp2-F4 F4-C4 C4-P4 P4-O2 Fz-Cz Cz-Pz ECG ×0.1',
    );
    expect([0, 4, 16].map((row) => channels[row].side)).toEqual(['left', 'right', 'neither']);
  });

  it('is as recorded where the chains would hide most electrodes', async () => {
    const { name, channels } = await montageOf(['AF7', 'AF8', 'TP9', 'F7', 'T7']);
    expect([name, channels.length]).toEqual(['recorded', 5]);
  });

  it('names what it leaves out', async () => {
    const montage = await montageOf([...REFERENTIAL.filter((name) => name !== 'O2'), 'FC5']);
    expect(montage).toMatchObject({ lacking: ['P8-O2', 'P4-O2'], leftOut: ['FC5'] });
  });

  it('draws as recorded a midline whose electrodes are on different ears', async () => {
    const ears = REFERENTIAL.map((name) => `EEG ${name}-${/[1357]|Cz/.test(name) ? 'A1' : 'A2'}`);
    const { name, channels, leftOut } = await montageOf(ears);
    expect([name, leftOut]).toEqual(['bipolar', []]);
    expect(
      channels
        .slice(16)
        .map(({ label }) => label)
        .sort(),
    ).toEqual(['EEG Cz-A1', 'EEG Fz-A2', 'EEG Pz-A2']);
  });

  it("forms chains from an Emotiv's electrodes, and hides none", async () => {
    const montage = await montageOf('AF3 AF4 F3 F4 F7 F8 FC5 FC6 O1 O2 P7 P8 T7 T8'.split(' '));
    expect([montage.name, montage.channels.length, montage.leftOut]).toEqual(['bipolar', 12, []]);
  });
});

describe('a trace', () => {
  it('has negative up, at the size of its calibration bar', async () => {
    const values = (seconds: number) => (seconds === 4 ? -100 : 0);
    const recording = await open({ signals: [{ label: 'F7', values }, { label: 'T7' }] });
    const { channels } = displayMontage(recording);
    const span = { onset: 0, duration: 10 };
    const [excerpt] = await cutExcerpts(recording, channels, 250, [span]);
    const svg = serialise(
      tracesFigure({
        label: '',
        channels,
        excerpt,
        span,
        width: 876,
        rowPixels: 40,
        rowMicrovolts: 100,
        detail: 1,
        events: [],
        marks: [],
      }),
    );
    const [, scale, path] = /scale\(([\d.]+)\)" d="([^"]+)"/.exec(svg)!;
    const [peak] = pointsOf(path).sort((a, b) => a.y - b.y);
    expect([peak.x * Number(scale), peak.y * Number(scale)]).toEqual([4 * 80, -40]);
    expect(svg).toMatch(/v40h80\.0".*>100 µV<.*>1 s</);
  });

  it('keeps a spike of one sample however far it is compressed, and breaks at a gap', () => {
    const samples = new Float32Array(100_000);
    samples[54_321] = 77;
    const pen = { width: 100, stretches: 100, stepsPerMicrovolt: 1, reach: 500 };
    expect(Math.max(...pointsOf(tracePath(samples, pen)).map(({ y }) => y))).toBe(77);
    expect(tracePath(samples.fill(NaN, 20_000, 30_000), pen).match(/M/g)).toHaveLength(2);
  });

  it.each([
    [1, null, 0.71],
    [10, 50, 1],
    [70, null, 0.71],
    [50, 50, 0],
    [60, 60, 0],
  ] as const)('passes %s Hz with a notch of %s as its filter states', async (hz, notch, gain) => {
    const values = (seconds: number) => 2000 + sine(hz, 100)(seconds);
    const recording = await open({ signals: [{ label: 'Fz-Cz', values }] });
    const { sections } = displayFilter(250, notch);
    const [{ microvolts }] = await cutExcerpts(
      recording,
      displayMontage(recording).channels,
      250,
      [{ onset: 5, duration: 4 }],
      sections,
    );
    const power = microvolts[0].reduce((sum, value) => sum + value ** 2, 0) / 1000;
    expect(Math.sqrt(2 * power) / 100).toBeCloseTo(gain, 1);
  });
});

describe('excerpts', () => {
  // Each sample is its own place among the recorded seconds. 600 s are missing after the first 1500.
  const bytes = buildEdf({
    format: 'EDF+D',
    recordOnsets: Array.from({ length: 3000 }, (_, record) =>
      record < 1500 ? record : record + 600,
    ),
    signals: [{ label: 'Fz-Cz', values: (seconds) => seconds }],
  });
  const spans = [3500.5, 1498, 10, 2098, 1700].map((onset) => ({ onset, duration: 4 }));
  const expected = [
    [2900.5, 2903.5],
    [1498, NaN],
    [10, 13],
    [NaN, 1501],
    [NaN, NaN],
  ];
  const ends = (samples: Float32Array) => [0, 750].map((at) => Math.round(10 * samples[at]) / 10);

  it('fall at their times, in any order, and are empty in a gap', async () => {
    const recording = await openRecording(new Blob([bytes]));
    const { channels } = displayMontage(recording);
    const together = await cutExcerpts(recording, channels, 250, spans);
    expect(together.map(({ microvolts }) => ends(microvolts[0]))).toEqual(expected);
    for (const source of [recording, await seekableCopy(recording)]) {
      for (const [index, span] of spans.entries()) {
        const [{ microvolts }] = await cutExcerpts(source, channels, 250, [span]);
        expect(ends(microvolts[0])).toEqual(expected[index]);
      }
    }
  });

  it('seek, and read no further than they need', async () => {
    const reads: number[] = [];
    const recording = await openRecording({
      name: 'long.edf',
      sizeBytes: bytes.length,
      read: async (offset, length) => (reads.push(offset), bytes.subarray(offset, offset + length)),
    });
    reads.length = 0;
    await cutExcerpts(recording, displayMontage(recording).channels, 250, [
      { onset: 2700, duration: 10 },
    ]);
    // One batch, and one that is read ahead.
    expect(reads.length).toBeLessThanOrEqual(2);
    expect(reads[0] / bytes.length).toBeCloseTo(0.7, 2);

    reads.length = 0;
    const apart = [10, 2900].map((onset) => ({ onset, duration: 10 }));
    await cutExcerpts(recording, displayMontage(recording).channels, 250, apart);
    expect(reads.length).toBeLessThanOrEqual(4);
  });
});

describe('the overview', () => {
  it("shows a rhythm's power on its own side, and each channel's fault", async () => {
    const random = seededRandom(1);
    const noise = (microvolts: number) => () => microvolts * random.normal();
    const recording = await open({
      seconds: 20,
      signals: [
        { label: 'F7-T7', values: sine(10, 40) },
        { label: 'F8-T8', values: noise(5) },
        { label: 'Fz-Cz', values: (seconds) => (seconds < 10 ? 0 : noise(5)()) },
        { label: 'Cz-Pz', values: sine(60, 100) },
        { label: 'Fpz-Fz', values: noise(50) },
        { label: 'Pz-Oz', values: sine(1, 900) },
      ],
    });
    const montage = displayMontage(recording, 'recorded');
    const { spectrograms, quality, rows, mainsHz } = await measureOverview(recording, montage);
    const [left, right] = spectrograms.map(({ decibels }) => decibels.slice(40 * rows, 41 * rows));
    const powerIn = (column: Float32Array) =>
      column.reduce((sum, dB) => sum + 10 ** (dB / 10) * ROW_HZ, 0);
    expect((left.indexOf(Math.max(...left)) + 1) * ROW_HZ).toBe(10);
    expect(powerIn(left) / (40 ** 2 / 2)).toBeCloseTo(1, 1);
    expect(powerIn(right)).toBeLessThan(15);
    expect(mainsHz).toBe(60);
    const conditions = ['clean', 'clean', 'flat', 'mains', 'muscle', 'large'] as const;
    expect(conditions.map((condition, row) => shareIn(quality[row], condition).toFixed(1))).toEqual(
      ['1.0', '1.0', '0.5', '1.0', '1.0', '1.0'],
    );
  });
});
