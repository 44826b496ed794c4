// npm run figures:screening: the default model on altered copies, on other sources and on nights.
import { basename } from 'node:path';
import { triage } from '../../companion/report/triage.js';
import { withRecording } from '../../companion/system/recordings.js';
import {
  CHILDREN,
  filesIn,
  keptResults,
  NIGHTS,
  resultCounts,
  wakingByStage,
  wholeNightCounts,
} from '../companion/screening/corpus.js';

const guineaBissau = filesIn('screening/guinea-bissau');
const eegmat = filesIn('screening/eegmat');
const siena = filesIn('siena', /_background\.edf$/);
const children = filesIn(CHILDREN, /^control.*\.edf$/);
const nights = filesIn(NIGHTS);
const onNights = (kind: string) =>
  resultCounts(
    nights.filter((file) => file.endsWith(`_${kind}.edf`)),
    { channels: ['C3-A2'] },
  );

console.table({
  'Guinea-Bissau': await resultCounts(guineaBissau),
  eegmat: await resultCounts(eegmat),
  Siena: await resultCounts(siena),
  Muse: await resultCounts(filesIn('background/muse'), { channels: ['AF7-TP9', 'AF8-TP10'] }),
  'healthy children, no age': await resultCounts(children),
  'healthy children, aged 10': await resultCounts(children, { ageYears: 10 }),
  'nights: awake': await onNights('wake'),
  'nights: deep sleep': await onNights('deep'),
  'nights: both': await onNights('mixed'),
  'nights: joined for each person': await wholeNightCounts(),
});

console.log('Recordings with an alarm or spike-wave, which outranks the background');
for (const [name, files] of Object.entries({ guineaBissau, eegmat, siena, children, nights })) {
  const found = [];
  for (const file of files) {
    const { urgent } = await withRecording(file, triage);
    if (urgent.length > 0) found.push(`${basename(file)} (${urgent[0].kind})`);
  }
  console.log(`${name}: ${found.length} of ${files.length}`, ...found);
}

console.log('Epochs taken for quiet waking in the nights');
console.table(await wakingByStage(nights));

console.log(
  'The share of results that stay the same, in Guinea-Bissau and then in eegmat and Siena',
);
console.table(await keptResults(guineaBissau));
console.table(await keptResults([...eegmat, ...siena]));
