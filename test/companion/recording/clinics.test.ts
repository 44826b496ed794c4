// What clinics' machines put into EDF files and tables.
import { describe, expect, it } from 'vitest';
import { anonymousSignal } from '../../../companion/conversion/anonymise.js';
import { convertRecording } from '../../../companion/conversion/convert.js';
import { BlobSink } from '../../../companion/recording/byte-sink.js';
import { selectChannels } from '../../../companion/recording/montage.js';
import { openRecording } from '../../../companion/recording/open.js';
import { withScaleChecked } from '../../../companion/recording/scale.js';
import { buildEdf } from '../../support/edf.js';
import {
  annotationsOf,
  lines,
  openBuilt,
  openBytes,
  openText,
  readChannels,
  readSignal,
  readSignals,
  sine,
  times,
  worstError,
} from './helpers.js';

const wave = sine(6, 40);
const withUnit = (unit: string) => buildEdf({ signals: [{ label: 'Fz-Cz', unit, values: wave }] });
const formed = async (labels: string[]) =>
  selectChannels(await openBuilt({ seconds: 1, signals: labels.map((label) => ({ label })) }))
    .derivations;

describe('scale and units', () => {
  it.each([
    ['mV', 0.001],
    ['V', 0.000001],
    ['nV', 1000],
  ])('warns of microvolts that are called %s, until they are scaled', async (unit, scale) => {
    const { warnings } = await withScaleChecked(await openBytes(withUnit(unit)));
    expect(warnings).toEqual([expect.stringMatching(`implausible.*--scale, probably ${scale}$`)]);
    const scaled = await withScaleChecked(await openBytes(withUnit(unit), { scale }));
    expect(scaled.warnings).toEqual([]);
    expect(worstError((await readChannels(scaled))[0], wave)).toBeLessThan(0.06);
  });

  it('scales no trigger, and converts what it scaled', async () => {
    const signals = [
      { label: 'Fz', values: () => 20 },
      { label: 'Status', unit: '', values: () => 3 },
    ];
    const sink = new BlobSink();
    await convertRecording(await openBytes(buildEdf({ signals }), { scale: 100 }), sink, {
      format: 'EDF+',
    });
    const values = await readSignals(await openRecording(sink.blob));
    expect(values.map(([value]) => Math.round(value))).toEqual([2000, 3]);
  });

  it.each([
    '\xec\xea\xc2',
    '\xac\xaa\x82',
    '\x83\xcaV',
    '\xa5\xecV',
    '\xa3gV',
    '\xecV',
    '\xe6V',
    'mkV',
    '[uV]',
    ...['мкВ', '微伏', '㎶', 'ÂµV', 'Î¼V'].map((unit) => Buffer.from(unit).toString('latin1')),
  ])('takes the bytes %j for microvolts', async (unit) => {
    const recording = await openBytes(withUnit(unit));
    expect(recording.warnings).toEqual([]);
    expect(selectChannels(recording).derivations[0].terms[0].microvoltsPerUnit).toBe(1);
  });

  it.each(['.V', '?V'])('lets --unit stand in for %s', async (unit) => {
    await expect(readChannels(await openBytes(withUnit(unit)))).rejects.toThrow('--unit');
    expect((await openBytes(withUnit(unit), { unit: 'mV' })).signals[0].unit).toBe('mV');
  });

  it.each([{ scale: 0 }, { scale: NaN }, { encoding: 'klingon' }])(
    'refuses %j',
    async (options) => {
      await expect(openBytes(withUnit('uV'), options)).rejects.toMatchObject({
        code: 'invalid-option',
      });
    },
  );
});

