import { describe, expect, it } from 'vitest';
import { review } from '../../../companion/report/review.js';
import { parseAge } from '../../../companion/screening/age.js';
import {
  screeningModelWords,
  screeningResultFromWords,
} from '../../../companion/screening/band.js';
import { parseScreeningModel } from '../../../companion/screening/model.js';
import { screen } from '../../../companion/screening/screen.js';
import { shippedScreeningModel } from '../../../companion/screening/shipped-models.js';
import { parseScreening } from '../../../companion/headband/screening.js';
import { BiquadCascade, butterworthBandPass } from '../../../companion/signal/butterworth.js';
import { seededRandom } from '../../../companion/support/random.js';
import { ScreeningDetector } from '../../../firmware/kernels/screening/detector.js';
import { ALTERATIONS, asRecording } from './altered.js';
import {
  loadedDetector,
  onBand,
  restingEeg,
  resultWords,
  temporalFrames,
  totalsOf,
} from './helpers.js';

const model = shippedScreeningModel();
const recordingOf = (samples: Float64Array) =>
  asRecording({ rate: 250, channels: [samples, samples] });
const screened = (samples: Float64Array, options?) => screen(recordingOf(samples), options);
const joined = (...parts: Float64Array[]) => Float64Array.from(parts.flatMap((part) => [...part]));
const awake = (seconds: number, hz = 10.5) => restingEeg(seconds, { hz, rhythm: 0.4 });
const random = seededRandom(1);

/** Slow waves, with little that is fast. */
function asleep(seconds: number) {
  const samples = restingEeg(seconds, { rhythm: 0 }).map((value) => 4 * value);
  new BiquadCascade(butterworthBandPass(1, 0.3, 6, 250)).filterInPlace(samples);
  return samples;
}

describe('the default model', () => {
  it.each([
    [6.5, 'epilepsy-like', /^The resting rhythm is slow, at 6\.\d Hz\./],
    [7.5, 'epilepsy-like', /^The resting rhythm is slow, at 7\.\d Hz\./],
    [10.5, 'healthy-like', /^The resting rhythm is at 10\.\d Hz.*does not rule out epilepsy/],
    [12, 'healthy-like', /EEG, on F7-T7 and F8-T8 alone\. No age .* assumes an adult\.$/],
  ])('names a rhythm of %d Hz, and calls it %s', async (hz, result, reason) => {
    expect(await screened(awake(90, hz))).toMatchObject({
      model: 'resting',
      result,
      rhythmHz: expect.closeTo(hz, 0),
      reason: expect.stringMatching(reason),
    });
  });

  it('names no rhythm where there is none', async () => {
    expect(await screened(restingEeg(120, { rhythm: 0 }))).toMatchObject({
      rhythmHz: null,
      reason: expect.stringMatching(/^No resting rhythm stands out/),
    });
  });

  it.each(Object.keys(ALTERATIONS))('keeps its score under %s', async (name) => {
    const eeg = { rate: 250, channels: [awake(90, 9), awake(90, 9)] };
    const { score } = await screen(asRecording(eeg));
    expect((await screen(asRecording(ALTERATIONS[name](eeg)))).score).toBeCloseTo(score, 1);
  });

  it.each([
    ['white noise', awake(60).map(() => 10 * random.normal()), /waking EEG: \d s.*muscle or noise/],
    ['a test tone', awake(60).map((_, i) => 30 * Math.sin(i / 4)), /unlike the training data/],
    ['a flat line', new Float64Array(15_000), /60 s flat/],
    ['samples that are no numbers', awake(60).fill(NaN), /60 s flat/],
    ['sleep', asleep(300), /waking EEG: 0 s.*\d min \d+ s that looked like sleep/],
    ['a short waking in sleep', joined(awake(60), asleep(300)), /too little to trust/],
  ])('is inconclusive on %s', async (_, samples, reason) => {
    expect(await screened(samples)).toMatchObject({
      result: 'inconclusive',
      reason: expect.stringMatching(reason),
    });
    expect(onBand(temporalFrames(samples), model).result).toBe('inconclusive');
  });

  it('judges the waking part of a night, on the band as on the laptop', async () => {
    const night = joined(awake(240), asleep(900), awake(600));
    const { warnings, ...result } = await screened(night);
    expect([warnings, result.result]).toEqual([[], 'healthy-like']);
    expect(result.score).toBeCloseTo((await screened(awake(240))).score, 1);
    // The five minutes after sleep are left out too.
    expect(result.usableMinutes).toBeGreaterThan(6);
    expect(result.usableMinutes).toBeLessThan(9);
    expect(onBand(temporalFrames(night), model)).toMatchObject({
      result: result.result,
      score: expect.closeTo(result.score, 2),
      rhythmHz: expect.closeTo(result.rhythmHz, 1),
      usableMinutes: expect.closeTo(result.usableMinutes, 0),
      rejectedMinutes: { asleep: expect.closeTo(result.rejectedMinutes.asleep, 0) },
    });
  });

  it('gives no verdict on slow waking where sleep outlasts it, on the band as on the laptop', async () => {
    const night = joined(awake(480, 7.5), asleep(900));
    for (const result of [await screened(night), onBand(temporalFrames(night), model)]) {
      expect(result).toMatchObject({ result: 'inconclusive', doubt: 'drowsiness' });
      expect(result.reason).toMatch(/slow, at 7\.\d Hz.*more sleep than waking.*by day/);
      expect(result.score).toBeGreaterThan(result.threshold);
    }
    expect((await screened(joined(awake(480, 7.5), asleep(120)))).result).toBe('epilepsy-like');
    expect((await screened(joined(awake(480), asleep(900)))).result).toBe('healthy-like');
  });

  it('leaves out blinks and chewing that are small in microvolts', async () => {
    const spoilt = awake(120).map((value, i) => {
      const second = (i / 250) % 20;
      if (second >= 10 && second < 12) return value + 80 * Math.sin(i / 12);
      return second >= 16 && second < 18 ? value + 60 * random.normal() : value;
    });
    const { rejectedMinutes } = await screened(spoilt.map((value) => value / 4));
    expect(Math.min(rejectedMinutes.large, rejectedMinutes.muscle)).toBeGreaterThanOrEqual(0.2);
  });

  it('reads through muscle that leaves the rhythm clear, and no further', async () => {
    const slow = awake(90, 7.5);
    const muscle = slow.map(() => random.normal());
    new BiquadCascade(butterworthBandPass(3, 22, 100, 250)).filterInPlace(muscle);
    const results = [];
    for (const microvolts of [30, 100]) {
      const tense = slow.map((value, i) => value + microvolts * muscle[i]);
      results.push([(await screened(tense)).result, onBand(temporalFrames(tense), model).result]);
    }
    expect(results).toEqual([Array(2).fill('epilepsy-like'), Array(2).fill('inconclusive')]);
  });

  it('counts nothing in the stretches that are left out', async () => {
    const eeg = joined(awake(40), awake(120, 6.5));
    expect((await screened(eeg)).result).toBe('epilepsy-like');
    expect(await screened(eeg, { leftOut: [{ onset: 41, duration: 200 }] })).toEqual(
      await screened(awake(40)),
    );
  });
});

