import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AlarmRule } from '../../../companion/detection/windowed/alarm-rule.js';
import { learnedMethod } from '../../../companion/detection/windowed/method.js';
import { learnedModel } from '../../../companion/detection/windowed/shipped.js';
import { methodNamed } from '../../../companion/detection/methods.js';
import { powerComplexityRecipe } from '../../../companion/detection/power-complexity/recipe.js';
import { SampleEntropy } from '../../../companion/detection/power-complexity/sample-entropy.js';
import { closeTo, featureRows, findingsOf, vectorNoise } from '../../support/methods.js';
import vectors from '../../vectors/learned-methods.json' with { type: 'json' };

const method = methodNamed('power-complexity');
const wave = (hz: number, i: number) => Math.sin((2 * Math.PI * hz * i) / 256);
const eeg = [0, 1, 2].map((channel) =>
  vectorNoise(channel + 1, 47 * 256).map(
    (x, i) => 400 + 15 * x + 40 * wave(3 + 4 * channel, i) + 30 * wave(50, i),
  ),
);
const referential = ['Fz', 'Cz', 'Pz'];

describe('the 19 features', () => {
  it("match SciPy's and PyWavelets' against the average reference", () => {
    const rows = featureRows(method, eeg, { labels: referential, blockSamples: 999 });
    expect(method.features!.columns).toHaveLength(19);
    expect(rows).toEqual(closeTo(vectors.referential));
  });

  it('match them on bipolar channels, which keep their reference', () => {
    const rows = featureRows(method, eeg, { labels: ['Fz-Cz', 'F7-T7', 'F8-T8'] });
    expect(rows).toEqual(closeTo(vectors.bipolar));
  });

  it('leave a flat channel out of the average, and give it none', () => {
    const dead = new Float64Array(eeg[0].length).fill(90);
    const rows = featureRows(method, [...eeg, dead], { labels: [...referential, 'Oz'] });
    expect(rows.filter((_, row) => row % 4 < 3)).toEqual(closeTo(vectors.referential));
    expect(rows[3].slice(1).every(Number.isNaN)).toBe(true);
  });

  it('recover from a sample that is no number', () => {
    const rows = featureRows(method, [eeg[0].with(100, NaN)]);
    expect(rows[1]).toEqual(closeTo(vectors.bipolar[3]));
  });
});

it('finds the same events when it stops measuring early as when it measures all', () => {
  // Each epoch has a rhythm of another size, so that the scores fall on both sides of each threshold.
  const channels = [1, 2].map((seed) =>
    vectorNoise(seed, 12 * 5120).map(
      (x, i) => 8 * x + 12 * ((7 * Math.floor(i / 5120)) % 12) * wave(4, i),
    ),
  );
  const counts = [1, 2, 3, 4, 5].map((threshold) => {
    const model = { ...learnedModel('power-complexity'), threshold };
    const thorough = learnedMethod({ ...powerComplexityRecipe, createScores: undefined }, model);
    const expected = findingsOf(thorough, channels);
    expect(findingsOf(learnedMethod(powerComplexityRecipe, model), channels)).toEqual(expected);
    return expected.detections.map(({ duration }) => duration).join();
  });
  expect(new Set(counts).size).toBeGreaterThan(2);
});

describe('sample entropy', () => {
  function byEveryPair(x: number[]) {
    const mean = x.reduce((sum, value) => sum + value) / x.length;
    const r = 0.2 * Math.sqrt(x.reduce((sum, value) => sum + (value - mean) ** 2, 0) / x.length);
    let [pairs, shorter, longer] = [0, 0, 0];
    for (let i = 0; i < x.length - 2; i++) {
      for (let j = 0; j < i; j++, pairs++) {
        const near = (lag: number) => Math.abs(x[i + lag] - x[j + lag]) <= r;
        if (near(0) && near(1)) shorter++;
        if (near(0) && near(1) && near(2)) longer++;
      }
    }
    return Math.log(longer > 0 ? shorter / longer : pairs);
  }

  it('is what comparing every pair gives, with ties, outliers and constants', () => {
    const signals = fc
      .tuple(fc.constantFrom(0, 1, 4, 30), fc.constantFrom(0, 0, 1000))
      .chain(([max, outlier]) =>
        fc
          .array(fc.integer({ min: 0, max }), { minLength: 4, maxLength: 300, size: 'max' })
          .map((x) => x.with(2, x[2] + outlier)),
      );
    fc.assert(
      fc.property(signals, (x) => {
        const entropy = new SampleEntropy(x.length);
        entropy.of(vectorNoise(1, x.length));
        expect(entropy.of(Float64Array.from(x))).toBe(byEveryPair(x));
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

describe('power-complexity', () => {
  it('needs the mean of the live channels to be ictal, and names those that are', () => {
    const rule = new AlarmRule(powerComplexityRecipe, 0);
    rule.push(0, 20, Float64Array.of(1, -2, -2));
    rule.push(20, 40, Float64Array.of(3, -2, NaN));
    rule.push(27, 47, Float64Array.of(-1, -1, 3));
    expect(rule.detections).toEqual([
      { onset: 20, duration: 27, alarmAt: 40, channelIndices: [0, 2] },
    ]);
  });

  it('cannot see an epoch of which over 2 s are flat', () => {
    const { unwatched, detections } = findingsOf(method, [eeg[0].slice().fill(0, 0, 3 * 256)]);
    expect(unwatched).toEqual([{ onset: 0, duration: 20, reason: 'cannot-see' }]);
    expect(detections.filter(({ onset }) => onset < 20)).toEqual([]);
  });

  it('cannot see channels that are all the same, of which their average leaves nothing', () => {
    const bridged = referential.map(() => eeg[0]);
    expect(findingsOf(method, bridged, { labels: referential }).unwatched).toEqual([
      { onset: 0, duration: 47, reason: 'cannot-see' },
    ]);
  });

  it('says that it has not watched a recording shorter than an epoch', () => {
    expect(findingsOf(method, [eeg[0].subarray(0, 19 * 256)]).unwatched).toEqual([
      { onset: 0, duration: 19, reason: 'warming-up' },
    ]);
  });
});
