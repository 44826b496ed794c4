// The warnings are known by their English, so each is raised here by its real reader.
import { expect, it } from 'vitest';
import { abilitiesFor } from '../../../companion/detection/network/abilities.js';
import { headNodes } from '../../../companion/reading/head.js';
import { openRecording } from '../../../companion/recording/open.js';
import { selectChannels } from '../../../companion/recording/montage.js';
import { withScaleChecked } from '../../../companion/recording/scale.js';
import { readMarks } from '../../../companion/report/marks.js';
import { prepareReport } from '../../../companion/report/report.js';
import { text } from '../../../companion/report/text.fr.js';
import { wordWarnings } from '../../../companion/report/warnings.js';
import { GUESSED_CODE_PAGE } from '../../../companion/support/code-page.js';
import { buildEdf } from '../../support/edf.js';
import { BIPOLAR } from '../../support/focus.js';
import { restingEeg } from '../screening/helpers.js';

const words = text.warnings;
const wave = (microvolts: number) => (seconds: number) => microvolts * Math.sin(60 * seconds);
const edf = (signals: object[], more = {}) =>
  buildEdf({ seconds: 20, signals: signals.map((own) => ({ values: wave(30), ...own })), ...more });
const ONE = [{ label: 'F7-T7' }];
const ungapped = Buffer.from(edf(ONE));
ungapped.write('EDF+D', 192);
const timed = Array.from({ length: 500 }, (_, row) => `${1_700_000_000 + row / 250},${row % 40}`);

it.each([
  [words.repeated('T7-F7'), edf([...ONE, { label: 'T7-F7' }])],
  [words.unformed('Fz-Cz, F8-T8', 'F7-T7'), edf(ONE)],
  [words.noUnit('F7-T7'), edf([{ label: 'F7-T7', unit: '' }])],
  [words.scale('100'), edf([{ label: 'F7-T7', values: wave(0.3) }])],
  [
    words.doubtfulScale('10'),
    edf(
      ['C3', 'C4'].map((label) => ({ label, values: wave(4) })),
      { seconds: 60 },
    ),
  ],
  [words.cutOff('19', '20'), edf(ONE).subarray(0, -10)],
  [words.noStamps(), ungapped],
  [words.noZone(), `timestamp,F7-T7\n${timed.join('\n')}`],
  [
    words.withheld('[…]'),
    edf(ONE, { format: 'EDF+C', annotations: [{ onset: 1, text: 'Zorglub' }] }),
  ],
])('words a warning: %s', async (sentence, file) => {
  const recording = await withScaleChecked(
    await openRecording(new Blob([file]), { allowTruncated: true }),
  );
  const warnings = [
    ...recording.warnings,
    ...selectChannels(recording, []).notes,
    ...selectChannels(recording, [], 'all').notes,
    ...(await readMarks(recording)).warnings,
  ];
  expect(wordWarnings(warnings, text).worded).toContain(sentence);
});

it('words what the methods say of a short, slow and sparse recording', async () => {
  const signals = ['F7-T7', 'F8-T8'].map((label) => ({ label, rate: 128 }));
  signals[1].values = () => 0;
  signals[0].values = restingEeg(20, { rhythm: 0.4 }).subarray(0, 20 * 128);
  const annotations = [{ onset: 99, text: 'HV' }];
  const recording = await openRecording(new Blob([edf(signals, { format: 'EDF+C', annotations })]));
  const { fileWarnings, methodWarnings } = await prepareReport(recording);
  expect(wordWarnings([...fileWarnings, ...methodWarnings], text)).toEqual({
    worded: expect.arrayContaining([
      words.notesOutside('1'),
      words.unclean('F8-T8'),
      words.slowForMethod('recurrence', '200'),
      words.shortHistory('30'),
      words.noHistory('30'),
      words.fewForNetwork('8', '2'),
      words.slowForNetwork('180'),
    ]),
    english: [],
  });
});

it.each([
  [words.partOfGamma('80', '125'), BIPOLAR],
  [words.unplaced('FT9-FT10'), [...BIPOLAR, 'FT9-FT10']],
  [words.fewPlaced('8'), [...'abcdefgh']],
  [words.bareRegions('occipital'), BIPOLAR.filter((label) => !label.includes('O'))],
])('words what network cannot do: %s', (sentence, labels) => {
  const { warnings } = abilitiesFor({ recordedRateHz: 200 }, headNodes(labels));
  expect(wordWarnings(warnings, text)).toEqual({
    worded: expect.arrayContaining([sentence]),
    english: [],
  });
});

it('leaves in English, and apart, one that it does not know', () => {
  expect(wordWarnings(['odd', GUESSED_CODE_PAGE], text)).toEqual({
    worded: [words.codePage()],
    english: ['odd'],
  });
});
