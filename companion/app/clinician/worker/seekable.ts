import type { Recording } from '../../../recording/recording.js';

interface StoredBlock {
  readonly startSeconds: number;
  readonly startsSegment: boolean;
  /** Where each signal's samples start, and where the last one's end. */
  readonly edges: readonly number[];
  readonly samples: Blob;
}

/**
 * A copy that can seek, of a recording that can only be read from its start. The samples are kept
 * in blobs, which a browser moves to disk as memory requires.
 */
export async function seekableCopy(recording: Recording): Promise<Recording> {
  const stored: StoredBlock[] = [];
  for await (const { values, ...place } of recording.readBlocks([...recording.signals.keys()])) {
    const edges = [0];
    for (const { length } of values) edges.push(edges[edges.length - 1] + length);
    stored.push({
      ...place,
      edges,
      samples: new Blob(values.map((signal) => new Float32Array(signal))),
    });
  }
  return {
    ...recording,
    async *readBlocks(signalIndices, fromSeconds = 0) {
      const first = Math.max(
        0,
        stored.findLastIndex(({ startSeconds }) => startSeconds <= fromSeconds),
      );
      for (let index = first; index < stored.length; index++) {
        const { startSeconds, startsSegment, edges, samples } = stored[index];
        const all = new Float32Array(await samples.arrayBuffer());
        yield {
          startSeconds,
          startsSegment: startsSegment || index === first,
          values: signalIndices.map(
            (signal) => new Float64Array(all.subarray(edges[signal], edges[signal + 1])),
          ),
        };
      }
    },
  };
}
