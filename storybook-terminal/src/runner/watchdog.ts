import { Worker } from 'node:worker_threads';
import { CHANNEL, encode } from './messages.ts';

/** The ordinary timeout comes first, unless the main thread is stuck. */
const GRACE_MS = 3000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const PROGRAM = `
  let timer;
  process.getBuiltinModule('worker_threads').parentPort.on('message', (alarm) => {
    clearTimeout(timer);
    if (!alarm) return;
    timer = setTimeout(() => {
      try {
        process.getBuiltinModule('fs').writeSync(${CHANNEL}, alarm.message);
      } finally {
        process.kill(process.pid, 'SIGKILL');
      }
    }, alarm.ms);
  });
`;

let worker: Worker | undefined;

/** An endless loop lets no timer fire, so another thread names it and ends the process. Returns how to disarm. */
export function armWatchdog(what: string, timeout: number): () => void {
  worker ??= new Worker(PROGRAM, { eval: true });
  worker.unref();
  const message = encode({
    kind: 'stuck',
    reason: `${what} is stuck in an endless loop. If it is only slow, raise --timeout.`,
  });
  worker.postMessage({ message, ms: Math.min(timeout + GRACE_MS, LONGEST_TIMER_MS) });
  return () => worker?.postMessage(undefined);
}
