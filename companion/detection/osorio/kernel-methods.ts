import { METHOD_RATIO, METHOD_STA_LTA } from '../../../firmware/kernels/osorio/detector.js';
import { STA_SAMPLES } from '../../../firmware/kernels/osorio/sta-lta.js';
import {
  MAX_CHANNELS,
  SAMPLE_RATE_HZ,
  WARM_UP_SECONDS,
} from '../../../firmware/kernels/signal/units.js';
import { RATIO_HOLD_SAMPLES } from '../../../firmware/kernels/osorio/validated-ratio.js';
import type { Detection, Detector, Features, Findings, Method } from '../detector.js';
import { fastPaperKernel } from '../kernels/fast.js';
import { channelsIn, Framer } from '../../signal/frames.js';
import { WatchLog } from './flatness.js';
import { ratioFeatures, staLtaFeatures } from './kernel-features.js';

export interface Variant {
  readonly kernelMethod: number;
  /** How far the paper dates the onset, and the end, before the sample that decides them. */
  readonly onsetLagSamples: number;
  readonly endLagSamples: number;
}

/** These follow the paper, whose background sinks with a flat signal. */
const FLAT_WARNING =
  "a channel was flat at times, and this method can take that, or the signal's return, for a seizure";

function isAllZero(words: Int32Array): boolean {
  let bits = 0;
  for (let i = 0; i < words.length; i++) bits |= words[i];
  return bits === 0;
}

/** An event lasts for as long as any channel detects. */
class KernelDetector implements Detector {
  private readonly kernel = fastPaperKernel();
  private readonly framer = new Framer();
  private readonly detections: Detection[] = [];
  private readonly watch: WatchLog;
  private samples = 0;
  private alarmSample = 0;
  private channelMask = 0;

  constructor(
    channelCount: number,
    private readonly variant: Variant,
  ) {
    this.kernel.configure(channelCount, variant.kernelMethod);
    this.watch = new WatchLog(channelCount, WARM_UP_SECONDS * SAMPLE_RATE_HZ);
  }

  push(microvolts: readonly Float64Array[]): void {
    this.watch.push(microvolts);
    const { length } = microvolts[0];
    const words = new Int32Array((length + 3) >> 2);
    const masks = new Uint8Array(words.buffer, 0, length);
    this.kernel.process(this.framer.frame(microvolts), length, masks);
    // Most blocks hold no detection, which shows four masks at a time.
    if (this.channelMask !== 0 || !isAllZero(words)) this.noteEvents(masks);
    this.samples += length;
  }

  finish(): Findings {
    if (this.channelMask !== 0) this.endEvent(this.samples);
    const { detections, watch } = this;
    const isInDoubt = detections.length > 0 && watch.hasSeenFlat;
    return { detections, ...watch.findings, warnings: isInDoubt ? [FLAT_WARNING] : [] };
  }

  private noteEvents(masks: Uint8Array): void {
    for (let i = 0; i < masks.length; i++) {
      if (masks[i] === 0 && this.channelMask === 0) continue;
      const elapsed = this.samples + i + 1;
      if (masks[i] === 0) this.endEvent(elapsed - this.variant.endLagSamples);
      else if (this.channelMask === 0) this.alarmSample = elapsed;
      this.channelMask |= masks[i];
    }
  }

  private endEvent(endSample: number): void {
    const onsetSample = this.alarmSample - this.variant.onsetLagSamples;
    this.detections.push({
      onset: onsetSample / SAMPLE_RATE_HZ,
      duration: (endSample - onsetSample) / SAMPLE_RATE_HZ,
      alarmAt: this.alarmSample / SAMPLE_RATE_HZ,
      channelIndices: channelsIn(this.channelMask),
    });
    this.channelMask = 0;
  }
}

const kernelMethod = (name: string, features: Features, variant: Variant): Method => ({
  name,
  rateHz: SAMPLE_RATE_HZ,
  // Their band-pass ends near 30 Hz.
  leastRecordedRateHz: 100,
  maxChannels: MAX_CHANNELS,
  features,
  createDetector: (channelCount) => new KernelDetector(channelCount, variant),
});

export const RATIO: Variant = {
  kernelMethod: METHOD_RATIO,
  onsetLagSamples: RATIO_HOLD_SAMPLES,
  endLagSamples: 0,
};

export const STA_LTA: Variant = {
  kernelMethod: METHOD_STA_LTA,
  onsetLagSamples: STA_SAMPLES >> 1,
  endLagSamples: STA_SAMPLES >> 1,
};

/** The validated ratio of Osorio et al., equations 18 to 22. */
export const ratioMethod = kernelMethod('ratio', ratioFeatures, RATIO);

/** STA/LTA as in Osorio et al., equations 15 to 17. */
export const staLtaMethod = kernelMethod('sta-lta', staLtaFeatures, STA_LTA);
