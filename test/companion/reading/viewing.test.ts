import { describe, expect, it } from 'vitest';
import { cutExcerpts } from '../../../companion/reading/cut-excerpts.js';
import { measure } from '../../../companion/reading/measure.js';
import { polygraphyOf } from '../../../companion/reading/polygraphy.js';
import { chosenMontage, viewingMontages } from '../../../companion/reading/viewing-montages.js';
import { openRecording } from '../../../companion/recording/open.js';
import { buildEdf, type TestSignal } from '../../support/edf.js';
import { BIPOLAR, REFERENTIAL } from '../../support/focus.js';

const RENAMED = { T3: 'T7', T4: 'T8', T5: 'P7', T6: 'P8' };
const SITES = [...REFERENTIAL, 'A1', 'A2'].map((name) => (RENAMED[name] ?? name).toUpperCase());
/** Each electrode has a steady voltage of its own, so that any channel's value is known. */
const volts = (name: string) => (SITES.indexOf((RENAMED[name] ?? name).toUpperCase()) + 2) ** 2;
const across = (label: string) => volts(label.split('-')[0]) - volts(label.split('-')[1] ?? 'Ref');
const open = (signals: TestSignal[]) =>
  openRecording(new Blob([buildEdf({ seconds: 1, signals })]));

async function montagesOf(labels: string[]) {
  const recording = await open(labels.map((label) => ({ label, values: () => across(label) })));
  const found = {};
  for (const { name, channels, rateHz } of viewingMontages(recording)) {
    const [excerpt] = await cutExcerpts(recording, channels, rateHz, [{ onset: 0, duration: 1 }]);
    found[name] = channels.map(({ label }, index) => [label, excerpt.microvolts[index][100]]);
  }
  return found;
}
const labelsOf = (channels) => channels.map(([label]) => label).join(' ');

function expectAverage(channels, electrodes: number) {
  const own = channels.filter(([label]) => label.endsWith('-Avg'));
  const names = own.map(([label]) => label.replace('-Avg', ''));
  expect(new Set(names).size).toBe(electrodes);
  const mean = names.reduce((sum, name) => sum + volts(name), 0) / electrodes;
  own.forEach(([, value], index) => expect(value).toBeCloseTo(volts(names[index]) - mean, 0));
}

describe('the montages of the viewer', () => {
  it('are all formed from a referential file, each with the right voltages', async () => {
    const found = await montagesOf([...REFERENTIAL, 'A1', 'A2']);
    expect(Object.keys(found).join(' ')).toBe('bipolar transverse average ears vertex recorded');
    expect(labelsOf(found.transverse)).toBe(
      'F7-Fp1 Fp1-Fp2 Fp2-F8 F7-F3 F3-Fz Fz-F4 F4-F8 T7-C3 C3-Cz Cz-C4 C4-T8 P7-P3 P3-Pz Pz-P4 P4-P8 P7-O1 O1-O2 O2-P8',
    );
    expect(labelsOf(found.ears)).toMatch(/^Fp1-A1 F7-A1 T7-A1 P7-A1 O1-A1 Fp2-A2 .* Pz-A1$/);
    expect(found.vertex).toHaveLength(18);
    for (const [label, value] of [...found.transverse, ...found.ears, ...found.vertex])
      expect(value, label).toBeCloseTo(across(label), 0);
    expectAverage(found.average, 19);
  });

  it('are formed along the chains of a bipolar file, whose midline stays as recorded', async () => {
    // Until a channel joins the two sides, nothing can be said across them.
    const found = await montagesOf(BIPOLAR);
    expect(Object.keys(found).join(' ')).toBe('bipolar recorded');
    const joined = await montagesOf([...BIPOLAR, 'T7-T8']);
    expectAverage(joined.average, 16);
    expect(labelsOf(joined.average)).toMatch(/Fz-Cz Cz-Pz$/i);
    for (const [label, value] of joined.transverse) expect(value).toBeCloseTo(across(label), 0);
  });

  it('keep a bad electrode out of the average, and still draw it', async () => {
    const recording = await open(
      REFERENTIAL.map((label) => ({ label, values: () => across(label) })),
    );
    const { channels, rateHz, unaveraged } = chosenMontage(viewingMontages(recording), 'average', [
      'F7',
      'Oz',
    ]);
    const [{ microvolts }] = await cutExcerpts(recording, channels, rateHz, [
      { onset: 0, duration: 1 },
    ]);
    const mean = REFERENTIAL.reduce((sum, name) => sum + volts(name), -volts('F7')) / 18;
    expect([unaveraged, channels.length]).toEqual([['F7'], 19]);
    channels.forEach(({ label }, row) =>
      expect(microvolts[row][100], label).toBeCloseTo(volts(label.replace('-Avg', '')) - mean, 0),
    );
  });

  it('never pass half a head, or three channels, for an average', async () => {
    const ownEar = REFERENTIAL.map((name) => `${name}-${/[2468]$/.test(name) ? 'A2' : 'A1'}`);
    expect(Object.keys(await montagesOf(ownEar))).toEqual(['bipolar', 'ears', 'recorded']);
    expect(Object.keys(await montagesOf(['Fz-Cz', 'F7-T7', 'F8-T8']))).not.toContain('average');
  });

  it('have the eyes, the heart and the flashes beside them', async () => {
    const recording = await open([
      { label: 'Photic', unit: '' },
      { label: 'EKG', unit: 'mV' },
      { label: 'Fz-Cz' },
      { label: 'LOC-A2' },
      { label: 'EOG right' },
      { label: 'SpO2', unit: '%' },
      { label: 'ECG rate', unit: 'bpm' },
    ]);
    const others = polygraphyOf(recording, viewingMontages(recording)[0].channels);
    expect(
      others.map(({ label, kind, terms }) => [label, kind, terms[0].microvoltsPerUnit]),
    ).toEqual([
      ['LOC-A2', 'eog', 1],
      ['EOG right', 'eog', 1],
      ['EKG', 'ecg', 100],
      ['Photic', 'photic', 1],
    ]);
  });
});

describe('the ruler', () => {
  const wave = (hz: number, seconds: number) =>
    Float32Array.from(
      { length: 500 * seconds },
      (_, i) => 300 + 40 * Math.sin((2 * Math.PI * hz * i) / 500),
    );

  it.each([2.7, 9.4, 21])('reads the height and the frequency of %s Hz', (hz) => {
    const { peakToPeak, strongestHz } = measure(wave(hz, 2), 500)!;
    expect(peakToPeak).toBeCloseTo(80, 0);
    expect(strongestHz).toBeCloseTo(hz, 1);
  });

  it('names no rhythm in a short stretch, and reads nothing across a gap', () => {
    expect(measure(wave(10, 0.5), 500)!.strongestHz).toBeNull();
    expect(measure(wave(10, 2).fill(NaN, 5, 9), 500)).toBeUndefined();
  });
});
