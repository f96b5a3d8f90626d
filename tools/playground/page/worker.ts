import { Refusal } from '../draft.ts';
import type { Answer, Job, Result, Tasks } from '../worker/protocol.ts';

/** A worker made from a blob inherits the page's content security policy, whatever headers the server sends. */
const script = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL('worker.js', import.meta.url))};`], { type: 'text/javascript' }),
);

/** Does one task in a worker, one job at a time. */
export class TaskWorker<Task extends keyof Tasks> {
  private readonly task: Task;
  private worker: Worker | undefined;
  private abandon: (() => void) | undefined;

  constructor(task: Task) {
    this.task = task;
  }

  get isBusy(): boolean {
    return this.abandon !== undefined;
  }

  /** Gives undefined if the job is stopped, or overtaken by another. */
  ask(job: Job<Task>): Promise<Result<Task> | undefined> {
    if (this.isBusy) this.stop();
    const worker = this.worker ?? new Worker(script, { type: 'module' });
    this.worker = worker;
    return new Promise((resolve, reject) => {
      this.abandon = () => resolve(undefined);
      const fail = (refusal: Refusal) => {
        reject(refusal);
        this.stop();
      };
      worker.onmessage = ({ data }: MessageEvent<Answer<Task>>) => {
        this.abandon = undefined;
        if ('result' in data) resolve(data.result);
        else fail(new Refusal(data.failure, data.inputLine));
      };
      worker.onerror = (event) => {
        event.preventDefault();
        fail(new Refusal(event.message || "The worker did not load. Check that the playground's server is running."));
      };
      worker.postMessage({ task: this.task, job });
    });
  }

  stop(): void {
    this.worker?.terminate();
    this.abandon?.();
    this.worker = undefined;
    this.abandon = undefined;
  }
}
