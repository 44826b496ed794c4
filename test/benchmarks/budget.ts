// npm run budget [-- --json] [--profile]: what the Thumb code costs, counted under Unicorn.
import { parseArgs } from 'node:util';
import { alarmModelWords } from '../../companion/analysis/alarm/model.js';
import { shippedAlarmModel } from '../../companion/analysis/alarm/shipped-model.js';
import { toFrames } from '../../companion/analysis/frames.js';
import { demoScript } from '../../companion/synthetic/script.js';
import { METHOD_RATIO, METHOD_STA_LTA } from '../../firmware/kernels/paper-detector.js';
import { compileKernels } from '../../firmware/toolchain/index.js';
import { corpusPath, hasCorpus } from '../support/corpus.js';
import { fileMicrovolts, syntheticMicrovolts } from '../support/eeg.js';
import { alarmOnThumb, committedImage, kernelEntryPath, paperOnThumb } from '../support/thumb.js';

const RECORDING = 'seizures/chbmit-23ch/chb11_92_2600-2801s.edf';
const { values: flags } = parseArgs({
  options: { json: { type: 'boolean' }, profile: { type: 'boolean' } },
});

const image = flags.profile ? compileKernels(kernelEntryPath, { profiled: true }) : committedImage;
const input = hasCorpus() ? RECORDING : 'synthetic EEG, as the corpus is absent';
const microvolts = await (hasCorpus()
  ? fileMicrovolts(corpusPath(RECORDING))
  : syntheticMicrovolts(demoScript));
const playing = {
  frames: toFrames(microvolts),
  channelCount: 3,
  blockFrames: 250,
  countInstructions: true,
};
const seconds = microvolts[0].length / 250;

const runs = {
  alarm: alarmOnThumb(image, alarmModelWords(shippedAlarmModel()), playing),
  ratio: paperOnThumb(image, METHOD_RATIO, playing),
  'sta-lta': paperOnThumb(image, METHOD_STA_LTA, playing),
};
const methods = Object.entries(runs).map(([method, { blocks }]) => {
  const counts = blocks.map(({ instructions }) => instructions);
  return {
    method,
    instructionsPerSecond: Math.round(counts.reduce((sum, count) => sum + count) / seconds),
    inWorstSecond: Math.max(...counts),
    stateBytes: image.stateBytes[method === 'alarm' ? 'AlarmDetector' : 'PaperDetector'],
  };
});
const codeBytes = Buffer.byteLength(image.code, 'base64');

if (flags.profile) {
  for (const [name, count] of Object.entries(runs.alarm.profile)) {
    console.log(`${Math.round(count / seconds)}`.padStart(8), name);
  }
}
if (flags.json) {
  const { instructionsPerSecond } = methods[0];
  console.log(
    JSON.stringify({
      input,
      instructionsPerSecond,
      codeBytes,
      stackBytes: image.stackBytes,
      methods,
    }),
  );
} else {
  console.log(
    `Code: ${codeBytes} bytes. Stack: ${image.stackBytes} bytes. Three channels of ${input}.`,
  );
  console.table(Object.fromEntries(methods.map(({ method, ...figures }) => [method, figures])));
}
