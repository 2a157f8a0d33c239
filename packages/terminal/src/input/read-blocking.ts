import { closeSync, constants, openSync, readSync } from 'node:fs';
import { descriptorOf, type InputStream, isStandardStream } from '../streams/stream-traits.ts';

const POLL_MS = 2;
const CONTROLLING_TERMINAL = '/dev/tty';

/**
 * The files through which a stream's terminal can be read without the event loop, best first. There are none
 * for a remote terminal, on Windows, or on Deno, which reads in a thread of its own.
 */
export function terminalFiles(stdin: InputStream, isOwnTerminal: boolean): string[] {
  if (process.platform === 'win32' || process.versions.deno) return [];
  const descriptor = descriptorOf(stdin);
  const own = isOwnTerminal ? [CONTROLLING_TERMINAL] : [];
  if (descriptor === undefined) return own;
  // The first fails in a process that has left its session, and the second after `su`.
  return isStandardStream(stdin) ? [CONTROLLING_TERMINAL, '/dev/fd/0'] : [`/dev/fd/${descriptor}`, ...own];
}

/** Reads a terminal without the event loop, which a dying process no longer has, while there is time. */
export function readBlocking(
  files: readonly string[],
  remainingMs: () => number,
  take: (chunk: Uint8Array) => void,
): void {
  const descriptor = openFirst(files);
  if (descriptor === undefined) return;
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  try {
    while (remainingMs() > 0) {
      const chunk = readAvailable(descriptor);
      if (!chunk) Atomics.wait(sleeper, 0, 0, POLL_MS);
      else if (chunk.length === 0) return;
      else take(chunk);
    }
  } finally {
    closeSync(descriptor);
  }
}

function openFirst(files: readonly string[]): number | undefined {
  for (const file of files) {
    try {
      // A descriptor of our own is certain not to block.
      return openSync(file, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
    } catch {
      // The next may do.
    }
  }
  return undefined;
}

/** Undefined while nothing waits, and empty once the terminal has gone. */
function readAvailable(descriptor: number): Uint8Array | undefined {
  const bytes = new Uint8Array(1024);
  try {
    return bytes.subarray(0, readSync(descriptor, bytes));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EAGAIN' ? undefined : bytes.subarray(0, 0);
  }
}
