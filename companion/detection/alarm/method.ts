import { AlarmDetector } from '../../../firmware/kernels/alarm/detector.js';
import { REPORT_WORDS } from '../../../firmware/kernels/alarm/report.js';
import { MAX_CHANNELS, SAMPLE_RATE_HZ } from '../../../firmware/kernels/signal/units.js';
import { VigilError } from '../../support/errors.js';
import type { Detector, Method } from '../detector.js';
import { type AlarmKernel, fastAlarmKernel } from '../kernels/fast.js';
import { Framer } from '../../signal/frames.js';
import { alarmFeatures } from './features.js';
import {
  type AlarmModel,
  alarmModelWords,
  parseAlarmModel,
  SENSITIVITIES,
  type Sensitivity,
} from './model.js';
import { withOpening } from './opening.js';
import { ReportReader } from './report-reader.js';
import { shippedAlarmModel } from './shipped-model.js';

export interface AlarmOptions {
  /** The shipped one by default. */
  readonly model?: AlarmModel;
  /** `standard` by default. */
  readonly sensitivity?: Sensitivity;
  /** Also judge the first seconds, against what follows them. The band cannot do that. */
  readonly looksAhead?: boolean;
}

function detectorOn(kernel: AlarmKernel, channelCount: number): Detector {
  const framer = new Framer();
  const reader = new ReportReader(channelCount);
  let samples = 0;
  return {
    push(microvolts) {
      const frameCount = microvolts[0].length;
      const reports = new Int32Array(Math.ceil(frameCount / SAMPLE_RATE_HZ) * REPORT_WORDS);
      const reportCount = kernel.process(framer.frame(microvolts), frameCount, reports);
      for (let i = 0; i < reportCount; i++) reader.read(reports.subarray(i * REPORT_WORDS));
      samples += frameCount;
    },
    finish: () => reader.finish(samples / SAMPLE_RATE_HZ),
  };
}

/** What the band runs, on the band's own kernels. */
export function alarmMethod({
  model,
  sensitivity = 'standard',
  looksAhead,
}: AlarmOptions = {}): Method {
  if (!SENSITIVITIES.includes(sensitivity)) {
    const known = SENSITIVITIES.join(', ');
    throw new VigilError(
      'invalid-option',
      `the sensitivity is one of ${known}, not ${sensitivity}`,
    );
  }
  const checked = model ? parseAlarmModel(model) : shippedAlarmModel();
  const { training, adaptation } = checked;
  const words = alarmModelWords(checked);

  function prepared<Kernel extends AlarmKernel>(kernel: Kernel, channelCount: number): Kernel {
    kernel.setChannelCount(channelCount);
    kernel.setSensitivity(SENSITIVITIES.indexOf(sensitivity));
    if (!kernel.loadModel(words, words.length)) throw new Error('the kernel refused a valid model');
    return kernel;
  }

  function createDetector(channelCount: number): Detector {
    const causal = detectorOn(prepared(fastAlarmKernel(), channelCount), channelCount);
    if (!looksAhead) return causal;
    return withOpening(causal, channelCount, (primer) => {
      // With no model yet, no alarm can hold the background at whatever the primer begins with.
      const kernel = fastAlarmKernel();
      kernel.setChannelCount(channelCount);
      detectorOn(kernel, channelCount).push(primer);
      return detectorOn(prepared(kernel, channelCount), channelCount);
    });
  }
  return {
    name: 'alarm',
    rateHz: SAMPLE_RATE_HZ,
    // The slowest that it has been measured on.
    leastRecordedRateHz: 100,
    maxChannels: MAX_CHANNELS,
    trainingSubjects: [...training.subjects, ...(adaptation ? [adaptation.subject] : [])],
    features: alarmFeatures((channelCount) => prepared(new AlarmDetector(), channelCount)),
    createDetector,
  };
}
