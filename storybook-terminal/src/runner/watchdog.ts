import { Worker } from 'node:worker_threads';

/** The ordinary timeout comes first, unless the main thread is stuck. */
const GRACE_MS = 10_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const PROGRAM = `
  let timer;
  process.getBuiltinModule('worker_threads').parentPort.on('message', (alarm) => {
    clearTimeout(timer);
    if (!alarm) return;
    timer = setTimeout(() => {
      process.getBuiltinModule('fs').writeSync(2, alarm.message);
      process.kill(process.pid, 'SIGKILL');
    }, alarm.ms);
  });
`;

let worker: Worker | undefined;

/** An endless loop lets no timer fire, so another thread names it and ends the run. Returns how to disarm. */
export function armWatchdog(what: string, timeout: number): () => void {
  worker ??= new Worker(PROGRAM, { eval: true });
  worker.unref();
  const message = `✗ ${what} is stuck in an endless loop, so the run was stopped.\n`;
  worker.postMessage({ message, ms: Math.min(timeout + GRACE_MS, LONGEST_TIMER_MS) });
  return () => worker?.postMessage(undefined);
}
