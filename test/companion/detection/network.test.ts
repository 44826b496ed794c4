import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { centroid, electrodePosition, headNodes } from '../../../companion/reading/head.js';
import { networkMethod } from '../../../companion/detection/network/method.js';
import {
  connectionRatio,
  correlationNetwork,
  distanceNetwork,
  within,
} from '../../../companion/detection/network/networks.js';
import { BandSpectra } from '../../../companion/detection/network/spectra.js';
import { text as french } from '../../../companion/report/text.fr.js';
import { wordWarnings } from '../../../companion/report/warnings.js';
import { jsonLines, scratchFolder, vigil } from '../../support/cli.js';
import { buildEdf } from '../../support/edf.js';
import { BIPOLAR, type Focus, REFERENTIAL, simulatedFocus } from '../../support/focus.js';
import { closeTo, featureRows, findingsOf, vectorNoise } from '../../support/methods.js';
import vectors from '../../vectors/review-methods.json' with { type: 'json' };

const method = networkMethod({ historySeconds: 40 });
const among = (...names: string[]) => centroid(names.map((name) => electrodePosition(name)!));
const temporal = { labels: REFERENTIAL, centre: among('T7') };
const run = (focus: Focus) => findingsOf(method, simulatedFocus(focus), focus);

describe('against SciPy and NetworkX', () => {
  test('the power, its index and its threshold', () => {
    const eeg = [20, 21].map((seed) =>
      vectorNoise(seed, 25_600).map(
        (value, i) => value * 10 * (1 + i / 256 / 200 + (i / 256 > 70 ? 2 : 0)),
      ),
    );
    const rows = featureRows(method, eeg).filter((row) => !Number.isNaN(row[2]));
    expect(rows.map((row) => row.slice(0, 4))).toEqual(closeTo(vectors.powerIndex));
  });

  test('both networks', () => {
    const common = vectorNoise(9, 512);
    const eeg = [0, 0, 0.3, 1, 2.5, 3, -3, 0.1].map((gain, channel) =>
      vectorNoise(10 + channel, 512).map(
        (value, i) =>
          value +
          gain * common[i] +
          (8 - channel) * Math.sin((2 * Math.PI * 7 * i) / 256) +
          50 * channel,
      ),
    );
    const spectra = new BandSpectra(8, 256, 512).measure(eeg);
    expect([...spectra.powers]).toEqual(closeTo(vectors.networks.powers));
    for (const [network, { edges, density, densityOfFirstFour }] of [
      [distanceNetwork(spectra), vectors.networks.distance],
      [correlationNetwork(spectra), vectors.networks.correlation],
    ] as const) {
      expect(network.edges.map(({ from, to, strength }) => [from, to, strength])).toEqual(
        closeTo(edges),
      );
      expect(connectionRatio(network)).toEqual(closeTo(density));
      expect(connectionRatio(within(network, (channel) => channel < 4))).toEqual(
        closeTo(densityOfFirstFour),
      );
    }
  });
});

describe.each([
  ['referential', REFERENTIAL],
  ['bipolar', BIPOLAR],
])('in a %s montage', (_, labels) => {
  test.each([
    ['left-frontal', among('Fp1', 'F3', 'F7')],
    ['right-frontal', among('Fp2', 'F4', 'F8')],
    ['left-temporal', among('T7')],
    ['right-temporal', among('T8')],
    ['central', among('Cz')],
    ['parietal', among('Pz')],
    ['occipital', among('Oz')],
  ])('finds a %s focus', (region, centre) => {
    const { detections, warnings } = run({ labels, centre });
    expect(warnings).toEqual([]);
    expect(detections).toMatchObject([
      { details: { localisation: { type: 'focal', origin: { region } } } },
    ]);
    expect([50, 55]).toContain(detections[0].alarmAt);
    expect(Math.abs(detections[0].onset - 47)).toBeLessThanOrEqual(1);
    const { x, y } = detections[0].details!.localisation!.origin!.position;
    expect(Math.hypot(x - centre.x, y - centre.y)).toBeLessThan(0.3);
  });

  test('calls a field over the whole head generalised', () => {
    const { detections } = run({ labels, centre: among('Fpz'), spread: 1.1, fastMicrovolts: 100 });
    expect(detections[0].details!.localisation).toMatchObject({
      type: 'generalised',
      origin: null,
    });
  });
});

