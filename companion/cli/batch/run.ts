import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import type { Recording } from '../../recording/recording.js';
import { VigilError } from '../../support/errors.js';
import type { Progress } from '../../support/progress.js';
import { sumBy } from '../../support/statistics.js';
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

/** A thread takes about as long to start as this many samples take to review. */
const LEAST_SHARED_SAMPLES = 2e6;

/** Each thread opens the file again, which for a table would mean reading it all once more. */
export const isWorthSharing = ({ signals, canSeek }: Recording, jobs = Infinity): boolean =>
  Math.min(jobs, availableParallelism()) > 1 &&
  canSeek === true &&
  sumBy(signals, ({ samples }) => samples) >= LEAST_SHARED_SAMPLES;

async function poolOf(threads: number): Promise<Piscina<Job, Reply>> {
  const { Piscina } = await import('piscina');
  const filename = builtPath('worker.js');
  return new Piscina({ filename, minThreads: threads, maxThreads: threads });
}

const outcomeIn = <Name extends TaskName>(reply: Reply): TaskOutput<Name> | VigilError =>
  'fault' in reply
    ? new VigilError(reply.fault.code, reply.fault.message)
    : (reply.output as TaskOutput<Name>);

/** Runs a task in a thread of its own, for as long as `use` wants its output. */
export async function withTaskElsewhere<Name extends TaskName, Result>(
  task: Name,
  input: TaskInput<Name>,
  use: (output: Promise<TaskOutput<Name>>) => Promise<Result>,
): Promise<Result> {
  const pool = await poolOf(1);
  const output = pool.run({ task, input }).then((reply) => {
    const outcome = outcomeIn<Name>(reply);
    if (outcome instanceof VigilError) throw outcome;
    return outcome;
  });
  output.catch(() => undefined);
  try {
    return await use(output);
  } finally {
    await pool.destroy();
  }
}

/** Runs one of worker.ts's tasks on each input, on all cores. Yields in the order given. */
export async function* runBatch<Name extends TaskName, Input extends TaskInput<Name>>(
  task: Name,
  inputs: readonly Input[],
  { jobs = Infinity, onProgress, stage = 'Working' }: BatchOptions = {},
): AsyncGenerator<Finished<Name, Input>> {
  const finished = (input: Input, reply: Reply): Finished<Name, Input> => [
    input,
    outcomeIn<Name>(reply),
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

  const pool = await poolOf(threads - 1);
  // This thread works too, as it has nothing left to load.
  const idle: Runner[] = [runJob, ...Array<Runner>(threads - 1).fill((job) => pool.run(job))];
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
