import { describe, expect, it } from 'vitest';
import { findSpikeWave } from '../../../companion/reading/spike-wave/find.js';
import { seededRandom } from '../../../companion/support/random.js';
import { sine } from '../../support/eeg.js';
import {
  added,
  bump,
  during,
  openWaves,
  repeated,
  spikeWave,
  type Wave,
} from '../../support/waves.js';

const everywhere = (wave: Wave) => ({ 'Fz-Cz': wave, 'F7-T7': wave, 'F8-T8': wave });
const burstsIn = async (...args: Parameters<typeof openWaves>) =>
  findSpikeWave(await openWaves(...args));

describe('spike-wave', () => {
  it.each([
    [3, 1.67, 256, -150],
    [3, 3, 100, 150],
    [2, 4, 500, -150],
    [5, 2, 200, -80],
  ])('is timed at %s Hz for %s s, sampled at %s Hz', async (hz, duration, rate, microvolts) => {
    const wave = during(5, duration, spikeWave(hz, microvolts));
    const [burst, ...rest] = await burstsIn(12, everywhere(wave), { rate });
    expect([rest, burst.channels.length]).toEqual([[], 3]);
    expect(Math.abs(burst.onset - 5)).toBeLessThan(0.05);
    expect(Math.abs(burst.duration - duration)).toBeLessThan(0.15);
    expect(Math.abs(burst.hz - hz)).toBeLessThan(0.25);
  });

  it('needs no background, and is one burst across many pages', async () => {
    const bursts = await burstsIn(70, everywhere(spikeWave(3)));
    expect(bursts.map(({ duration }) => Math.round(duration))).toEqual([70]);
  });

  it('keeps its time after a gap', async () => {
    const recordOnsets = Array.from({ length: 20 }, (_, at) => (at < 10 ? at : at + 100));
    const waves = everywhere(during(13, 3, spikeWave(3)));
    const bursts = await burstsIn(20, waves, { format: 'EDF+D', recordOnsets });
    expect(bursts.map(({ onset }) => Math.round(onset))).toEqual([113]);
  });

  const random = seededRandom(2);
  it.each<[string, Wave]>([
    ['a burst of 1 s', during(0, 1, spikeWave(3))],
    ['large alpha', sine(8, 60)],
    ['waxing and waning alpha', added(sine(10, 80), sine(5, 15), sine(11.7, 30))],
    ['large theta', sine(6.5, 100)],
    ['rhythmic slowing', sine(3, 150)],
    ['slowing under alpha', added(sine(3, 100), sine(10.3, 20))],
    ['eyelid flutter', repeated(3, bump(0.15, 0.05, 200))],
    ['a square wave', (seconds) => 100 * Math.sign(sine(2, 1)(seconds))],
    ['a fast heartbeat', repeated(2, added(bump(0.05, 0.012, 120), bump(0.28, 0.04, 15)))],
    [
      'chewing',
      (time) =>
        sine(1.6, 60)(time) + repeated(1.6, bump(0.3, 0.1, 300))(time) * (random.uniform() - 0.5),
    ],
  ])('is not %s', async (_, wave) => {
    expect(await burstsIn(20, everywhere(during(2, 16, wave)))).toEqual([]);
  });

  // Over this much noise, some cycles of each have a spike's and a wave's shape by chance.
  it.each<[string, Wave]>([
    ['a smooth rhythm at 4 Hz', sine(4, 150)],
    ['a smooth rhythm at 5 Hz', sine(5, 150)],
    [
      'a heartbeat with a tall T wave',
      repeated(2, added(bump(0.05, 0.017, 150), bump(0.3, 0.07, 45))),
    ],
  ])('is not %s, in a restless background', async (_, wave) => {
    const restless = added(wave, sine(1.3, 15), sine(9.1, 10), () => 50 * (random.uniform() - 0.5));
    expect(await burstsIn(120, everywhere(restless))).toEqual([]);
  });

  it('is found at the pace of a pulse, however long it goes on', async () => {
    const bursts = await burstsIn(70, everywhere(spikeWave(2)));
    expect(bursts.map(({ duration }) => duration > 68)).toEqual([true]);
  });

  it('is not on one channel of several', async () => {
    expect(await burstsIn(8, { ...everywhere(() => 0), 'F7-T7': spikeWave(3) })).toEqual([]);
  });
});
