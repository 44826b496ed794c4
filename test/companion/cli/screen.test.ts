import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, it } from 'vitest';
import { restingEeg, temporalEdf } from '../screening/helpers.js';
import { buildEdf } from '../../support/edf.js';
import { seizureScript, syntheticEdf, syntheticSignals } from '../../support/review-files.js';
import { during, spikeWave, wavesEdf } from '../../support/waves.js';
import { jsonLines, scratchFolder, vigil } from '../../support/cli.js';

const root = scratchFolder();
const at = (path: string) => join(root, path);
const person = (seed: number, slow: boolean, seconds = 40) =>
  temporalEdf(restingEeg(seconds, { seed, hz: slow ? 6 : 11 }));
const model = at('ours.json');
let training;

beforeAll(() => {
  for (const folder of ['clinic', 'ward', 'empty']) mkdirSync(at(folder));
  const rows = [...Array(12).keys()].map((i) => {
    writeFileSync(at(`clinic/sub-${i}_eeg.edf`), person(i, i % 2 === 1));
    return `sub-${i}\t${i % 2 ? 'epilepsy' : 'control'}\n`;
  });
  writeFileSync(at('clinic/participants.tsv'), `participant_id\tgroup\n${rows.join('')}`);
  writeFileSync(at('ward/a.edf'), person(20, false));
  writeFileSync(at('ward/b.edf'), 'not a recording');
  writeFileSync(at('ward/c, short.edf'), person(21, true, 10));
  writeFileSync(at('ward/d.edf'), person(22, true));
  training = vigil('train', '--method', 'screening', at('clinic'), '--out', model);
});

describe('vigil screen', () => {
  it('ranks a folder, and goes on past a bad file', () => {
    const { status, stdout, stderr } = vigil('screen', at('ward'), '--model', model, '--csv');
    expect(
      parse(stdout, { columns: true }).map(({ rank, file, result }) => [
        rank,
        basename(file),
        result,
      ]),
    ).toEqual([
      ['1', 'd.edf', 'epilepsy-like'],
      ['2', 'c, short.edf', 'inconclusive'],
      ['3', 'a.edf', 'healthy-like'],
      ['', 'b.edf', 'unreadable'],
    ]);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^vigil: .*b\.edf: not an EDF.*\n$/),
    ]);
  });

  it('names the tables in a folder that it passes over', () => {
    mkdirSync(at('mixed'));
    writeFileSync(at('mixed/a.edf'), person(20, false, 5));
    for (const name of ['b.csv', 'participants.tsv', 'a_events.tsv'])
      writeFileSync(at(`mixed/${name}`), '');
    expect(vigil('screen', at('mixed')).stderr).toMatch(/left out: b\.csv\n/);
  });

  it('prints JSON in the order given, the same on one thread as on several', () => {
    const files = [at('ward/a.edf'), at('absent.edf'), at('ward/d.edf')];
    const run = (jobs) => vigil('screen', ...files, '--model', model, '--json', '--jobs', jobs);
    const several = run('2');
    expect(jsonLines(several.stdout)).toMatchObject([
      { file: files[0], result: 'healthy-like', model: 'ours', usableMinutes: 0.67 },
      { file: files[2], result: 'epilepsy-like' },
    ]);
    expect(run('1')).toEqual(several);
  });

  it('says what healthy-like does not mean, and that it is triage', () => {
    const { status, stdout } = vigil(
      'screen',
      at('ward/a.edf'),
      '--model',
      model,
      '--rule',
      'epochs',
    );
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/does not rule out epilepsy[^]*triage, not diagnosis/),
    ]);
  });

  it('warns of the amplifiers in every result of fz-cz', () => {
    const [result] = jsonLines(
      vigil('screen', at('ward/a.edf'), '--model', 'fz-cz', '--json').stdout,
    );
    expect(result).toMatchObject({
      result: 'inconclusive',
      score: null,
      reason: expect.stringMatching(/Fz-Cz cannot be formed.*different amplifiers/),
    });
  });
});

