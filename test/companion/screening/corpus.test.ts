import { expect, it } from 'vitest';
import { jsonLines, vigil } from '../../support/cli.js';
import { corpusPath, describeWith } from '../../support/needs.js';
import { agreementWithBand } from './agreement.js';
import {
  CHILDREN,
  filesIn,
  keptResults,
  NIGHTS,
  resultCounts,
  wakingByStage,
  wholeNightCounts,
} from './corpus.js';

describeWith(['corpus'], 'screening real recordings', () => {
  const evaluate = (folder, ...flags) =>
    jsonLines(
      vigil('evaluate', '--method', 'screening', '--json', corpusPath(folder), ...flags).stdout,
    )[0];

  it('tells the groups of Guinea-Bissau apart in folds by subject', () => {
    const { auc, inconclusive, subjects } = evaluate(
      'screening/guinea-bissau',
      '--folds',
      '5',
      '--repeats',
      '1',
    );
    expect(subjects).toEqual({ epilepsy: 39, healthy: 35 });
    // One draw of the folds, so under the mean of five in the docs by a draw's spread.
    expect(auc.value).toBeGreaterThan(0.82);
    expect(inconclusive.value).toBeLessThan(0.15);
  });

  it('tells them apart less well with a portable model', () => {
    const { auc, inconclusive } = evaluate('screening/guinea-bissau', '--folds', '5', '--portable');
    expect(auc.value).toBeGreaterThan(0.69);
    expect(inconclusive.value).toBeLessThan(0.1);
  });

  it('calls few healthy people on other equipment epilepsy-like', () => {
    const matches = ['--match', '_background', '--match', 'eegmat/'];
    const { auc, healthy } = evaluate('index.tsv', ...matches);
    expect(auc.value).toBeGreaterThan(0.8);
    expect(healthy['epilepsy-like'].value).toBeLessThanOrEqual(0.2);
    expect(healthy.inconclusive.value).toBeLessThanOrEqual(0.2);
  });

  it('keeps its results under another gain, high-pass and rate', async () => {
    const names = ['half the gain', 'high-pass 1 Hz and twice the gain', '200 Hz'];
    const kept = await keptResults(filesIn('screening/guinea-bissau'), names);
    expect(Math.min(...Object.values(kept))).toBeGreaterThanOrEqual(0.9);
  });

  it('takes little sleep for waking, and much of the waking', async () => {
    const { W, S2, S3, S4, REM } = await wakingByStage(filesIn(NIGHTS));
    for (const { waking, epochs } of [S2, S3, S4, REM]) expect(waking / epochs).toBeLessThan(0.05);
    expect(W.waking / W.epochs).toBeGreaterThan(0.5);
    const deep = await resultCounts(filesIn(NIGHTS, /_deep\.edf$/), { channels: ['C3-A2'] });
    expect(deep.inconclusive).toBeGreaterThanOrEqual(32);
  });

  it('calls few whole nights epilepsy-like', async () => {
    expect((await wholeNightCounts())['epilepsy-like']).toBeLessThanOrEqual(3);
  });

  it('gives no child a verdict', async () => {
    const counts = await resultCounts(filesIn(CHILDREN, /^control.*\.edf$/), { ageYears: 10 });
    expect(counts.inconclusive).toBe(46);
  });

  it.each(['resting', 'temporal'] as const)('decides alike on the band: %s', async (name) => {
    for (const { recordings, agreeing } of await agreementWithBand(name)) {
      expect(recordings).toBe(148);
      expect(agreeing / recordings).toBeGreaterThanOrEqual(0.95);
    }
  });
});
