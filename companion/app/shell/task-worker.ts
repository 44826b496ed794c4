import { text } from '../text.js';
import { WordedError } from '../ui/explain.js';
import type { Reply, TaskTable } from './task-server.js';

/** A worker that takes one task at a time. After a crash or a stop, the next task starts another. */
export class TaskWorker<Tasks extends TaskTable> {
  private worker?: Worker;

  constructor(private readonly script: string) {}

  run<Task extends keyof Tasks>(
    task: Task,
    argument: Parameters<Tasks[Task]>[0],
    onShare?: (share: number) => void,
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    return new Promise((resolve, reject) => {
      const worker = (this.worker ??= new Worker(this.script, { type: 'module' }));
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ('share' in data) onShare?.(data.share);
        else if ('result' in data) resolve(data.result as Awaited<ReturnType<Tasks[Task]>>);
        else reject(Object.assign(new Error(), data.failure));
      };
      worker.onerror = (event) => {
        event.preventDefault();
        this.stop();
        reject(new WordedError(text.common.stopped));
      };
      worker.postMessage({ task, argument });
    });
  }

  /** A task that is under way never settles. */
  stop(): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
  }
}