describe('what outranks the background', () => {
  const normal = restingEeg(40, { hz: 11, rhythm: 0.4 });
  const noted = (text: string) =>
    temporalEdf(normal, normal, { format: 'EDF+C', annotations: [{ onset: 12, text }] });
  // A burst of 3 s would raise the alarm too.
  const bursts = during(10, 2, spikeWave(3));
  const screened = (...args) => jsonLines(vigil('screen', '--json', '--jobs', '1', ...args).stdout);
  beforeAll(() => {
    mkdirSync(at('day'));
    writeFileSync(at('day/a-denied.edf'), noted('No seizure during HV'));
    writeFileSync(at('day/b-slow.edf'), temporalEdf(restingEeg(40, { hz: 7, rhythm: 0.4 })));
    writeFileSync(at('day/c-bursts.edf'), wavesEdf(20, { 'C3-P3': bursts, 'C4-P4': bursts }));
    writeFileSync(at('day/d-noted.edf'), noted('Crise convulsive'));
    writeFileSync(at('day/e-seizure.edf'), syntheticEdf(seizureScript(100, 50)));
  });

  it('is an alarm, a note of a seizure and spike-wave, in that order', () => {
    const all = screened(at('day'));
    expect(
      all.map(({ file, result, urgent }) => [basename(file), result, urgent[0]?.kind]),
    ).toEqual([
      ['e-seizure.edf', 'epilepsy-like', 'alarm'],
      ['d-noted.edf', 'epilepsy-like', 'seizure-note'],
      ['c-bursts.edf', 'epilepsy-like', 'spike-wave'],
      ['b-slow.edf', 'epilepsy-like', undefined],
      ['a-denied.edf', 'healthy-like', undefined],
    ]);
    expect(all[1]).toMatchObject({
      score: 1,
      // All of so short a file lies around the seizure.
      background: { result: 'inconclusive' },
      reason: expect.stringMatching(/^A note in the file speaks of a seizure at 0:00:12/),
    });
  });

  it("holds at any age, and leaves an older kind of model's result as it was", () => {
    expect(screened(at('day/d-noted.edf'), '--age', '7.5')).toMatchObject([
      { result: 'epilepsy-like', ageYears: 7.5, background: { doubt: 'age', score: null } },
    ]);
    expect(screened(at('day/d-noted.edf'), '--model', model)).toMatchObject([
      {
        result: 'inconclusive',
        doubt: 'unfamiliar-signal',
        reason: expect.stringMatching(/^A note/),
      },
    ]);
  });

  it('is a note in an unknown code page too, with the warning that names --encoding', () => {
    const bytes = noted('#### ');
    // 発作 in Shift JIS. As Windows-1252, one of its bytes is a control character.
    bytes.set([0x94, 0xad, 0x8d, 0xec], bytes.indexOf('####'));
    writeFileSync(at('code-page.edf'), bytes);
    expect(screened(at('code-page.edf'))).toMatchObject([
      { urgent: [{ kind: 'seizure-note' }], warnings: [expect.stringContaining('--encoding')] },
    ]);
  });

  it('says so where it lies in hyperventilation', () => {
    const annotations = [{ onset: 40, text: 'Hyperventilation' }];
    writeFileSync(at('breath.edf'), syntheticEdf(seizureScript(100, 50), { annotations }));
    expect(screened(at('breath.edf'))).toMatchObject([
      {
        urgent: expect.arrayContaining([
          expect.objectContaining({ kind: 'alarm', during: 'hyperventilation' }),
        ]),
        reason: expect.stringMatching(/alarm at 0:00:5\d\. It lies in or just after noted hyper/),
      },
    ]);
  });

  it('is left out of the background, and is the same when a long file is shared among threads', () => {
    // Signals that are no EEG count towards the length, and cost nothing to screen.
    const signals = [...syntheticSignals(seizureScript(200, 100)), { label: 'Resp', rate: 10_000 }];
    const file = at('long.edf');
    writeFileSync(file, buildEdf({ seconds: 200, signals }));
    const [alone] = screened(file);
    const { flat, large, muscle, asleep } = alone.rejectedMinutes;
    expect(alone.urgent[0].kind).toBe('alarm');
    // The seizure takes its own 30 s, the 30 s before it and the minute after.
    expect(60 * (alone.usableMinutes + flat + large + muscle + asleep)).toBeCloseTo(80, -1.3);
    expect(jsonLines(vigil('screen', '--json', file).stdout)).toEqual([alone]);
  });

  it('is not searched for with --background-only, which says so', () => {
    expect(screened(at('day/c-bursts.edf'), '--background-only')).toMatchObject([
      { urgent: [], watchedShare: null, reason: expect.stringContaining('was not searched') },
    ]);
  });

  it('is listed although the background cannot be read, which alone fails the file', () => {
    const signals = ['F7-T7', 'F8-T8'].map((label) => ({ label, unit: 'mmHg' }));
    const annotations = [{ onset: 1, text: 'Seizure' }];
    writeFileSync(at('unit.edf'), temporalEdf(normal, normal, { signals }));
    writeFileSync(
      at('unit-noted.edf'),
      temporalEdf(normal, normal, { signals, annotations, format: 'EDF+C' }),
    );
    const { status, stdout, stderr } = vigil(
      'screen',
      at('unit.edf'),
      at('unit-noted.edf'),
      '--json',
      '--jobs',
      '1',
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/unit\.edf.*mmHg/)]);
    expect(jsonLines(stdout)).toMatchObject([{ urgent: [{ kind: 'seizure-note' }] }]);
  });
});

