// The default model on real recordings: for its tests, and for `npm run figures:screening`.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { selectChannels } from '../../../companion/recording/montage.js';
import { forEachCleanEpoch } from '../../../companion/screening/epochs.js';
import { portableReader } from '../../../companion/screening/portable.js';
import { screen } from '../../../companion/screening/screen.js';
import { shippedScreeningModel } from '../../../companion/screening/shipped-models.js';
import { withRecording } from '../../../companion/system/recordings.js';
import { EPOCH_CLEAN } from '../../../firmware/kernels/screening/layout.js';
import { corpusPath } from '../../support/corpus.js';
import { fileMicrovolts } from '../../support/eeg.js';
import { ALTERATIONS, asRecording } from './altered.js';

export const NIGHTS = '../eeg-more/nights';
export const CHILDREN = '../eeg-more/children';

export const filesIn = (folder: string, pattern = /\.edf$/) =>
  readdirSync(corpusPath(folder))
    .filter((file) => pattern.test(file))
    .map((file) => corpusPath(`${folder}/${file}`));

/** For each alteration, the share of these recordings that keep their result. */
export async function keptResults(files: string[], names = Object.keys(ALTERATIONS)) {
  const kept = Object.fromEntries(names.map((name) => [name, 0]));
  for (const file of files) {
    const eeg = { rate: 250, channels: await fileMicrovolts(file, ['F7-T7', 'F8-T8']) };
    const { result } = await screen(asRecording(eeg));
    for (const name of names)
      if ((await screen(asRecording(ALTERATIONS[name](eeg)))).result === result) kept[name]++;
  }
  return Object.fromEntries(names.map((name) => [name, kept[name] / files.length]));
}

/** How many of these recordings get each result. `channels` stand in for the model's. */
export async function resultCounts(
  files: string[],
  { channels, ageYears }: { channels?: string[]; ageYears?: number } = {},
) {
  const model = { ...shippedScreeningModel(), ...(channels && { channels }) };
  const counts = { 'epilepsy-like': 0, 'healthy-like': 0, inconclusive: 0 };
  for (const file of files)
    counts[(await withRecording(file, (one) => screen(one, { model, ageYears }))).result]++;
  return counts;
}

/** The results of each person's clips, joined in order of time, as a band would meet their night. */
export async function wholeNightCounts() {
  const personOf = (file: string) => basename(file).split('_')[0];
  const files = filesIn(NIGHTS).sort();
  const model = { ...shippedScreeningModel(), channels: ['C3-A2'] };
  const counts = { 'epilepsy-like': 0, 'healthy-like': 0, inconclusive: 0, ofThemDrowsy: 0 };
  for (const person of new Set(files.map(personOf))) {
    const clips = [];
    for (const file of files.filter((own) => personOf(own) === person))
      clips.push(...(await fileMicrovolts(file, model.channels)));
    const night = new Float64Array(await new Blob(clips).arrayBuffer());
    const recording = asRecording({ rate: 250, channels: [night] }, model.channels);
    const { result, doubt } = await screen(recording, { model });
    counts[result]++;
    if (doubt === 'drowsiness') counts.ofThemDrowsy++;
  }
  return counts;
}

/** For each stage that the sleep clinic scored, its epochs and those taken for quiet waking. */
export async function wakingByStage(files: string[]) {
  const tallies: Record<string, { epochs: number; waking: number }> = {};
  for (const file of files) {
    const stages = readFileSync(file.replace('.edf', '_stages.txt'), 'utf8').trim().split(/\s+/);
    const reader = portableReader(1);
    let epochs = 0;
    const conditionOf = (epoch: Float64Array) => {
      const condition = reader.conditionOf(epoch, 0);
      const tally = (tallies[stages[Math.floor(epochs++ / 15)]] ??= { epochs: 0, waking: 0 });
      tally.epochs++;
      if (condition === EPOCH_CLEAN) tally.waking++;
      return condition;
    };
    await withRecording(file, (recording) => {
      const { derivations } = selectChannels(recording, ['C3-A2']);
      return forEachCleanEpoch(recording, derivations, { ...reader, conditionOf }, () => undefined);
    });
  }
  return tallies;
}
