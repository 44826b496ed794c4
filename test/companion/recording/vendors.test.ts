import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findLabelledRecordings } from '../../../companion/cli/files/dataset-folder.js';
import { convertRecording } from '../../../companion/conversion/convert.js';
import { BlobSink } from '../../../companion/recording/byte-sink.js';
import { blobSource } from '../../../companion/recording/byte-source.js';
import { selectChannels } from '../../../companion/recording/montage.js';
import { openRecording } from '../../../companion/recording/open.js';
import { readMarks } from '../../../companion/report/marks.js';
import { VigilError } from '../../../companion/support/errors.js';
import { withRecording } from '../../../companion/system/recordings.js';
import { scratchFolder } from '../../support/cli.js';
import { writeTree } from '../../support/tree.js';
import { asFiles, brainVision, nihonKohden, type Parts } from '../../support/vendors.js';
import { annotationsOf, collect, readSignal, readSignals, times } from './helpers.js';

/** Opens the first part, as the app does. */
function open(parts: Parts, options?) {
  const files = asFiles(parts);
  return openRecording(blobSource(files[0], undefined, files), options);
}
const without = (parts: Parts, name: string) =>
  Object.fromEntries(Object.entries(parts).filter(([key]) => key !== name));

const [first, second] = [37, 53].map((step) => times(500, (i) => ((i * step) % 401) - 200));
const channels = { Fz: first, Cz: second };
const halved = (values: number[]) => values.map((value) => value / 2);
const block = (clock: string) => ({ clock, channels: [first, second] });

const folder = scratchFolder();

describe('BrainVision', () => {
  it.each([
    ['INT_16', false],
    ['INT_32', true],
    ['IEEE_FLOAT_32', true],
    ['ASCII', false],
    ['ASCII', true],
  ] as const)('reads %s, vectorised: %s', async (format, isVectorised) => {
    const recording = await open(brainVision('a', { channels, format, isVectorised }));
    expect(recording).toMatchObject({ format: 'BrainVision', seconds: 2, warnings: [] });
    expect(await readSignals(recording)).toEqual([halved(first), halved(second)]);
  });

  it.each([
    ['names and decimal commas', true, 'Fz  1,5 -2,0\r\nCz  3,0 NaN\r\n'],
    ['UTF-16', true, Buffer.from('\ufeff1.5 -2\n3 3', 'utf16le')],
    ['commas', true, '1.5,-2\n3,3'],
    ['names, and a last line that is cut', false, 'Fz;Cz\n1,5;3,0\n-2,0;3e+000\n7'],
    ['commas', false, '1.5,3\n-2,3\n'],
  ])('reads text with %s, vectorised: %s', async (_, isVectorised, text) => {
    const parts = brainVision('a', { channels, format: 'ASCII', isVectorised });
    const recording = await open({ 'a.eeg': text, ...without(parts, 'a.eeg') });
    expect(await readSignals(recording)).toEqual([
      [0.75, -1],
      [1.5, 1.5],
    ]);
  });

  it('reads a channel whose line spans many reads, and refuses one that is cut off', async () => {
    const long = times(40_000, (i) => ((i * 37) % 4001) - 2000);
    const parts = brainVision('a', {
      channels: { Fz: long, Cz: long.toReversed() },
      format: 'ASCII',
      isVectorised: true,
    });
    expect((await readSignal(await open(parts), 1)).join()).toBe(halved(long.toReversed()).join());
    await expect(open({ ...parts, 'a.eeg': parts['a.eeg'].slice(0, -50) })).rejects.toThrow(
      'cut off',
    );
  });

  it('reads a header and markers as other programs write them', async () => {
    const parts = brainVision('a', { channels, markers: ['Comment,Seizure,1,1,0'] });
    const header = String(parts['a.vhdr'])
      .replace('=4000', '=1953.13')
      .replaceAll('0.5,µV', '5e-001,\xa6\xccV')
      .replace('[Channel', 'UseBigEndianOrder=YES\n[Channel');
    const recording = await open({
      'A.VHDR': Buffer.from(`${header}\n[Comment]\n[Common Infos]\nSamplingInterval=1`, 'latin1'),
      'A.EEG': Buffer.from(parts['a.eeg']).swap16(),
      'A.VMRK': `${parts['a.vmrk']}\nMk1=Comment,under the same key,257,1,0`,
    });
    expect(recording.signals[0].rate).toBe(512);
    expect(await readSignal(recording)).toEqual(halved(first));
    expect(selectChannels(recording).derivations[0].terms[0].microvoltsPerUnit).toBe(1);
    expect((await annotationsOf(recording)).map(([onset]) => onset)).toEqual([0, 0.5]);
  });

  it('puts a pause between segments, and the markers after it', async () => {
    const markers = [
      'New Segment,,1,1,0,20210302040506000000',
      'New Segment,,251,1,0,20210302040516000000',
      'Comment,jerks\\1 left,376,25,0',
    ];
    const recording = await open(brainVision('a', { channels, markers }));
    expect(recording).toMatchObject({ startTime: '2021-03-02T04:05:06', seconds: 11 });
    expect((await annotationsOf(recording))[2]).toEqual([10.5, 0.1, 'Comment/jerks, left']);
    expect(await collect(recording.readBlocks([1], 10.5))).toEqual([
      {
        startSeconds: 10.5,
        startsSegment: true,
        values: [Float64Array.from(halved(second.slice(375)))],
      },
    ]);
  });

  it('says which of its files is absent', async () => {
    const parts = brainVision('a', { channels });
    await expect(open(without(parts, 'a.eeg'))).rejects.toThrow(
      'a .eeg file, which must be beside it',
    );
    await expect(open({ 'a.eeg': parts['a.eeg'] })).rejects.toThrow('without their .vhdr');
    expect((await open(without(parts, 'a.vmrk'))).warnings.join()).toContain('.vmrk');
  });

  it('streams a long file in small reads', async () => {
    const [header, ...rest] = asFiles(brainVision('a', { channels }));
    let mostBytes = 0;
    const read = async (_, length) => {
      mostBytes = Math.max(mostBytes, length);
      return new Uint8Array(length);
    };
    const recording = await openRecording({
      ...blobSource(header),
      sibling: async (name) =>
        name === 'a.eeg' ? { name, sizeBytes: 2 ** 33, read } : blobSource(rest[0]),
    });
    await collect(recording.readBlocks([0], recording.seconds - 1000));
    expect(recording.signals[0].samples).toBe(2 ** 31);
    expect(mostBytes).toBe(2 ** 18);
  });
});

