import type { LabelledEeg } from '../../companion/learning/labelled-eeg.js';

/** One section of an 8th-order Butterworth low-pass at 30 Hz, at rest on its first sample. */
function section(index: number, rateHz: number) {
  const k = Math.tan((Math.PI * 30) / rateHz);
  const damping = 2 * Math.sin((Math.PI * (2 * index + 1)) / 16);
  const scale = 1 + damping * k + k * k;
  const [b, a1, a2] = [k * k, 2 * (k * k - 1), 1 - damping * k + k * k].map((term) => term / scale);
  let x1: number, x2: number, y1: number, y2: number;
  return (x: number) => {
    if (x1 === undefined) x1 = x2 = y1 = y2 = x;
    const y = b * (x + 2 * x1 + x2) - a1 * y1 - a2 * y2;
    x2 = x1;
    x1 = x;
    y2 = y1;
    return (y1 = y);
  };
}

export function lowPassed(eeg: LabelledEeg): LabelledEeg {
  return {
    ...eeg,
    async *blocks(rateHz) {
      const filters = eeg.channels.map(() => [0, 1, 2, 3].map((index) => section(index, rateHz)));
      for await (const block of eeg.blocks(rateHz)) {
        const microvolts = block.microvolts.map((samples, channel) =>
          filters[channel].reduce((filtered, next) => filtered.map(next), samples),
        );
        yield { ...block, microvolts };
      }
    },
  };
}
