// What clinics' machines put into EDF files and tables.
import { describe, expect, it } from 'vitest';
import { anonymousSignals } from '../../../companion/conversion/anonymise.js';
import { convertRecording } from '../../../companion/conversion/convert.js';
import { BlobSink } from '../../../companion/recording/byte-sink.js';
import { selectChannels } from '../../../companion/recording/montage.js';
import { openRecording } from '../../../companion/recording/open.js';
import { withScaleChecked } from '../../../companion/recording/scale.js';
import { CodePage } from '../../../companion/support/code-page.js';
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

  it.each([
    ['a tenth of its size', 4, 60, 2, 'doubtful.*probably 10$'],
    ['ten times its size', 200, 60, 2, 'doubtful.*probably 0.1$'],
    ['a short seizure from inside the skull', 500, 20, 1, '^$'],
  ])('judges %s', async (_, amplitude, seconds, count, warning) => {
    const signals = times(count, (i) => ({ label: `C${i + 3}`, values: sine(6, amplitude) }));
    const { warnings } = await withScaleChecked(await openBuilt({ seconds, signals }));
    expect(warnings.join()).toMatch(new RegExp(warning));
  });

  it('tells local millivolts from microvolts, in tables too', async () => {
    const unitOf = async (bytes, options?) =>
      selectChannels(await openBytes(bytes, options)).derivations[0].terms[0].microvoltsPerUnit;
    const table = Buffer.from('Fz (\xec\xea\xc2),Cz (\xec\xea\xc2)\n1.5,2.5\n', 'latin1');
    expect(await unitOf(table, { rate: 250 })).toBe(1);
    expect(await unitOf(withUnit('\xec\xc2'))).toBe(1000);
    expect(await unitOf(withUnit('\xecV'), { encoding: 'cp1251' })).toBe(1000);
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
    'microvol',
    'muV',
    '1e-6 V',
    ...['мкВ', '微伏', '㎶', 'ÂµV', 'Î¼V'].map((unit) => Buffer.from(unit).toString('latin1')),
  ])('takes the bytes %j for microvolts', async (unit) => {
    const recording = await openBytes(withUnit(unit));
    expect(recording.warnings).toEqual([]);
    expect(selectChannels(recording).derivations[0].terms[0].microvoltsPerUnit).toBe(1);
  });

  it.each(['.V', '?V', '_V'])('lets --unit stand in for %s', async (unit) => {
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
    ['koi8_r', 'f0d2c9d3d4d5d0', 'Приступ'],
    ['cp1250', '6372697ae3', 'criză'],
    ['1253', 'eaf1dff3e7', 'κρίση'],
    ['win-1254', '4ef66265742079616efd74', 'Nöbet yanıt'],
    ['windows1256', 'e4e6c8c9', 'نوبة'],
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

  it('are read in the named code page where they are UTF-8 only by chance', () => {
    const gbk = new CodePage('gbk');
    expect(gbk.decode(Buffer.from('d7b4ccac', 'hex'))).toBe('状态');
    expect(gbk.decode(Buffer.from('Сон, 5 µV'))).toBe('Сон, 5 µV');
  });

  it('reach no warning from the place of the date', async () => {
    const { warnings } = await openBuilt({
      format: 'EDF+C',
      fields: { recording: 'Startdate Doe' },
    });
    expect(warnings).toEqual(['the start date is invalid; "02.03.21" is used']);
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
    'Ch-#',
    'E@-#-Ref',
    'POL#',
    '脑电#',
    '#Ave',
    '#-A1-A2',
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

  it.each([
    ['FzCz'],
    ['Fz/Cz'],
    ['BIP Fz-Cz'],
    ['BP1-Fz-Cz'],
    ['Fz-Cz (1)'],
    ['EEGFz-EEGCz'],
    ['EEG Fz-Ref', 'POL Cz'],
  ])('form Fz-Cz from %s', async (...labels) => {
    expect(await formed(labels)).toMatchObject([{ label: 'Fz-Cz' }]);
  });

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
    ['LAH1-LAH2|EEG RPH10-Ref|LIZ1', 'LAH1-LAH2|EEG RPH10-Ref|X'],
    ["OF'1|OF'2|OF'3|OF'4|AB1|AB2", "OF'1|OF'2|OF'3|OF'4|X|X"],
    ['DOE1|DOE2|DOE3|DOE4', 'X|X|X|X'],
  ])('anonymise %s as %s', (labels, kept) => {
    const signals = labels.split('|').map((label) => ({ label, unit: 'uV' }) as never);
    const anonymous = anonymousSignals(signals, { patientText: 'X F X Doe_Jane' });
    expect(anonymous.map(({ label }) => label).join('|')).toBe(kept);
  });

  it('keep apart the electrodes of a net that are all measured against Cz', async () => {
    const signals = ['E5-Cz', 'E6-Cz', 'O2 sat'].map((label) => ({ label }));
    const { derivations } = selectChannels(await openBuilt({ seconds: 1, signals }), [], 'all');
    expect(derivations.map(({ label }) => label)).toEqual(['E5-Cz', 'E6-Cz']);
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
  [['IED_TIMESTAMP,IED_COUNTER,IED_INTERPOLATED,IED_AF3,IED_T7,IED_RAW_CQ,IED_MARKER'], true],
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

it("does not take a table for Emotiv's by one heading", async () => {
  const { signals } = await openText('Fz (mV),ECG,Interpolated\n1.5,2.5,0\n', { rate: 250 });
  expect(signals).toMatchObject([{ label: 'Fz', unit: 'mV' }, { label: 'ECG' }, {}]);
});