test('a rise in power with no fast activity to connect channels is refused', () => {
  const eeg = simulatedFocus({ ...temporal, fastMicrovolts: 0 });
  const [row] = featureRows(method, eeg).filter(([seconds]) => seconds === 55);
  expect(row[2]).toBeGreaterThan(row[3]);
  expect(Math.max(...row.slice(4, 12))).toBeLessThanOrEqual(0.2);
  expect(
    findingsOf(method, eeg, temporal).detections.filter(({ alarmAt }) => alarmAt === 55),
  ).toEqual([]);
});

test('an origin in a region that muscle connects at rest is in doubt', () => {
  const focus = { labels: REFERENTIAL, centre: among('Oz') };
  const muscle = vectorNoise(5, 70 * 256);
  const eeg = simulatedFocus(focus).map((samples, channel) =>
    REFERENTIAL[channel].startsWith('O')
      ? samples.map((value, i) => value + 10 * muscle[i])
      : samples,
  );
  const { detections, warnings } = findingsOf(method, eeg, focus);
  expect(detections[0].details!.localisation!.origin).toMatchObject({ connectedAtRest: true });
  expect(warnings).toEqual([expect.stringMatching(/occipital origin is in doubt/)]);
  expect(wordWarnings(warnings, french).worded).toEqual([expect.stringMatching(/occipitale/)]);
});

test('says so, in any language, where too few channels had a signal', () => {
  const eeg = simulatedFocus(temporal).map((samples, channel) =>
    channel < 7 ? samples : samples.map(() => 0),
  );
  const { warnings } = findingsOf(method, eeg, temporal);
  expect(wordWarnings(warnings, french).worded).toContain(french.warnings.fewAtTimes('8'));
});

test('neither mains nor an offset changes the origin', () => {
  const hum = (i: number) =>
    [50, 60, 100, 120].reduce(
      (sum, hz) => sum + 100 * Math.sin((2 * Math.PI * hz * i) / 256),
      4000,
    );
  const eeg = simulatedFocus(temporal).map((samples) => samples.map((value, i) => value + hum(i)));
  const [{ details }] = findingsOf(method, eeg, temporal).detections;
  expect(details!.localisation!.origin).toEqual(
    run(temporal).detections[0].details!.localisation!.origin,
  );
});

test('the size of the blocks, and what follows alarmAt, change nothing', () => {
  const eeg = simulatedFocus(temporal);
  const whole = findingsOf(method, eeg, temporal);
  expect(findingsOf(method, eeg, { ...temporal, blockSamples: 37 })).toEqual(whole);
  const { alarmAt, onset, details } = whole.detections[0];
  const cut = eeg.map((samples) => samples.subarray(0, alarmAt * 256));
  expect(findingsOf(method, cut, temporal).detections).toMatchObject([{ alarmAt, onset, details }]);
});

test('flat channels stay out of the networks', () => {
  const eeg = simulatedFocus(temporal);
  eeg[17].fill(3);
  eeg[18].fill(NaN);
  const { detections, conditionSeconds } = findingsOf(method, eeg, temporal);
  expect(detections[0].details!.distanceEdges!.filter(({ to }) => to >= 17)).toEqual([]);
  expect(conditionSeconds!.slice(16)).toEqual([{ flat: 0 }, { flat: 70 }, { flat: 70 }]);
  const blind = findingsOf(method, eeg.slice(17));
  expect(blind.unwatched).toEqual([{ onset: 0, duration: 70, reason: 'cannot-see' }]);
});