describe('the age', () => {
  const slow = awake(60, 7.5);

  it.each([
    [0, 'inconclusive'],
    [17.9, 'inconclusive'],
    [18, 'epilepsy-like'],
  ])('of %d gives %s, and assumes nothing', async (ageYears, result) => {
    const words = resultWords(play(loadedDetector(model), slow));
    for (const found of [
      await screened(slow, { ageYears }),
      screeningResultFromWords(words, [], ageYears),
    ]) {
      expect(found).toMatchObject({ result, ageYears, rhythmHz: expect.closeTo(7.5, 0) });
      expect(found.reason).not.toContain('assumes');
    }
  });

  it('reaches the report', async () => {
    const { html } = await review(recordingOf(awake(10)), { ageYears: 9 });
    expect(html).toContain('At the age of 9 there is no verdict');
  });

  it('is refused if it is none', async () => {
    for (const ageYears of [-1, 121, NaN])
      await expect(screened(slow, { ageYears })).rejects.toThrow(/from 0 to 120/);
    expect(['7,5', ' 40 ', '', '-1', '1e1', '8y', '121'].map(parseAge)).toEqual([
      7.5,
      40,
      ...Array(5).fill(undefined),
    ]);
  });
});

function play(detector: ScreeningDetector, samples: Float64Array) {
  detector.process(temporalFrames(samples), samples.length);
  return detector;
}

describe('a portable model', () => {
  it('keeps its rhythm and its count of sleep through a reboot', () => {
    const running = play(loadedDetector(model), joined(awake(120), asleep(90)));
    const rebooted = loadedDetector(model);
    expect(rebooted.restore(totalsOf(running), totalsOf(running).length)).toBe(true);
    const result = screeningResultFromWords(resultWords(rebooted));
    expect(result).toEqual(screeningResultFromWords(resultWords(running)));
    expect([result.rhythmHz, result.rejectedMinutes.asleep]).not.toContain(0);
  });

  it('cannot be mixed with the older kind, in a file or on the band', () => {
    const temporal = shippedScreeningModel('temporal');
    for (const mixed of [
      { ...model, formatVersion: 1 },
      { ...temporal, formatVersion: 2 },
      { ...model, trees: temporal.trees },
      { ...model, terms: [...model.terms, ...model.terms] },
    ])
      expect(() => parseScreeningModel(mixed, 'm')).toThrow(/slowing alone/);
    const words = screeningModelWords(model).with(0, 1);
    expect(new ScreeningDetector().loadModel(words, words.length)).toBe(false);
  });

  it("leaves the first release's shorter result readable", () => {
    const words = resultWords(play(loadedDetector(shippedScreeningModel('temporal')), awake(40)));
    expect(parseScreening(new Uint8Array(words.buffer, 0, 48))).toEqual(
      screeningResultFromWords(words),
    );
  });
});
