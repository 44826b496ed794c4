import { SAMPLE_RATE_HZ, WARM_UP_SECONDS } from '../../../firmware/kernels/signal/units.js';
import { byOnset } from '../../labels/events.js';
import { endOf } from '../../support/spans.js';
import type { Detection, Detector, Findings, Unwatched } from '../detector.js';
import { noteUnwatched } from '../unwatched.js';

/** The background's whole span. */
const OPENING_SAMPLES = 120 * SAMPLE_RATE_HZ;
/** Until then the band's features still rest on little background. */
const DOUBTFUL_SECONDS = WARM_UP_SECONDS + 10;

/**
 * Judges a stretch's first seconds too, which the band spends in learning. `primed` makes a detector
 * that has already been played some EEG: it gets the opening backwards, so that it arrives at the
 * first sample with a background and without a step. All later findings stay the band's own.
 */
export function withOpening(
  causal: Detector,
  channelCount: number,
  primed: (microvolts: Float64Array[]) => Detector,
): Detector {
  const opening = Array.from({ length: channelCount }, () => new Float64Array(OPENING_SAMPLES));
  let length = 0;
  return {
    push(microvolts) {
      causal.push(microvolts);
      const count = Math.min(microvolts[0].length, OPENING_SAMPLES - length);
      microvolts.forEach((samples, channel) => {
        opening[channel].set(samples.subarray(0, count), length);
      });
      length += count;
    },
    finish() {
      const whole = opening.map((samples) =>
        samples.subarray(0, length - (length % SAMPLE_RATE_HZ)),
      );
      const second = primed(whole.map((samples) => samples.toReversed()));
      second.push(whole);
      return merged(causal.finish(), second.finish());
    },
  };
}

function merged(causal: Findings, opening: Findings): Findings {
  const detections: Detection[] = [...causal.detections];
  for (const early of opening.detections.filter(({ onset }) => onset < DOUBTFUL_SECONDS)) {
    const place = detections.findIndex(
      (own) => own.onset <= endOf(early) && early.onset <= endOf(own),
    );
    if (place < 0) {
      detections.push(early);
      continue;
    }
    const onset = Math.min(early.onset, detections[place].onset);
    const duration = Math.max(endOf(early), endOf(detections[place])) - onset;
    detections[place] = { ...detections[place], onset, duration };
  }
  const unwatched: Unwatched[] = [];
  for (const span of causal.unwatched) {
    const isOpening = span.reason === 'warming-up' && span.onset < DOUBTFUL_SECONDS;
    // Of the warm-up, only what the second pass missed too is still unwatched.
    for (const other of isOpening ? opening.unwatched : [span]) {
      const [from, to] = [Math.max(span.onset, other.onset), Math.min(endOf(span), endOf(other))];
      if (to > from) noteUnwatched(unwatched, from, to, other.reason);
    }
  }
  return { ...causal, detections: detections.sort(byOnset), unwatched };
}