describe('notes', () => {
  it.each([
    ['cp1251', 'cff0e8f1f2f3ef', 'Приступ'],
    ['Shift_JIS', '94ad8dec', '発作'],
    ['cp936', 'b7a2d7f7', '发作'],
  ])('are read in %s if it is named, and otherwise warn', async (encoding, hex, text) => {
    const bytes = Buffer.from(hex, 'hex');
    const blank = '#'.repeat(bytes.length);
    const edf = buildEdf({
      format: 'EDF+C',
      signals: [{ label: 'Fz' }],
      annotations: [{ onset: 0, text: blank }],
    });
    bytes.copy(edf, edf.indexOf(blank));
    const table = Buffer.from(`Fz,Cz,marker\n1.5,2.5,${bytes.toString('latin1')}\n`, 'latin1');
    for (const file of [edf, table]) {
      expect(await annotationsOf(await openBytes(file, { encoding, rate: 250 }))).toEqual([
        [0, 0, text],
      ]);
      const guessed = await openBytes(file, { rate: 250 });
      expect([...guessed.warnings, ...(await guessed.readAnnotations()).warnings].join()).toContain(
        '--encoding',
      );
    }
  });

  it('are parted where the writer omits the NUL', async () => {
    const notes = ['+20.000000\x14Eyes closed\x14+30\x155\x14HV\x14', '\0+2\x14+5\x14dB\x14'];
    const recording = await openBuilt({
      format: 'EDF+D',
      seconds: 2,
      annotationBytes: (record) => `+${record}\x14\x14${notes[record]}\0`,
    });
    expect(await annotationsOf(recording)).toEqual([
      [2, 0, '+5'],
      [2, 0, 'dB'],
      [20, 0, 'Eyes closed'],
      [30, 5, 'HV'],
    ]);
  });
});

describe('labels', () => {
  it.each([
    'POL #',
    'EEG.#',
    'EEG_#_REF',
    'EEG (#)',
    '# (A1)',
    '#/Avg',
    '# Ref',
    '#Ref',
    'ЭЭГ #–AA',
    'Ch@ #',
    'Ch@:#',
    'A@ #',
    '@-#',
    '#_@',
    '# [uV]',
    '#-A1+A2',
    'EEG #-EEG G2',
    'POL #-Ref',
    '#*',
  ])("form the band's channels from %s", async (form) => {
    const labels = ['Fz', 'Cz', 'F7', 'T3', 'F8', 'T4'].map((site, i) =>
      form.replace('#', site).replace('@', `${i + 1}`),
    );
    const channels = await formed(
      ['X1', ...labels].map((label) => Buffer.from(label).toString('latin1')),
    );
    expect(channels.map(({ terms }) => terms.map(({ signalIndex }) => signalIndex))).toEqual([
      [1, 2],
      [3, 4],
      [5, 6],
    ]);
  });

  it.each([['FzCz'], ['Fz/Cz'], ['BIP Fz-Cz'], ['EEG Fz-Ref', 'POL Cz']])(
    'form Fz-Cz from %s',
    async (...labels) => {
      expect(await formed(labels)).toMatchObject([{ label: 'Fz-Cz' }]);
    },
  );

  it.each([
    ['Fz_A2', 'Cz_A1'],
    ['X1-Fz', 'Cz'],
    ['CQ.Fz', 'Cz'],
    ['POL $Fz', 'POL Cz'],
  ])('form no Fz-Cz from %s and %s', async (...labels) => {
    expect((await formed(labels)).map(({ label }) => label)).not.toContain('Fz-Cz');
  });

  it.each([
    ['Ann1', 'X'],
    ['EEG Bob12-REF', 'EEG X-REF'],
    ['POL FT10', 'POL FT10'],
    ['ECG1', 'ECG1'],
  ])('anonymise %s as %s', (label, kept) => {
    expect(anonymousSignal({ label, unit: 'uV' } as never)).toMatchObject({ label: kept });
  });
});

it.each([
  [
    [
      'title:a, sampling:128, subject:b, labels:COUNTER INTERPOLATED AF3 T7 RAW_CQ MARKER, chan:6, units:emotiv',
    ],
    false,
  ],
  [
    [
      'title:a, sampling rate:eeg_128;mot_64, samples:30',
      'Timestamp,EEG.Counter,EEG.Interpolated,EEG.AF3,EEG.T7,CQ.AF3,MarkerValueInt',
    ],
    true,
  ],
])("reads only the EEG of Emotiv's export (%#)", async (above, hasTime) => {
  const values = times(30, (i) => 4200.5 + ((i * 7) % 11));
  const rows = values.map((value, i) =>
    [...(hasTime ? [1634822400 + i / 128] : []), i, 0, value, 4100.25, 4, i === 16 ? 7 : 0].join(),
  );
  const recording = await openText(lines([...above, ...rows]));
  expect(recording.signals).toMatchObject(
    ['AF3', 'T7'].map((label) => ({ label, rate: 128, unit: 'uV' })),
  );
  expect(await readSignal(recording)).toEqual(values);
  expect(await annotationsOf(recording)).toEqual([[0.125, 0, '7']]);
});
