import { SingleBar } from 'cli-progress';
import type { Progress } from '../progress.js';

/** Shows a bar on standard error while `work` runs, if that is a terminal. */
export async function withProgress<Result>(
  work: (onProgress: Progress) => Result | Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work(() => undefined);
  const bar = new SingleBar({
    format: '{stage} [{bar}] {percentage}%',
    clearOnComplete: true,
    linewrap: true,
  });
  bar.start(1, 0, { stage: 'Starting' });
  try {
    return await work((stage, share) => {
      bar.update(share, { stage });
    });
  } finally {
    bar.stop();
  }
}
