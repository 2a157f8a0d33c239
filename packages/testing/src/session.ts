import { PassThrough, Writable } from 'node:stream';
import type { CellBuffer } from '@inkpaw/cells';
import {
  App,
  captureLogs,
  checkOptions,
  isError,
  systemClock,
  type TerminalListener,
} from '@inkpaw/react/internal';
import { deliver, type Subject } from './devtools/subject.ts';
import { type HeadlessSetup, openHeadlessTerminal, type Requests } from './headless-terminal.ts';
import type { View } from './locate.ts';
import { ManualClock } from './manual-clock.ts';
import { nextTurn } from './real-time.ts';
import type { MountOptions } from './types.ts';
import { Window } from './window.ts';

/** An app that never stops rendering is let go after this many turns of the event loop. */
const MOST_TURNS = 200;
/** React runs a commit's effects in one turn, and what they set in the next. */
const QUIET_TURNS = 2;

function checkSize(columns: number, rows: number): void {
  if (!(Number.isInteger(columns) && Number.isInteger(rows) && columns > 0 && rows > 0)) {
    throw new RangeError(`A window needs whole, positive columns and rows, not ${columns} by ${rows}.`);
  }
}

/** An app on a headless terminal, and the waiting that makes its frames dependable. */
export class Session implements Subject {
  readonly app: App;
  readonly window: Window;
  readonly requests: Requests = {
    tracking: 'off',
    title: undefined,
    pointerShape: undefined,
    clipboard: undefined,
  };
  readonly colorScheme: MountOptions['colorScheme'];
  readonly inputListeners: Subject['inputListeners'] = new Set();
  readonly frameListeners = new Set<() => void>();
  readonly clock: ManualClock | undefined;
  /** The decoder has its own time, so that a lone Escape can be settled without moving the app's. */
  readonly #decoderClock = new ManualClock();
  readonly #stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: () => {} });
  readonly #stdout: Writable;
  #listener: TerminalListener | undefined;
  #screen: CellBuffer | undefined;
  #frames = 0;
  #isFailureReported = false;

  constructor(given: MountOptions, mode: HeadlessSetup['mode']) {
    const { columns = 80, rows = 24, colorLevel = 3, clock = 'manual', ...options } = given;
    checkSize(columns, rows);
    checkOptions({ ...options, colorLevel });
    const window = new Window(columns, rows, colorLevel, options.ambiguousWidth ?? 1);
    this.window = window;
    this.colorScheme = options.colorScheme;
    this.clock = clock === 'manual' ? new ManualClock() : undefined;
    const discard = new Writable({ write: (_chunk, _encoding, done) => done() });
    this.#stdout = Object.assign(discard, { isTTY: true, columns, rows });
    const setup: HeadlessSetup = {
      mode,
      window,
      colorLevel,
      colorScheme: options.colorScheme,
      requests: this.requests,
      isMouseSupported: options.mouse !== false,
      clock: this.clock ? this.#decoderClock : systemClock,
      stdin: this.#stdin,
      onFrame: () => this.#onFrame(),
    };
    this.app = new App({
      patchConsole: false,
      ...options,
      stdin: this.#stdin,
      stdout: this.#stdout,
      stderr: this.#stdout,
      maxFps: this.clock ? Infinity : 60,
      clock: this.clock ?? systemClock,
      openTerminal: (listener) => {
        this.#listener = listener;
        return openHeadlessTerminal(setup, (events) => deliver(this, events, (some) => listener.input(some)));
      },
    });
    captureLogs(this.app, undefined);
  }

  get screen(): CellBuffer {
    this.#screen ??= this.window.capture();
    return this.#screen;
  }

  get view(): View {
    return { scene: this.app.scene, screen: this.screen, originRow: this.window.originRow };
  }

  /** Bytes after which more may follow at once, such as half of a sequence. */
  async write(bytes: string | Uint8Array): Promise<void> {
    this.#stdin.emit('data', bytes);
    if (bytes.length === 1 && (bytes[0] === '\x1b' || bytes[0] === 0x1b)) this.passDecoderTime(1000);
    await this.settle();
  }

  /** Bytes that are all there is to come. */
  async send(bytes: string): Promise<void> {
    this.#stdin.emit('data', bytes);
    this.passDecoderTime(1000);
    await this.settle();
  }

  passDecoderTime(ms: number): void {
    const until = this.#decoderClock.now() + ms;
    while (this.#decoderClock.step(until));
  }

  resize(columns: number, rows: number): void {
    checkSize(columns, rows);
    Object.assign(this.window, { columns, rows });
    this.#screen = undefined;
    Object.assign(this.#stdout, { columns, rows }).emit('resize');
    if (!this.app.hasExited) this.#listener?.resize();
  }

  /** Waits until React has nothing left to render. Throws, once, the error that ended the app. */
  async settle(): Promise<void> {
    const { app } = this;
    for (let turn = 0, quiet = 0; turn < MOST_TURNS && quiet < QUIET_TURNS; turn++) {
      const before = this.#frames;
      await nextTurn();
      app.frames.run('now');
      quiet = this.#frames === before && !app.root.hasPendingWork ? quiet + 1 : 0;
    }
    if (this.#isFailureReported || !app.hasCrashed || !isError(app.lifetime.result)) return;
    this.#isFailureReported = true;
    throw app.lifetime.result;
  }

  #onFrame(): void {
    this.#frames++;
    this.#screen = undefined;
    for (const listener of this.frameListeners) listener();
  }
}
