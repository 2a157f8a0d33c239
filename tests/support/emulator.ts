import { PassThrough, Writable } from 'node:stream';
import { InteractiveDisplay, type InteractiveOptions } from './interactive-display.ts';

export { DEFAULT_MODES } from './xterm-modes.ts';

class FakeStdin extends PassThrough {
  isTTY = true;
  isRaw = false;
  isReferenced = true;

  setRawMode(isRaw: boolean): this {
    this.isRaw = isRaw;
    return this;
  }

  ref(): this {
    this.isReferenced = true;
    return this;
  }

  unref(): this {
    this.isReferenced = false;
    return this;
  }
}

/**
 * A terminal inside the test's own process: give `stdin` and `stdout` to the code under test, then read
 * the screen (see `Display`) and use the keyboard and mouse (see `InteractiveDisplay`).
 */
export class Emulator extends InteractiveDisplay {
  readonly stdin = new FakeStdin() as FakeStdin & NodeJS.ReadStream;
  readonly stdout: NodeJS.WriteStream;
  /** Each write to `stdout`. */
  readonly writes: string[] = [];

  constructor(options?: InteractiveOptions) {
    super(options);
    // The kernel turns LF into CR LF on a TTY, even in Node's raw mode.
    this.xterm.options.convertEol = true;
    const stream = new Writable({
      write: (chunk: Buffer, _encoding, done) => {
        this.writes.push(chunk.toString());
        this.write(chunk);
        done();
      },
    });
    this.stdout = Object.assign(stream as NodeJS.WriteStream, {
      isTTY: true,
      columns: this.xterm.cols,
      rows: this.xterm.rows,
      getColorDepth: () => 24,
      getWindowSize: () => [this.xterm.cols, this.xterm.rows],
    });
  }

  send(data: string | Uint8Array): void {
    this.stdin.write(data);
  }

  override resize(columns: number, rows: number): void {
    super.resize(columns, rows);
    Object.assign(this.stdout, { columns, rows }).emit('resize');
  }

  // A real reply never arrives during the write that asked for it.
  protected reply(data: string): void {
    queueMicrotask(() => this.send(data));
  }
}
