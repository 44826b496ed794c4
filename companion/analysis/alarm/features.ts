import type { AlarmDetector } from '../../../firmware/kernels/alarm-detector.js';
import { REPORT_EVIDENCE_PERCENT, REPORT_WORDS } from '../../../firmware/kernels/alarm-report.js';
import { FRAME_FLAG_WORDS, SAMPLE_RATE_HZ } from '../../../firmware/kernels/units.js';
import type { Features } from '../detector.js';
import { toFrames } from '../frames.js';
import { FEATURE_NAMES } from './feature-names.js';

const NO_FEATURES = FEATURE_NAMES.map(() => NaN);

/** The 8-bit numbers that the band's trees read, each second, where the channel is usable. */
export const alarmFeatures = (createKernel: (channelCount: number) => AlarmDetector): Features => ({
  columns: ['usable', 'evidencePercent', ...FEATURE_NAMES],
  createExtractor({ channels }, emit) {
    const kernel = createKernel(channels.length);
    const frameWords = channels.length + FRAME_FLAG_WORDS;
    const report = new Int32Array(REPORT_WORDS);
    let samples = 0;
    return {
      push(microvolts) {
        const frames = toFrames(microvolts);
        for (let done = 0; done < microvolts[0].length;) {
          const count = Math.min(
            microvolts[0].length - done,
            SAMPLE_RATE_HZ - (samples % SAMPLE_RATE_HZ),
          );
          const reportCount = kernel.process(frames.subarray(done * frameWords), count, report);
          done += count;
          samples += count;
          if (reportCount === 0) continue;
          kernel.channels
            .slice(0, channels.length)
            .forEach(({ usable, features }, channelIndex) => {
              const values = [
                Number(usable),
                report[REPORT_EVIDENCE_PERCENT],
                ...(usable ? features.values : NO_FEATURES),
              ];
              emit({ seconds: samples / SAMPLE_RATE_HZ, channelIndex, values });
            });
        }
      },
    };
  },
});
