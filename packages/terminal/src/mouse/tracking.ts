import { Decoder, type InputEvent } from '@inkpaw/input';
import { firstAnswerMs } from '../input/first-answer.ts';
import { DEVICE_ATTRIBUTES } from '../input/questions.ts';
import { readBlocking, terminalFiles } from '../input/read-blocking.ts';
import { guardAgainstDeadTerminal } from '../process/dead-terminal.ts';
import { guardExit } from '../process/exit-guard.ts';
import { guardStop } from '../process/job-control.ts';
import { listenForHangup } from '../streams/listen.ts';
import { Output } from '../streams/output.ts';
import { isStandardStream } from '../streams/stream-traits.ts';
import { systemClock } from '../system-clock.ts';
import type { ReadableStreamWithEncoding } from './types.ts';

/** Every level in rising order, so that a terminal without the highest keeps the best that it has. */
const TRACKING_ON = '\x1b[?1000h\x1b[?1002h\x1b[?1003h\x1b[?1006h';
const TRACKING_OFF = '\x1b[?1006l\x1b[?1003l\x1b[?1002l\x1b[?1000l';

export interface TrackingOptions {
  input: ReadableStreamWithEncoding;
  output: NodeJS.WriteStream;
  setRawMode(isRaw: boolean): void;
  onInput(event: InputEvent): void;
  /** The process is ending or the terminal has gone: `stop` must be called. */
  onEnd(): void;
}

/** One spell of mouse tracking on a pair of streams. */
export class Tracking {
  readonly #options: TrackingOptions;
  readonly #output: Output;
  readonly #decoder: Decoder;
  readonly #wasRaw: boolean;
  readonly #cleanups: (() => void)[] = [];
  #receive: (event: InputEvent) => void;
  #isRaw = false;
  #isReporting = false;

  constructor(options: TrackingOptions) {
    this.#options = options;
    this.#wasRaw = options.input.isRaw === true;
    this.#receive = options.onInput;
    this.#output = new Output(options.output, { drained: () => {}, hangup: options.onEnd });
    this.#decoder = new Decoder({
      clock: systemClock,
      onEvents: (events) => {
        for (const event of events) this.#receive(event);
      },
    });
    this.#decoder.isTracking = true;
  }

  /** If this throws, `stop` undoes the part that was done. */
  start(): void {
    const { input, onEnd } = this.#options;
    this.#cleanups.push(guardExit(onEnd));
    this.#takeTerminal();
    this.#cleanups.push(listenForHangup(input, onEnd));
    if (isStandardStream(input)) {
      this.#cleanups.push(guardAgainstDeadTerminal());
      this.#cleanups.push(
        guardStop({ leave: () => this.#giveTerminalBack(), comeBack: () => this.#comeBack() }),
      );
    }
    const onData = (chunk: Uint8Array | string): void => this.#decoder.write(chunk);
    // Programs written for xterm-mouse get strings from stdin, and end when `disable` pauses it.
    input.setEncoding('utf8');
    input.on('data', onData);
    input.resume();
    this.#cleanups.push(() => {
      input.off('data', onData);
      input.pause();
    });
  }

  stop(): void {
    this.#receive = () => {};
    try {
      this.#giveTerminalBack();
    } finally {
      for (const cleanup of this.#cleanups.splice(0)) cleanup();
      this.#decoder.reset();
      void this.#output.release();
    }
  }

  #comeBack(): void {
    if (this.#cleanups.length > 0) this.#takeTerminal();
  }

  /** Raw mode comes first and goes last, or the terminal's reports would be echoed. */
  #takeTerminal(): void {
    this.#options.setRawMode(true);
    this.#isRaw = true;
    this.#output.write(TRACKING_ON);
    this.#isReporting = true;
  }

  #giveTerminalBack(): void {
    const [wasReporting, mustLeaveRawMode] = [this.#isReporting, this.#isRaw && !this.#wasRaw];
    this.#isReporting = false;
    this.#isRaw = false;
    try {
      if (wasReporting) this.#output.write(TRACKING_OFF);
      // Whoever had raw mode before us still reads, and their input is not ours to discard.
      if (wasReporting && mustLeaveRawMode) this.#discardReportsInFlight();
    } finally {
      if (mustLeaveRawMode) this.#options.setRawMode(false);
    }
  }

  /** Blocks, since `disable` is often followed by `process.exit`. Answers come in order, after the last report. */
  #discardReportsInFlight(): void {
    const { input, output } = this.#options;
    const isOwnTerminal = isStandardStream(input) && isStandardStream(output) && output.isTTY;
    const files = isOwnTerminal && process.env.TERM !== 'dumb' ? terminalFiles(input, true) : [];
    if (files.length === 0 || !this.#output.isOpen) return;
    const receive = this.#receive;
    let deadline = systemClock.now() + firstAnswerMs(input, output);
    this.#receive = (event) => {
      if (event.kind === 'reply' && DEVICE_ATTRIBUTES.read(event)) deadline = 0;
    };
    this.#output.write(DEVICE_ATTRIBUTES.request);
    readBlocking(
      files,
      () => deadline - systemClock.now(),
      (chunk) => this.#decoder.write(chunk),
    );
    this.#receive = receive;
  }
}
