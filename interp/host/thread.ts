import { createRequire } from 'node:module';
import type { Thread } from '../core/host.ts';

/**
 * The script finds `{port, bells}` in its workerData. Whoever sends on the port then rings the other side's bell, by
 * adding to it: bell 0 is ours, bell 1 the thread's.
 */
export function startThread(script: URL): Thread {
  const threads: typeof import('node:worker_threads') = createRequire(import.meta.url)('node:worker_threads');
  const { port1: port, port2 } = new threads.MessageChannel();
  const bells = new Int32Array(new SharedArrayBuffer(8));
  const worker = new threads.Worker(script, {
    workerData: { port: port2, bells },
    transferList: [port2],
    execArgv: [],
  });
  worker.unref();
  return {
    start: (job) => worker.postMessage(job),
    send(message) {
      port.postMessage(message);
      Atomics.add(bells, 1, 1);
      Atomics.notify(bells, 1);
    },
    receive() {
      for (;;) {
        const rung = Atomics.load(bells, 0);
        const received = threads.receiveMessageOnPort(port);
        if (received) return received.message;
        Atomics.wait(bells, 0, rung);
      }
    },
  };
}
