import { availableParallelism } from 'node:os';
import { VigilError } from '../../support/errors.js';
import type { Progress } from '../../support/progress.js';
import { builtPath } from '../../system/built.js';
import runJob, {
  type Job,
  type Reply,
  type TaskInput,
  type TaskName,
  type TaskOutput,
} from './worker.js';

export interface BatchOptions {
  /** How many inputs to work on at once. One for each core, by default. */
  readonly jobs?: number;
  readonly onProgress?: Progress;
  /** What the progress bar calls the work. */
  readonly stage?: string;
}

/** An input, and the task's output for it or the fault that stopped it. */
export type Finished<Name extends TaskName, Input> = readonly [
  input: Input,
  outcome: TaskOutput<Name> | VigilError,
];

type Runner = (job: Job) => Promise<Reply>;

/** Runs one of worker.ts's tasks on each input, on all cores. Yields in the order given. */
export async function* runBatch<Name extends TaskName, Input extends TaskInput<Name>>(
  task: Name,
  inputs: readonly Input[],
  { jobs = Infinity, onProgress, stage = 'Working' }: BatchOptions = {},
): AsyncGenerator<Finished<Name, Input>> {
  const finished = (input: Input, reply: Reply): Finished<Name, Input> => [
    input,
    'fault' in reply
      ? new VigilError(reply.fault.code, reply.fault.message)
      : (reply.output as TaskOutput<Name>),
  ];
  const threads = Math.min(jobs, availableParallelism(), inputs.length);
  if (threads <= 1) {
    for (const [done, input] of inputs.entries()) {
      yield finished(
        input,
        await runJob({ task, input }, (ownStage, share) =>
          onProgress?.(inputs.length === 1 ? ownStage : stage, (done + share) / inputs.length),
        ),
      );
    }
    return;
  }

  const { Piscina } = await import('piscina');
  const [filename, others] = [builtPath('worker.js'), threads - 1];
  const pool = new Piscina<Job, Reply>({ filename, minThreads: others, maxThreads: others });
  // This thread works too, as it has nothing left to load.
  const idle: Runner[] = [runJob, ...Array<Runner>(others).fill((job) => pool.run(job))];
  const waiting: ((runner: Runner) => void)[] = [];
  let done = 0;
  const replies = inputs.map(async (input) => {
    const runner = idle.shift() ?? (await new Promise<Runner>((take) => waiting.push(take)));
    const reply = await runner({ task, input });
    waiting.shift()?.(runner);
    onProgress?.(stage, ++done / inputs.length);
    return finished(input, reply);
  });
  // A failure is thrown in its turn, and those that follow from ending the pool are no news.
  for (const reply of replies) reply.catch(() => undefined);
  try {
    for (let next = replies.shift(); next; next = replies.shift()) yield await next;
  } finally {
    waiting.length = 0;
    await pool.destroy();
  }
}