describe('says what it could not do', () => {
  test.each([
    [{ labels: ['F7', 'T7'] }, /8 channels, not 2; .* neither confirmed nor located/],
    [{ rateHz: 128 }, /180 Hz to see high gamma, not 128 Hz; .* band power alone/],
    [{ rateHz: 173.61 }, /not 173.61 Hz/],
  ])('with %o', (change, warning) => {
    const { detections, warnings } = run({ ...temporal, ...change });
    expect(warnings).toEqual([expect.stringMatching(warning)]);
    expect(detections).toMatchObject([{ details: { distanceEdges: null, localisation: null } }]);
  });

  test.each([
    [{ rateHz: 200 }, /only part of 80-125 Hz/],
    [{ rateHz: 20 }, /cannot see 4-14 Hz/],
    [{ seconds: 39 }, /needs 40 s of unbroken history/],
    [{ labels: REFERENTIAL.slice(0, -1) }, /under two channels: occipital$/],
    [{ labels: [...BIPOLAR, 'FT9-FT10'] }, /no one place on the head for FT9-FT10/],
  ])('with %o', (change, warning) => {
    expect(run({ ...temporal, ...change }).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test('with labels that name no place', () => {
    const { detections, warnings } = findingsOf(method, simulatedFocus(temporal));
    expect(warnings).toEqual([expect.stringMatching(/cannot locate/)]);
    expect(detections).toMatchObject([
      { details: { distanceEdges: expect.any(Array), localisation: null } },
    ]);
  });
});

test('electrodes lie where the 10-20 system puts them', () => {
  const at = (name: string) => Object.values(electrodePosition(name)!);
  expect(['Cz', 'Fz', 'Oz', 'C3', 'T4', 'A1'].map(at)).toEqual(
    closeTo([
      [0, 0],
      [0, 0.4],
      [0, -0.8],
      [-0.4, 0],
      [0.8, 0],
      [-1, 0],
    ]),
  );
  expect(at('Fp1')).toEqual(closeTo([-0.8 * Math.sin(Math.PI / 10), 0.8 * Math.cos(Math.PI / 10)]));
  expect(electrodePosition('ECG1')).toBeUndefined();
  const places = (...labels: string[]) => headNodes(labels).map(({ position }) => position);
  expect(places('EEG T3-REF', 'C4-A2', 'Fz-Cz')).toEqual([
    among('T7'),
    among('C4'),
    among('Fz', 'Cz'),
  ]);
  expect(places('O1-Cz', 'O2-Cz', 'F7-Cz')).toEqual([among('O1'), among('O2'), among('F7')]);
});

describe('vigil detect --method network', () => {
  const file = join(scratchFolder(), 'focus.edf');

  test('takes every channel at its own rate, and the history of the paper', () => {
    const eeg = simulatedFocus({
      labels: BIPOLAR,
      centre: among('T8'),
      seconds: 200,
      onsets: [187],
      rateHz: 600,
    });
    const signals = BIPOLAR.map((label, index) => ({ label, rate: 600, values: eeg[index] }));
    writeFileSync(file, buildEdf({ seconds: 200, signals: [...signals, { label: 'ECG' }] }));
    expect(jsonLines(vigil('detect', file, '--method', 'network', '--json').stdout)).toMatchObject([
      {
        channels: BIPOLAR,
        events: [
          { alarmAt: 190, details: { localisation: { origin: { region: 'right-temporal' } } } },
        ],
        unwatched: [{ onset: 0, duration: 175, reason: 'warming-up' }],
        details: { historySeconds: 180 },
        warnings: [],
      },
    ]);
  }, 30_000);

  test('refuses a history that it cannot use', () => {
    const { status, stderr } = vigil('detect', file, '--method', 'network', '--history', '45');
    expect([status, stderr]).toEqual([
      2,
      'vigil: the history is a multiple of 10 s from 30 to 3600, not 45\n',
    ]);
  });
});
