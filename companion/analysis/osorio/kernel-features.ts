import { Conditioner } from '../../../firmware/kernels/conditioner.js';
import { DaubechiesBandPass } from '../../../firmware/kernels/daubechies.js';
import { MedianScratch } from '../../../firmware/kernels/foreground.js';
import { StaLtaTrigger } from '../../../firmware/kernels/sta-lta.js';
import {
  FRAME_FLAG_WORDS,
  OCTAVE,
  SAMPLE_RATE_HZ,
  STEPS_PER_MILLIVOLT,
} from '../../../firmware/kernels/units.js';
import { RatioTrigger } from '../../../firmware/kernels/validated-ratio.js';
import type { Features } from '../detector.js';
import { toFrames } from '../frames.js';

const SQUARE_MICROVOLTS_PER_SQUARE_STEP = (1000 / STEPS_PER_MILLIVOLT) ** 2;

/** Runs a kernel's trigger on each channel, and reads it at the end of each hop. */
function triggerFeatures<Trigger extends { push(steps: number): boolean }>(
  columns: readonly string[],
  hopSamples: number,
  createTrigger: () => Trigger,
  read: (trigger: Trigger) => number[],
): Features {
  return {
    columns: [...columns, 'detecting'],
    createExtractor({ channels }, emit) {
      const chains = channels.map(() => ({
        conditioner: new Conditioner(),
        bandPass: new DaubechiesBandPass(),
        trigger: createTrigger(),
      }));
      let samples = 0;
      return {
        push(microvolts) {
          const frames = toFrames(microvolts);
          for (let word = 0; word < frames.length; word += FRAME_FLAG_WORDS + chains.length) {
            samples++;
            chains.forEach(({ conditioner, bandPass, trigger }, channelIndex) => {
              const counts = frames[word + FRAME_FLAG_WORDS + channelIndex];
              const detecting = trigger.push(bandPass.pushMagnitude(conditioner.push(counts)));
              if (samples % hopSamples > 0) return;
              const values = [...read(trigger), Number(detecting)];
              emit({ seconds: samples / SAMPLE_RATE_HZ, channelIndex, values });
            });
          }
        },
      };
    },
  };
}

const scratch = new MedianScratch();

/** Osorio et al., equations 18, 20 and 21, each time that the background moves. Powers are in µV². */
export const ratioFeatures = triggerFeatures(
  ['foregroundPower', 'backgroundPower', 'ratio'],
  SAMPLE_RATE_HZ / 2,
  () => new RatioTrigger(),
  ({ foreground, background }) => {
    const powers = [foreground.median(scratch) ** 2, background.power];
    return [
      ...powers.map((power) => power * SQUARE_MICROVOLTS_PER_SQUARE_STEP),
      powers[0] / powers[1],
    ];
  },
);

/** Osorio et al., equation 15, each time that the windows move. */
export const staLtaFeatures = triggerFeatures(
  ['staLta'],
  SAMPLE_RATE_HZ / 10,
  () => new StaLtaTrigger(),
  ({ ratio }) => [2 ** (ratio.level() / OCTAVE)],
);
