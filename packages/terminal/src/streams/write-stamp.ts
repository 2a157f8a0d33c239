/*
 * Linux sets a terminal's modification time at each write, whoever makes it, if the time is 8 s old or more.
 * So an app that cannot ask where the cursor is can still tell that a logger or a child has written:
 *
 *     app writes    frame, turns the time back                 reads the time
 *     a logger                                   "line\n"
 *     the time      16 s ago                     now           it has changed
 */
import { fstatSync, futimesSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { OutputStream } from './stream-traits.ts';

const AGE_SECONDS = 16;
/** The kernel's own times are whole seconds. The fraction also tells this process from a child that stamps. */
const FRACTION = ((process.pid % 500) + 1) / 512;

/** All that has gone to the terminal through Node's streams, or NaN while some of it waits. */
function bytesThroughStreams(): number {
  let bytes = 0;
  for (const stream of [process.stdout, process.stderr])
    if (stream.isTTY) bytes += stream.writableLength > 0 ? Number.NaN : stream.bytesWritten;
  return bytes;
}

/** Notices writes to the process's terminal that pass its streams. Where it cannot tell, it reports none. */
export class WriteStamp {
  /** Other runtimes count no bytes, so their own writes would look like a logger's. */
  #isUsable = process.platform === 'linux' && !process.versions.bun && !process.versions.deno;
  #descriptor: number | undefined;
  #seconds: number | undefined;
  /** The access time, as last read. It says how long the user has been idle, and must stay. */
  #accessedAt: number | undefined;
  #bytes = Number.NaN;
  #hasSeenWrite = false;

  /** Whether others have written since `watch`. */
  get isBroken(): boolean {
    if (this.#descriptor === undefined) return false;
    // A stream that was written to in some other way has changed the time too.
    this.#hasSeenWrite ||= this.#bytes === bytesThroughStreams() && this.#hasChanged(this.#descriptor);
    return this.#hasSeenWrite;
  }

  /** Whether the time is still the one that was set. A write in the instant before that goes unseen. */
  get isIntact(): boolean {
    return !this.isBroken && this.#bytes === bytesThroughStreams();
  }

  /** Starts afresh with the next write, or stops if there is no stream. */
  watch(stream: OutputStream | undefined): void {
    const own = stream && this.#isUsable ? [process.stdout, process.stderr] : [];
    // A stream can claim to be a terminal, and a file's time is not ours to change.
    this.#descriptor = own.find((each) => each === stream && isatty(each.fd))?.fd;
    this.#hasSeenWrite = false;
    this.#bytes = Number.NaN;
  }

  /** Makes a write that the app knows of. */
  around<Result>(write: () => Result): Result {
    const descriptor = this.#descriptor;
    this.#accessedAt = undefined;
    if (descriptor === undefined || this.isBroken) return write();
    const result = write();
    this.#isUsable = this.#set(descriptor);
    if (this.#isUsable) this.#bytes = bytesThroughStreams();
    else this.watch(undefined);
    return result;
  }

  #set(descriptor: number): boolean {
    const isFirst = this.#seconds === undefined;
    this.#seconds = Math.floor(Date.now() / 1000) - AGE_SECONDS + FRACTION;
    try {
      futimesSync(descriptor, (this.#accessedAt ?? fstatSync(descriptor).atimeMs) / 1000, this.#seconds);
    } catch {
      // The terminal belongs to another user, or has gone.
      return false;
    }
    // A sandbox may accept the time and not keep it.
    return !(isFirst && this.#hasChanged(descriptor));
  }

  #hasChanged(descriptor: number): boolean {
    try {
      const { atimeMs, mtimeMs } = fstatSync(descriptor);
      this.#accessedAt = atimeMs;
      return Math.abs(mtimeMs - (this.#seconds ?? 0) * 1000) > 0.5;
    } catch {
      return false;
    }
  }
}
