// Measures of one wave's shape. Places are samples; `sign` is 1 for a peak and -1 for a trough.

export type Sign = 1 | -1;

/** The place of the highest of `sign` × sample, from `first` to `last` within the array. */
export function peakIn(samples: Float64Array, sign: number, first: number, last: number): number {
  let place = Math.max(0, first);
  const end = Math.min(samples.length - 1, last);
  for (let i = place + 1, highest = sign * samples[place]; i <= end; i++) {
    if (sign * samples[i] > highest) {
      highest = sign * samples[i];
      place = i;
    }
  }
  return place;
}

/** How far a peak stands above the higher of its two feet, each within `reach`. */
export function heightAt(samples: Float64Array, sign: number, peak: number, reach: number): number {
  const before = sign * samples[peakIn(samples, -sign, peak - reach, peak)];
  const after = sign * samples[peakIn(samples, -sign, peak, peak + reach)];
  return sign * samples[peak] - Math.max(before, after);
}

export interface Peak {
  readonly place: number;
  readonly sign: Sign;
  readonly microvolts: number;
}

/** Every peak and trough that is the highest within `reach`, and at least so tall. In order. */
export function pointedPeaks(
  samples: Float64Array,
  reach: number,
  leastMicrovolts: number,
): Peak[] {
  const peaks: Peak[] = [];
  for (let place = reach; place < samples.length - reach; place++) {
    const value = samples[place];
    // Only a turning point can be one.
    const rise = value - samples[place - 1];
    if (rise === 0 || rise * (value - samples[place + 1]) < 0) continue;
    const sign = rise > 0 ? 1 : -1;
    let before = 0;
    let after = 0;
    let step = 1;
    for (; step <= reach; step++) {
      const dropBefore = sign * (value - samples[place - step]);
      const dropAfter = sign * (value - samples[place + step]);
      if (dropBefore <= 0 || dropAfter < 0) break;
      if (dropBefore > before) before = dropBefore;
      if (dropAfter > after) after = dropAfter;
    }
    if (step > reach && before >= leastMicrovolts && after >= leastMicrovolts)
      peaks.push({ place, sign, microvolts: Math.min(before, after) });
  }
  return peaks;
}

/** The rms of the second difference, which muscle raises far more than any wave of the brain. */
export function roughness(samples: Float64Array, first: number, end: number): number {
  const [from, to] = [Math.max(1, first), Math.min(samples.length - 1, end)];
  let sum = 0;
  for (let i = from; i < to; i++) sum += (2 * samples[i] - samples[i - 1] - samples[i + 1]) ** 2;
  return Math.sqrt(sum / Math.max(1, to - from));
}

/** Pearson's correlation of two equally long stretches; 0 if either is flat. */
export function likeness(first: Float64Array, second: Float64Array): number {
  const length = Math.min(first.length, second.length);
  let [a, b, aa, bb, ab] = [0, 0, 0, 0, 0];
  for (let i = 0; i < length; i++) {
    a += first[i];
    b += second[i];
    aa += first[i] * first[i];
    bb += second[i] * second[i];
    ab += first[i] * second[i];
  }
  return (length * ab - a * b) / Math.sqrt((length * aa - a * a) * (length * bb - b * b)) || 0;
}

/** The mean of the samples within `reach` of a place. */
export function levelAt(samples: Float64Array, place: number, reach: number): number {
  const [from, to] = [Math.max(0, place - reach), Math.min(samples.length - 1, place + reach)];
  let sum = 0;
  for (let i = from; i <= to; i++) sum += samples[i];
  return sum / (to - from + 1);
}