describe('vigil train and evaluate for screening', () => {
  it('learns from a BIDS table, and warns that it is small', () => {
    expect(training).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('6 people with epilepsy and 6 controls'),
      stderr: expect.stringContaining('under 20 subjects'),
    });
  });

  it("makes a portable model for a clinic's own children", () => {
    mkdirSync(at('children'));
    const rows = [...Array(10).keys()].map((seed) => {
      const eeg = restingEeg(40, { seed, hz: seed % 2 ? 7 : 11, rhythm: 0.4 });
      writeFileSync(at(`children/c${seed}.edf`), temporalEdf(eeg));
      return `c${seed}\t${seed % 2 ? 'epilepsy' : 'control'}\n`;
    });
    writeFileSync(at('children/participants.tsv'), `subject\tgroup\n${rows.join('')}`);
    const out = at('children.json');
    const flags = ['--portable', '--ages', '6-12', '--out', out];
    vigil('train', '--method', 'screening', at('children'), ...flags);
    const { stdout } = vigil(
      'screen',
      at('children/c1.edf'),
      '--model',
      out,
      '--age',
      '12.5',
      '--json',
    );
    expect(jsonLines(stdout)).toMatchObject([
      { result: 'epilepsy-like', rhythmHz: expect.closeTo(7, 0) },
    ]);
  });

  it('reports the ROC, the threshold table and intervals', () => {
    const { stdout } = vigil(
      'evaluate',
      '--method',
      'screening',
      at('clinic'),
      '--folds',
      '3',
      '--repeats',
      '1',
      '--json',
    );
    const [{ auc, roc, rules, subjects }] = jsonLines(stdout);
    expect([subjects, auc.interval.length, roc.at(-1).sensitivity]).toEqual([
      { epilepsy: 6, healthy: 6 },
      2,
      1,
    ]);
    expect(rules.epochs.thresholds[9]).toMatchObject({
      threshold: 0.5,
      sensitivity: { value: 1, interval: [expect.closeTo(0.54, 2), 1] },
    });
  });

  it('says when the model has learned from these subjects', () => {
    expect(
      vigil('evaluate', '--method', 'screening', at('clinic'), '--model', model).stdout,
    ).toMatch(/HAS LEARNED FROM 12/);
  });
});

it.each([
  ['FILE,SUBJECT,GROUP\nSUB-1_EEG.EDF,SUB-1,EPILEPSY\nSUB-10_EEG.EDF,SUB-10,CONTROL\n'],
  ['PARTICIPANT_ID,GROUP\nSUB-1,EPILEPSY\nSUB-10,CONTROL\n'],
])('finds the recordings of a table in capitals: %#', (text) => {
  const table = at('clinic/participants.csv');
  writeFileSync(table, text);
  const { stdout } = vigil('evaluate', '--method', 'screening', table, '--json');
  expect(jsonLines(stdout)).toMatchObject([{ recordings: 2, subjects: { epilepsy: 1 } }]);
});

describe('a refusal', () => {
  it.each([
    [['screen', at('empty')], 1, /empty: holds no/],
    [['screen', at('ward'), '--age', '130'], 2, /from 0 to 120/],
    [['evaluate', at('clinic'), '--method', 'screening', '--portable'], 2, /needs --folds/],
    [['screen', at('ward'), '--model', 'fzcz'], 2, /temporal, fz-cz or a file/],
    [
      ['evaluate', at('clinic'), '--method', 'screening', '--splice'],
      2,
      /screening takes no --splice/,
    ],
    [
      ['train', at('clinic'), '--rule', 'epochs', '--out', at('x.json')],
      2,
      /alarm takes no --rule/,
    ],
    [
      [
        'train',
        at('clinic'),
        '--method',
        'screening',
        '--channels',
        'O1-O2',
        '--out',
        at('x.json'),
      ],
      1,
      /O1-O2 cannot be formed/,
    ],
  ])('is one line: %#', (args, code, message) => {
    const { status, stdout, stderr } = vigil(...args);
    expect([status, stdout, stderr.trim().split('\n')]).toEqual([
      code,
      '',
      [expect.stringMatching(message)],
    ]);
  });
});
