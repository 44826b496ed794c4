// What a batch's threads run. A task's input and output are plain data, since they are copied.
import { VigilError, type VigilErrorCode } from '../errors.js';
import type { Progress } from '../progress.js';
import { detectFile } from './detect-task.js';
import { measureFile, screenFile } from './screening-tasks.js';

const TASKS = { detectFile, screenFile, measureFile };

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Job {
  readonly task: TaskName;
  readonly input: unknown;
}

/** An error loses its class between threads, so a user's fault travels as data. */
export type Reply = { output: unknown } | { fault: { code: VigilErrorCode; message: string } };

export default async function runJob({ task, input }: Job, onProgress?: Progress): Promise<Reply> {
  try {
    return { output: await TASKS[task](input as never, onProgress) };
  } catch (error) {
    if (!(error instanceof VigilError)) throw error;
    return { fault: { code: error.code, message: error.message } };
  }
}
