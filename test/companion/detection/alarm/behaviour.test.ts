// How the shipped alarm behaves. The model has learned from the corpus, so none of this is accuracy.
import { describe, expect, it } from 'vitest';
import { alarmMethod } from '../../../../companion/detection/alarm/method.js';
import { SENSITIVITIES } from '../../../../companion/detection/alarm/model.js';
import { detect } from '../../../../companion/detection/detect.js';
import { seededRandom } from '../../../../companion/support/random.js';
import { syntheticRecording } from '../../../../companion/simulator/synthetic/recording.js';
import { demoScript } from '../../../../companion/simulator/synthetic/script.js';
import { fileMicrovolts, sine, syntheticMicrovolts } from '../../../support/eeg.js';
import { corpusPath, describeWith } from '../../../support/needs.js';

function found(microvolts: Float64Array[], options = {}) {
  const detector = alarmMethod(options).createDetector(microvolts.length);
  detector.push(microvolts);
  return detector.finish().detections;
}

const joined = (...parts: Float64Array[][]) =>
  parts[0].map((_, channel) => Float64Array.from(parts.flatMap((part) => [...part[channel]])));
const cut = (channels: Float64Array[], from: number, to = Infinity) =>
  channels.map((samples) => samples.slice(from * 250, to * 250));

describe('on synthetic EEG', () => {
  it('rings for the seizure, and not for blinks, chewing or a loose electrode', async () => {
    const { events } = await detect(syntheticRecording(demoScript), alarmMethod());
    expect(events).toHaveLength(1);
    expect(events[0].alarmAt).toSatisfy((time) => time > 140 && time < 165);
    expect(events[0].onset).toBeLessThan(events[0].alarmAt);
    expect(Math.abs(events[0].onset + events[0].duration - 190)).toBeLessThan(10);
  });

  it('rings on the channels that are left when one is off', async () => {
    const episodes = [
      { kind: 'lead-off', onset: 30, duration: 90, channels: ['Fz-Cz'] },
      { kind: 'seizure', onset: 70, duration: 50 },
    ] as const;
    const { events } = await detect(syntheticRecording({ seconds: 120, episodes }), alarmMethod());
    expect(events.map(({ channels }) => channels)).toEqual([['F7-T7', 'F8-T8']]);
  });

  // A rhythm that never changes its pace is another matter: docs/evidence/alarm.md has that limit.
  it('rings for a rhythm that slows as it runs, at any pace from 3 to 7 Hz', async () => {
    const rest = await syntheticMicrovolts({ seconds: 90, seed: 9, episodes: [] });
    const silentHz = [3, 3.5, 4, 4.2, 4.5, 5, 6, 6.5, 7].filter((hz) => {
      const rhythm = (seconds: number) => {
        const turns = hz * seconds * (1.15 - 0.006 * seconds);
        return sine(1, 150)(turns) + sine(2, 60)(turns) + sine(3, 30)(turns);
      };
      const eeg = rest.map((own) => own.map((x, i) => (i > 15_000 ? x + rhythm(i / 250 - 60) : x)));
      return found(eeg).length === 0;
    });
    expect(silentHz).toEqual([]);
  });

  it('rings again for a second seizure', async () => {
    const episodes = [60, 200].map((onset) => ({ kind: 'seizure' as const, onset, duration: 40 }));
    const alarms = found(await syntheticMicrovolts({ seconds: 260, episodes }));
    expect(alarms.map(({ alarmAt }) => Math.floor((alarmAt - 60) / 40))).toEqual([0, 3]);
  });
});

describeWith(['corpus'], 'on real EEG', () => {
  const convulsive = () => fileMicrovolts(corpusPath('seizures/chbmit-2ch/chb05_06_347-532s.edf'));

  it('sounds at the same moment when nothing later has been recorded', async () => {
    const eeg = await convulsive();
    const [{ alarmAt }] = found(eeg);
    expect(found(cut(eeg, 0, alarmAt)).map((event) => event.alarmAt)).toEqual([alarmAt]);
    expect(found(cut(eeg, 0, alarmAt - 0.1))).toEqual([]);
  });

  it('does not depend on where in a recording the seizure falls', async () => {
    const eeg = await convulsive();
    const delay = (lead: Float64Array[]) =>
      found(joined(lead, cut(eeg, 70)))[0].alarmAt - lead[0].length / 250;
    const lead = cut(eeg, 0, 70);
    const delays = [cut(lead, 45), lead, joined(...new Array(9).fill(lead))].map(delay);
    expect(Math.max(...delays) - Math.min(...delays)).toBeLessThanOrEqual(3);
    expect(Math.min(...delays)).toBeGreaterThan(0);
  });

  it('does not learn a long seizure as background', async () => {
    const eeg = await convulsive();
    const alarms = found(joined(cut(eeg, 0, 80), ...new Array(20).fill(cut(eeg, 80, 110))));
    expect(alarms).toHaveLength(1);
    expect(alarms[0].duration).toBeGreaterThan(595);
  });

  it('recovers from a noisy start', async () => {
    const eeg = await convulsive();
    const random = seededRandom(1);
    const noisy = cut(eeg, 0, 40).map((samples) =>
      samples.map((x) => 4 * x + 200 * random.normal()),
    );
    const [{ alarmAt }, ...more] = found(joined(noisy, eeg));
    expect(Math.abs(alarmAt - 40 - found(eeg)[0].alarmAt)).toBeLessThanOrEqual(3);
    expect(more).toEqual([]);
  });

  it("is not vetoed by real muscle, laid over a seizure from another patient's jaw", async () => {
    const eeg = await convulsive();
    const chewing = cut(
      await fileMicrovolts(corpusPath('seizures/chbmit-23ch/chb11_92_2600-2801s.edf'), [
        'F7-T7',
        'F8-T8',
      ]),
      31,
      34,
    );
    const mixed = eeg.map((samples, channel) =>
      samples.map((x, n) => (n < 70 * 250 ? x : x + chewing[channel][n % 750])),
    );
    expect(found(mixed)[0].alarmAt).toSatisfy((time) => time > 70 && time < 95);
  });

  describe.each(SENSITIVITIES)('at %s sensitivity', (sensitivity) => {
    it.each([[undefined], [['Fz-Cz']], [['F7-T7']], [['F8-T8']]])(
      'the bursts before the seizure in chb11_92 raise no alarm on %j',
      async (channels) => {
        const eeg = await fileMicrovolts(
          corpusPath('seizures/chbmit-23ch/chb11_92_2600-2801s.edf'),
          channels,
        );
        expect(found(cut(eeg, 0, 94), { sensitivity })).toEqual([]);
      },
    );

    // The other OpenBCI exports are the first seconds of this one, so they end in the warm-up.
    it("an OpenBCI export's blinks and jaw clenches raise no alarm", async () => {
      const channels = await fileMicrovolts(
        corpusPath('exports/openbci_gui_v4style_blinks_jawclench_alpha.txt'),
        [0, 1, 2, 3, 4, 5, 6, 7].map((channel) => `EXG Channel ${channel}`),
      );
      // Played twice as well, so that what falls in the warm-up is watched the second time.
      const twice = joined(
        channels,
        channels.map((samples) => samples.map((x) => x + samples.at(-1) - samples[0])),
      );
      for (const set of [twice.slice(0, 4), twice.slice(4), ...twice.map((samples) => [samples])]) {
        expect(found(set, { sensitivity })).toEqual([]);
      }
    });
  });
});
