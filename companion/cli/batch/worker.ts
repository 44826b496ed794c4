// What a batch's threads run. A task's input and output are plain data, since they are copied.
import { VigilError, type VigilErrorCode } from '../../support/errors.js';
import type { Progress } from '../../support/progress.js';

/** Each is loaded only when it is asked for. */
const TASKS = {
  detectFile: async () => (await import('./detect-task.js')).detectFile,
  simulateFile: async () => (await import('./simulate-task.js')).simulateFile,
  evaluateFile: async () => (await import('./evaluate-task.js')).evaluateFile,
  screenFile: async () => (await import('./screening-tasks.js')).screenFile,
  alarmOfFile: async () => (await import('./screening-tasks.js')).alarmOfFile,
  reviewPasses: async () => (await import('./review-task.js')).reviewPasses,
  measureFile: async () => (await import('./screening-tasks.js')).measureFile,
};

export type TaskName = keyof typeof TASKS;
type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type TaskInput<Name extends TaskName> = Parameters<Task<Name>>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;

export interface Job {
  readonly task: TaskName;
  readonly input: unknown;
}

/** An error loses its class between threads, so a user's fault travels as data. */
export type Reply = { output: unknown } | { fault: { code: VigilErrorCode; message: string } };

export default async function runJob({ task, input }: Job, onProgress?: Progress): Promise<Reply> {
  try {
    const run = await TASKS[task]();
    return { output: await run(input as never, onProgress) };
  } catch (error) {
    if (!(error instanceof VigilError)) throw error;
    return { fault: { code: error.code, message: error.message } };
  }
}
