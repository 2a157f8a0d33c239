import { closeSync, constants, openSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import type { InputStream } from '../streams/stream-traits.ts';

/** Other runtimes might really read, and take the user's keys. There a line is always taken to wait. */
const CAN_PEEK = process.release.name === 'node' && !process.versions.bun && !process.versions.deno;

/**
 * While nothing holds raw mode, the process's terminal echoes what is typed, which moves the cursor. This
 * notices Enter without reading anything, so that what was typed ahead still reaches the shell.
 */
export class EchoWatch {
  readonly #stdin: InputStream;
  readonly #onLine: () => void;
  #probe: ReadStream | undefined;
  #hasTerminal = true;

  constructor(stdin: InputStream, onLine: () => void) {
    this.#stdin = stdin;
    this.#onLine = onLine;
  }

  /** Whether keys are being echoed. If so, `onLine` is called once when a line waits to be read. */
  watch(): boolean {
    if (this.#stdin.isRaw) return false;
    if (!CAN_PEEK) this.#onLine();
    else if (this.#hasTerminal) this.#probe ??= this.#openProbe();
    return true;
  }

  close(): void {
    this.#hasTerminal = false;
    this.#probe?.destroy();
  }

  /** Given no room to read into, libuv reports ENOBUFS as soon as there is something to read. */
  #openProbe(): ReadStream | undefined {
    try {
      const descriptor = openSync('/dev/tty', constants.O_RDONLY | constants.O_NONBLOCK);
      const options = { readable: true, onread: { buffer: new Uint8Array(0), callback: () => true } };
      const probe = new ReadStream(descriptor, options);
      // libuv opens a terminal again for itself where it can, and then closes only its own descriptor.
      const used = (probe as { _handle?: { fd?: number } })._handle?.fd ?? descriptor;
      if (used !== descriptor) closeSync(descriptor);
      probe.on('error', (error: NodeJS.ErrnoException) => {
        this.#probe = undefined;
        if (error.code !== 'ENOBUFS') this.#hasTerminal = false;
        else if (this.#hasTerminal && !this.#stdin.isRaw) this.#onLine();
      });
      return probe.unref().resume();
    } catch {
      // The process has no controlling terminal.
      this.#hasTerminal = false;
      return undefined;
    }
  }
}