describe('Nihon Kohden', () => {
  it.each([false, true])('reads blocks, names and notes, extended: %s', async (isExtended) => {
    const recording = await open(
      nihonKohden('a', {
        blocks: [block('040500'), block('040505')],
        notes: [['000003', 'a note of more than twenty letters']],
        isExtended,
      }),
    );
    expect(recording).toMatchObject({
      startTime: '2021-03-02T04:05:00',
      signals: ['Cz', 'Fz'].map((label) => ({ label, rate: 250, unit: 'uV', samples: 1000 })),
      segments: [0, 5].map((startSeconds) => ({ startSeconds, seconds: 2 })),
    });
    expect(await readSignal(recording, 1)).toEqual(
      [...second, ...second].map((steps) => expect.closeTo((steps * 3200) / 2 ** 15, 3)),
    );
    expect(await annotationsOf(recording)).toEqual([
      [6.25, 0, 'a note of more than twenty letters'],
    ]);
  });

  it('reads a cut-off file only when allowed, and warns of guessed names', async () => {
    const cut = {
      'a.EEG': nihonKohden('a', { blocks: [block('040500')] })['a.EEG'].slice(0, -600),
    };
    await expect(open(cut)).rejects.toThrow('400 of 500 samples; --allow-truncated');
    const recording = await open(cut, { allowTruncated: true });
    expect(recording.seconds).toBe(1.6);
    expect(recording.warnings.join()).toContain("factory's names");
  });

  it('keeps the blocks and the notes that lie before a cut', async () => {
    const parts = nihonKohden('a', {
      blocks: [block('040500'), block('040505')],
      notes: [
        ['000001', 'Seizure'],
        ['000003', 'lost'],
      ],
    });
    const cut = {
      'a.EEG': parts['a.EEG'].slice(0, -3050),
      'a.LOG': parts['a.LOG'].slice(0, 0x414 + 60),
    };
    await expect(open(cut)).rejects.toThrow('500 of its samples; --allow-truncated');
    const recording = await open(cut, { allowTruncated: true });
    expect(recording.seconds).toBe(2);
    expect(await recording.readAnnotations()).toMatchObject({
      annotations: [{ text: 'Seizure' }],
      warnings: [expect.stringContaining('.LOG file is cut off')],
    });
  });

  it('reads a recording that was never stopped to the end of its file', async () => {
    const parts = nihonKohden('a', { blocks: [block('040500')] });
    (parts['a.EEG'] as Buffer).writeUInt32LE(0, 0x17fe + 0x1c);
    expect(await open(parts)).toMatchObject({
      seconds: 2,
      warnings: [expect.stringContaining('states no length')],
    });
  });

  it("keeps the patient's name from the report and from an anonymised file", async () => {
    const recording = await open(
      nihonKohden('a', {
        blocks: [block('040500')],
        patient: 'Mueller Ann',
        notes: [
          ['000000', 'REC START Bauer'],
          ['000001', 'M\xfcller: seizure, ANN falls'],
          ['000001', 'Patient: Bauer'],
        ],
      }),
    );
    const { marks, warnings } = await readMarks(recording);
    expect(marks.map(({ text }) => text)).toEqual([
      'REC START',
      '[…]: seizure, […] falls',
      'Patient: […]',
    ]);
    expect(warnings).toContainEqual(expect.stringContaining('--full-notes'));
    expect((await readMarks(recording, { fullNotes: true })).marks.at(-1)?.text).toBe(
      'Patient: Bauer',
    );
    const sink = new BlobSink();
    await convertRecording(recording, sink, { format: 'EDF+', anonymise: true });
    expect(await sink.blob.text()).not.toMatch(/ller|\bann\b|bauer/i);
  });
});

