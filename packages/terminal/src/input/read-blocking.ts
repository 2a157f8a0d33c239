import { closeSync, constants, openSync, readSync } from 'node:fs';

const POLL_MS = 2;

/**
 * Reads the process's own terminal without the event loop, which a dying process no longer has, until
 * `take` returns true or `limitMs` have passed.
 */
export function readBlocking(limitMs: number, take: (chunk: Uint8Array) => boolean): void {
  const deadline = performance.now() + limitMs;
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  let descriptor: number | undefined;
  try {
    // A descriptor of our own is certain not to block.
    descriptor = openSync('/dev/tty', constants.O_RDONLY | constants.O_NONBLOCK);
    while (performance.now() < deadline) {
      const chunk = readAvailable(descriptor);
      if (!chunk) Atomics.wait(sleeper, 0, 0, POLL_MS);
      else if (chunk.length === 0 || take(chunk)) return;
    }
  } catch {
    // The terminal has gone, and its reports with it.
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function readAvailable(descriptor: number): Uint8Array | undefined {
  const bytes = new Uint8Array(1024);
  try {
    return bytes.subarray(0, readSync(descriptor, bytes));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return undefined;
    throw error;
  }
}
