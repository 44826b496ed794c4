import type { Recording } from './recording.js';

/** The same recording, which tells how far through it each read has come, from 0 to 1. */
export function watchProgress(recording: Recording, onShare: (share: number) => void): Recording {
  return {
    ...recording,
    async *readBlocks(...request) {
      for await (const block of recording.readBlocks(...request)) {
        onShare(block.startSeconds / recording.seconds);
        yield block;
      }
    },
  };
}
