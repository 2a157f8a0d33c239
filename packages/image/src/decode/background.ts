// A photo takes seconds to decode in JavaScript, so it gets a thread, which can also be stopped halfway.
// Photos take turns, since each needs hundreds of megabytes for a moment.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { ImagePixels } from '../source.ts';
import { tryDecoding } from './decode.ts';

let lastTurn: Promise<unknown> | undefined;

async function decodeInWorker(bytes: Buffer, signal: AbortSignal): Promise<ImagePixels | Error> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./image-worker.js', import.meta.url), {
    workerData: bytes,
    execArgv: [],
  });
  // A worker that fails after it was given up on must not end the process.
  worker.on('error', () => {});
  try {
    const [result] = await once(worker, 'message', { signal });
    return result;
  } finally {
    void worker.terminate();
  }
}

/** Decodes without blocking input. Resolves to `undefined` if it is aborted first, and never rejects. */
export function decodeInBackground(
  bytes: Buffer,
  signal: AbortSignal,
): Promise<ImagePixels | Error | undefined> {
  const turn = Promise.resolve(lastTurn)
    .then(() => decodeInWorker(bytes, signal))
    .catch((error: NodeJS.ErrnoException) => {
      if (signal.aborted) return undefined;
      if (error.code === 'ERR_WORKER_OUT_OF_MEMORY')
        return new Error('There is too little memory to decode it.');
      // An app that was bundled into one file has no worker beside it.
      return tryDecoding(bytes);
    });
  lastTurn = turn.then(() => {});
  return turn;
}
