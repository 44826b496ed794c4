import { streamChannels } from '../recording/channel-stream.js';
import type { Derivation } from '../recording/montage.js';
import type { Recording } from '../recording/recording.js';
import { type Biquad, BiquadCascade } from '../signal/butterworth.js';
import { between, endOf, joined, overlapSeconds, type Span } from '../support/spans.js';
import type { Excerpt } from './excerpts.js';

/** Filters have settled by then. */
const LEAD_SECONDS = 2;

/** Across a longer stretch than this, to seek is quicker than to read on. */
const SEEK_SECONDS = 300;

/** Only the blocks that touch these spans, which are in order and apart. */
function within(recording: Recording, spans: readonly Span[]): Recording {
  return {
    ...recording,
    async *readBlocks(signalIndices, _, reuse) {
      const { rate } = recording.signals[signalIndices[0]];
      let next = 0;
      for (let seeks = true; seeks;) {
        let hasSkipped = true;
        seeks = false;
        for await (const block of recording.readBlocks(signalIndices, spans[next].onset, reuse)) {
          const end = block.startSeconds + block.values[0].length / rate;
          const isWanted = end > spans[next].onset;
          if (isWanted) yield { ...block, startsSegment: block.startsSegment || hasSkipped };
          hasSkipped = !isWanted;
          const before = next;
          while (end >= endOf(spans[next])) if (++next === spans.length) return;
          seeks = next > before && !!recording.canSeek && spans[next].onset - end > SEEK_SECONDS;
          if (seeks) break;
        }
      }
    },
  };
}

/** Cuts out every span in one pass, which jumps to them where the file can seek. */
export async function cutExcerpts(
  recording: Recording,
  channels: readonly Derivation[],
  rateHz: number,
  spans: readonly Span[],
  filter: readonly Biquad[] = [],
): Promise<Excerpt[]> {
  const excerpts = spans.map(({ onset, duration }) => ({
    onset,
    duration,
    rateHz,
    microvolts: channels.map(() => new Float32Array(Math.round(duration * rateHz)).fill(NaN)),
  }));
  if (spans.length === 0) return excerpts;

  const wanted = joined(spans.map((span) => between(span.onset - LEAD_SECONDS, endOf(span))));
  let cascades: BiquadCascade[] = [];
  let offsets: number[] = [];
  for await (const block of streamChannels(within(recording, wanted), channels, rateHz, {
    reusesArrays: true,
  })) {
    const { startSeconds, startsSegment, microvolts } = block;
    if (startsSegment) {
      cascades = channels.map(() => new BiquadCascade(filter));
      // An electrode's offset would otherwise strike the filter as a step.
      offsets = microvolts.map((samples) => (filter.length > 0 ? samples[0] : 0));
    }
    microvolts.forEach((samples, channel) => {
      for (let i = 0; i < samples.length; i++) samples[i] -= offsets[channel];
      cascades[channel].filterInPlace(samples);
    });
    const { length } = microvolts[0];
    for (const excerpt of excerpts) {
      if (overlapSeconds(excerpt, { onset: startSeconds, duration: length / rateHz }) <= 0)
        continue;
      const at = Math.round((startSeconds - excerpt.onset) * rateHz);
      excerpt.microvolts.forEach((target, channel) => {
        const part = microvolts[channel].subarray(
          Math.max(0, -at),
          Math.max(0, target.length - at),
        );
        if (part.length > 0) target.set(part, Math.max(0, at));
      });
    }
  }
  return excerpts;
}
