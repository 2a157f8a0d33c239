import { type Clock, Decoder, type InputEvent } from '@inkpaw/input';
import { shared } from '../shared.ts';
import type { Output } from '../streams/output.ts';
import type { InputStream } from '../streams/stream-traits.ts';
import { Drain } from './drain.ts';
import { firstAnswerMs } from './first-answer.ts';
import { CURSOR_POSITION, type OnAnswer, OpenQuestions, type Question } from './questions.ts';
import { readBlocking } from './read-blocking.ts';
import { readStdin, type StdinReader } from './read-stdin.ts';
import { type StdinState, stateOf } from './stdin-state.ts';

/** What a line tells each terminal that reads it. */
export interface LineListener {
  /** Everything but the answers to open questions. */
  events(events: InputEvent[]): void;
  hangup(): void;
}

/** How a terminal leaves a line. */
export interface Departure {
  readonly output: Output;
  /** Whether the terminal was sending reports until just now. */
  readonly wasReporting: boolean;
  /** From `terminalFiles`. */
  readonly files: readonly string[];
  /** Called once stdin is free, with the reason if raw mode could not be left. */
  onEnd(error?: unknown): void;
}

/** What a line is made from. */
export interface LineParts {
  readonly stdin: InputStream;
  readonly output: Output;
  readonly clock: Clock;
}

const lines = (): WeakMap<InputStream, InputLine> => shared('input-lines', () => new WeakMap());

/**
 * The one reader and decoder of a stdin. Terminals share it, so that an app can start while the one
 * before it still waits for its last reports, and neither takes raw mode or an answer from the other.
 */
export class InputLine {
  readonly #stdin: InputStream;
  readonly #found: StdinState;
  readonly #decoder: Decoder;
  readonly #questions: OpenQuestions;
  readonly #reader: StdinReader;
  readonly #listeners = new Set<LineListener>();
  readonly #drains = new Set<Drain>();

  /** How a stream is, or was before another app took it. */
  static stateOf(stdin: InputStream): StdinState {
    return lines().get(stdin)?.found ?? stateOf(stdin);
  }

  /** Starts reading, unless another terminal already does. Throws if raw mode cannot be entered. */
  static join(parts: LineParts, found: StdinState, listener: LineListener): InputLine {
    const line = lines().get(parts.stdin) ?? new InputLine(parts, found, listener);
    lines().set(parts.stdin, line);
    line.add(listener);
    return line;
  }

  constructor({ stdin, output, clock }: LineParts, found: StdinState, first: LineListener) {
    this.#stdin = stdin;
    this.#found = found;
    this.#questions = new OpenQuestions(clock, firstAnswerMs(stdin, output.stream));
    this.#decoder = new Decoder({ clock, onEvents: (events) => this.#deliver(events) });
    this.#listeners.add(first);
    this.#reader = readStdin(stdin, found, {
      chunk: (chunk) => this.#decoder.write(chunk),
      hangup: () => {
        this.endDrains();
        for (const listener of [...this.#listeners]) listener.hangup();
      },
    });
  }

  get found(): StdinState {
    return this.#found;
  }

  /** How long the terminal's latest answer took. Undefined until it has given one. */
  get roundTripMs(): number | undefined {
    return this.#questions.roundTripMs;
  }

  /** Whether the terminal has been asked nothing so far. */
  get isUnasked(): boolean {
    return this.#questions.isEmpty && this.roundTripMs === undefined;
  }

  get hasRoomToAsk(): boolean {
    return !this.#questions.isFull;
  }

  add(listener: LineListener): void {
    this.#listeners.add(listener);
  }

  /** Delivers no more to the listener, and reads on until nothing is in flight. */
  leave(listener: LineListener, { output, wasReporting, files, onEnd }: Departure): void {
    this.#listeners.delete(listener);
    const drain = new Drain({
      questions: this.#questions,
      wasReporting,
      canWrite: () => output.isOpen,
      write: (bytes) => output.write(bytes),
      readBlocking: files.length > 0 ? (remainingMs) => this.#readBlocking(files, remainingMs) : undefined,
      onEnd: () => {
        this.#drains.delete(drain);
        onEnd(this.#closeIfUnused());
      },
    });
    this.#drains.add(drain);
    if (output.isOpen) drain.start();
    else drain.end();
  }

  /** Ends every drain before returning, having read what can be read without the event loop. */
  drainNow(): void {
    for (const drain of this.#drains) drain.finishNow();
  }

  /** The terminal has gone, and its reports with it. */
  endDrains(): void {
    for (const drain of this.#drains) drain.end();
  }

  setTracking(isTracking: boolean): void {
    this.#decoder.isTracking = isTracking;
  }

  dropPendingEscape(): void {
    this.#decoder.dropPendingEscape();
  }

  /** Returns the bytes that ask the question, which must be written. */
  ask<Answer>(question: Question<Answer>, onAnswer?: OnAnswer<Answer>): string {
    const bytes = this.#questions.add(question, onAnswer);
    this.#countCursorQuestions();
    return bytes;
  }

  #countCursorQuestions(): void {
    this.#decoder.awaitedCursorReports = this.#questions.count(CURSOR_POSITION);
  }

  #readBlocking(files: readonly string[], remainingMs: () => number): void {
    this.#reader.read();
    readBlocking(files, remainingMs, (chunk) => this.#decoder.write(chunk));
  }

  #deliver(events: InputEvent[]): void {
    if (this.#questions.isEmpty) {
      this.#passOn(events);
      return;
    }
    // Questions are closed first, since a key in this read may end the app, whose drain would wait for them.
    const answers = events.map((event) => (event.kind === 'reply' ? this.#questions.take(event) : undefined));
    if (answers.some(Boolean)) {
      this.#countCursorQuestions();
      for (const drain of this.#drains) drain.advance();
    }
    let start = 0;
    for (const [index, tell] of answers.entries()) {
      if (!tell) continue;
      this.#passOn(events.slice(start, index));
      start = index + 1;
      tell();
    }
    this.#passOn(events.slice(start));
  }

  #passOn(events: InputEvent[]): void {
    if (events.length > 0) for (const listener of [...this.#listeners]) listener.events(events);
  }

  /** Returns the error, if raw mode could not be left. */
  #closeIfUnused(): unknown {
    if (this.#listeners.size + this.#drains.size > 0) return undefined;
    lines().delete(this.#stdin);
    this.#decoder.reset();
    try {
      this.#reader.stop();
      return undefined;
    } catch (error) {
      return error;
    }
  }
}
