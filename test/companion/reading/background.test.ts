import { describe, expect, it } from 'vitest';
import { periodsOf, settingOf } from '../../../companion/reading/periods.js';
import { readEeg, type ReadingOptions } from '../../../companion/reading/read.js';
import { sine } from '../../support/eeg.js';
import {
  added,
  bump,
  during,
  openWaves,
  repeated,
  type Wave,
  wholeHead,
} from '../../support/waves.js';

const backgroundOf = async (
  seconds: number,
  waves: Record<string, Wave>,
  options?: ReadingOptions,
) => (await readEeg(await openWaves(seconds, waves, { rate: 128 }), options)).background;
const noted = (...notes: [onset: number, text: string, duration?: number][]) =>
  periodsOf(
    notes.map(([onset, text, duration = 0]) => ({ onset, text, duration })),
    1000,
  );
const back = (left: Wave, right = left) => ({ O1: left, O2: right });

describe('the posterior rhythm', () => {
  it.each([5.2, 8.75, 10.1, 12.6])('is measured at %s Hz', async (hz) => {
    const { rhythm } = await backgroundOf(40, back(sine(hz, 25)));
    expect(Math.abs(rhythm!.hz - hz)).toBeLessThan(0.15);
    expect(Math.abs(rhythm!.microvolts - 50)).toBeLessThan(4);
    expect(rhythm).toMatchObject({ symmetry: 'even', isReactive: null, normalFromHz: 8 });
  });

  it('is absent from noise, and is not taken from the front of the head', async () => {
    expect(
      await backgroundOf(
        120,
        back(() => 0),
      ),
    ).toMatchObject({ rhythm: null, isRhythmJudged: true });
    expect(await backgroundOf(30, { 'Fz-Cz': sine(10, 30) })).toMatchObject({
      rhythm: null,
      posteriorChannels: [],
    });
  });

  it.each([
    ['lower-left', sine(10, 10), sine(10, 30)],
    ['slower-right', sine(10, 30), sine(8, 30)],
  ])('can be %s', async (symmetry, left, right) => {
    expect((await backgroundOf(40, back(left, right))).rhythm?.symmetry).toBe(symmetry);
  });

  it.each([
    [true, 30],
    [false, 60],
  ])('is reactive: %s, if it lasts %s s with eyes open from 30 s', async (isReactive, seconds) => {
    const periods = noted([0, 'Eyes closed'], [30, 'Eyes open']);
    const { rhythm } = await backgroundOf(60, back(during(0, seconds, sine(10, 25))), { periods });
    expect(rhythm?.isReactive).toBe(isReactive);
  });

  it('is not measured around a seizure', async () => {
    const waves = back(added(during(0, 30, sine(9, 15)), during(40, 60, sine(11, 100))));
    expect(
      (await backgroundOf(100, waves, { seizures: [{ onset: 60, duration: 10 }] })).rhythm?.hz,
    ).toBe(9);
  });
});

describe('slowing', () => {
  it('is excessive in an adult, and is not judged in a child', async () => {
    const waves = back(sine(4, 40));
    expect((await backgroundOf(30, waves)).generalSlowing?.isExcessive).toBe(true);
    expect(await backgroundOf(30, waves, { ageYears: 1 })).toMatchObject({
      generalSlowing: { isExcessive: null },
      rhythm: { normalFromHz: 5 },
    });
  });

  it('is placed where several electrodes show it, and never on one alone', async () => {
    const { focalSlowing } = await backgroundOf(
      30,
      wholeHead(sine(3, 60), { F8: 0.5, T8: 1, P8: 0.5 }),
    );
    expect(focalSlowing).toMatchObject([{ place: { side: 'right', lobe: 'temporal' } }]);
    expect((await backgroundOf(30, wholeHead(sine(3, 60), { T8: 1 }))).focalSlowing).toEqual([]);
  });

  it('is sleep only with spindles', async () => {
    const slow = added(sine(2, 40), sine(5, 20), sine(13, 4));
    const spindles = repeated(1 / 6, (time) => bump(1, 0.4, 1)(time) * sine(13, 40)(time));
    expect((await backgroundOf(60, { 'C3-P3': added(slow, spindles) })).sleep).toMatchObject([
      { onset: 0 },
    ]);
    expect((await backgroundOf(60, { 'C3-P3': slow })).sleep).toEqual([]);
  });
});

describe('activation', () => {
  it('finds the build-up of hyperventilation, which is no general slowing', async () => {
    const periods = noted([30, 'HV start'], [50, 'HV 20 s'], [70, 'HV end']);
    const background = await backgroundOf(150, back(during(45, 40, sine(3, 60))), { periods });
    expect(background.hyperventilation).toMatchObject([
      { onset: 30, duration: 40, place: { side: 'both' }, hasSettled: true },
    ]);
    expect(background.generalSlowing?.isExcessive).toBe(false);
  });

  it('finds driving, and does not take the resting rhythm for it', async () => {
    const periods = noted([30, 'Photic 10 Hz'], [50, 'Photic 15 Hz'], [70, 'Photic 20 Hz']);
    const { photic } = await backgroundOf(
      80,
      back(added(sine(10, 20), during(50, 10, sine(15, 10)))),
      { periods },
    );
    expect(photic).toEqual({ judgedHz: [10, 15, 20], drivenHz: [15] });
  });

  it('is not begun by a note that only mentions it, and outlasts overbreathing by a minute', () => {
    expect(noted([5, 'No seizure during HV'])).toEqual([]);
    const periods = noted([0, 'Calibration', 20], [100, 'Hyperventilation']);
    expect(
      [10, 21, 150, 330, 345].map((onset) => settingOf({ onset, duration: 5 }, periods)),
    ).toEqual(['calibration', undefined, 'hyperventilation', 'hyperventilation', undefined]);
  });
});

it('takes its sample from before an electrode came loose, though the rhythm is better after', async () => {
  const { sample } = await backgroundOf(60, {
    F7: during(14, 46, sine(1.5, 25)),
    ...back(added(sine(5, 15), sine(10, 10), during(14, 46, sine(10, 10)))),
  });
  expect(sample!.onset).toBeLessThanOrEqual(4);
});

it('takes its sample from between the blinks', async () => {
  const blinks = repeated(0.5, bump(1, 0.1, 150));
  const { sample } = await backgroundOf(60, {
    Fp1: added(during(0, 36, blinks), during(50, 10, blinks)),
    ...back(sine(10, 20)),
  });
  expect(sample!.onset).toBeGreaterThanOrEqual(36);
  expect(sample!.onset).toBeLessThanOrEqual(40);
});
