// The worker's side of task-worker.ts.
import { asError } from '../../support/errors.js';
import type { Progress } from '../../support/progress.js';

declare const self: DedicatedWorkerGlobalScope;

const PROGRESS_MILLISECONDS = 100;

export type TaskTable = Record<string, (argument: never, onProgress: Progress) => unknown>;
/** Cloning an error would drop its name and its code. */
type Failure = Pick<Error, 'name' | 'message'> & { code?: unknown };
export type Reply = { share: number } | { result: unknown } | { failure: Failure };

const reply = (message: Reply): void => {
  self.postMessage(message);
};

/** The page sends one task at a time. */
export function serveTasks(tasks: TaskTable): void {
  self.onmessage = async ({ data }: MessageEvent<{ task: string; argument: never }>) => {
    let toldAt = 0;
    const onProgress: Progress = (_, share) => {
      if (performance.now() - toldAt < PROGRESS_MILLISECONDS) return;
      toldAt = performance.now();
      reply({ share });
    };
    try {
      reply({ result: await tasks[data.task](data.argument, onProgress) });
    } catch (error) {
      const { name, message, code }: Failure = asError(error);
      reply({ failure: { name, message, code } });
    }
  };
}