it.each([
  nihonKohden('a', { blocks: [block('040500')], notes: [['000001', 'note']] }),
  nihonKohden('a', { blocks: [block('040500')], isExtended: true }),
  brainVision('a', { channels }),
])(
  'refuses a damaged header in one line, or gives the samples that it lists (%#)',
  async (parts) => {
    const [[name, content]] = Object.entries(parts);
    const whole = Buffer.from(content);
    const places = [...whole.keys()].filter((at) => whole[at] !== 0 && at < 0x1840);
    for (const [at, byte] of places.map((at) => [at, [0, 0x39, 0xff][at % 3]])) {
      const damaged = Buffer.from(whole).fill(byte, at, at + 1);
      const recording = await open({ ...parts, [name]: damaged }).catch((error) => error);
      if (recording instanceof Error) expect(recording).toBeInstanceOf(VigilError);
      else expect(await readSignal(recording)).toHaveLength(recording.signals[0].samples);
    }
  },
);

it('finds each recording of a folder once, even if its files were renamed', async () => {
  const events = 'onset\tduration\teventType\n0.5\t1\tsz\n';
  const renamed = Object.entries(brainVision('old', { channels })).map(([name, content]) => [
    name.replace('old', 'a_eeg'),
    content,
  ]);
  const root = writeTree(folder, {
    ...Object.fromEntries(renamed),
    ...nihonKohden('B', { blocks: [block('040500')] }),
    'a_events.tsv': events,
    'b_events.tsv': events,
    'index.csv': 'file,subject\na_eeg.vhdr,one\nB.EEG,two\n',
  });
  expect(await findLabelledRecordings(root)).toMatchObject({
    recordings: [
      { relativePath: 'B.EEG', subject: 'two' },
      { relativePath: 'a_eeg.vhdr', subject: 'one' },
    ],
    warnings: [],
  });
  expect(await withRecording(join(root, 'a_eeg.eeg'), readSignal)).toEqual(halved(first));
});

it.each([
  ['Persyst', { 'a.lay': '[FileInfo]\nFile=a.dat\n' }],
  ['Persyst', { 'a.dat': '\x01\x02\x03\x04', 'a.lay': '[FileInfo]' }],
  ['mit2edf', { 'a.hea': 'a 1 500 4000\na.dat 16 100/mV 16 0 10 114 0 Fz\n' }],
  ['NicoletOne', { 'a.e': '\x01\x02\x03\x04' }],
  ['read_raw_fif', { a: '\0\0\0d\0\0\0\x1f\0\0\0\x14' }],
  ['Micromed', { a: '* MICROMED  Brain-Quick file *' }],
  ['open the .vhdr', { 'a.vmrk': 'Brain Vision Data Exchange Marker File, Version 1.0' }],
  ['open the .EEG', { 'a.LOG': 'EEG-1100C V01.00' }],
])('advises on a format that it does not read: %s', async (advice, parts) => {
  await expect(open(parts)).rejects.toThrow(advice);
});
