import type { InputEvent, ReplyInput } from '@inkpaw/input';
import { descriptorOf, isStandardStream } from '../streams/stream-traits.ts';
import { InputLine, type LineListener, type LineParts } from './input-line.ts';
import { DEVICE_ATTRIBUTES, type OnAnswer, type Question } from './questions.ts';
import { terminalFiles } from './read-blocking.ts';
import type { StdinState } from './stdin-state.ts';

/** The one way to ask a terminal something. */
export interface Asker {
  /** Whether an answer could be collected now: input is being read, and it comes from the terminal. */
  readonly canAsk: boolean;
  /**
   * Returns the bytes that ask, which the caller must write before anything else asks. They are empty
   * unless `canAsk`, and `onAnswer` is then never called. Otherwise it is called at most once and never from
   * within `ask`: with undefined if the terminal skipped the question, or reading stopped first. It waits for
   * as long as the terminal is silent.
   */
  ask<Answer>(question: Question<Answer>, onAnswer: OnAnswer<Answer>): string;
}

/** Where a terminal's input goes. */
export interface InputListener {
  input(events: InputEvent[]): void;
  /** A sequence that answers no open question. */
  report(reply: ReplyInput): void;
  hangup(): void;
}

/** What a terminal's input is made from. */
export interface InputParts extends LineParts {
  /** Whether the streams are a terminal that understands questions. */
  readonly hasReports: boolean;
}

/** One terminal's input: its events in order, its questions, and leaving with nothing in flight. */
export class TerminalInput implements Asker, LineListener {
  readonly #parts: InputParts;
  readonly #listener: InputListener;
  readonly #found: StdinState;
  /** Closes each question that is still open. */
  readonly #open = new Set<() => void>();
  #line: InputLine | undefined;
  #leaving: { line: InputLine; done: Promise<unknown> } | undefined;
  #isReporting = false;
  #mayAsk = true;

  constructor(parts: InputParts, listener: InputListener) {
    this.#parts = parts;
    this.#listener = listener;
    this.#found = InputLine.stateOf(parts.stdin);
  }

  /** Whether what the terminal sends is being read. */
  get hearsTerminal(): boolean {
    const { stdin, output } = this.#parts;
    if (!this.#line || stdin.readableEnded) return false;
    // The process's terminal answers on the process's stdin, which a stand-in stream may or may not pass on.
    if (!isStandardStream(output.stream) || descriptorOf(stdin) !== undefined) return true;
    return process.stdin.isRaw === true;
  }

  get canAsk(): boolean {
    const { hasReports, output } = this.#parts;
    return (
      this.#mayAsk && hasReports && output.isOpen && this.hearsTerminal && this.#line?.hasRoomToAsk === true
    );
  }

  ask<Answer>(question: Question<Answer>, onAnswer: OnAnswer<Answer>): string {
    const line = this.#line;
    if (!line || !this.canAsk) return '';
    const close = (answer?: Answer): void => {
      if (this.#open.delete(close)) onAnswer(answer);
    };
    this.#open.add(close);
    return line.ask(question, close);
  }

  /** The terminal is closing, so an answer would be of no use. */
  stopAsking(): void {
    this.#mayAsk = false;
  }

  /**
   * Notes that reports are being turned on. Returns a question to write with them if none has been asked, so
   * that on the way out it is known whether this terminal answers, and how fast.
   */
  expectReports(): string {
    this.#isReporting = true;
    return this.#line?.isUnasked ? this.ask(DEVICE_ATTRIBUTES, () => {}) : '';
  }

  attach(): void {
    this.#line ??= InputLine.join(this.#parts, this.#found, this);
  }

  /** Stops delivering at once. Reports must already be off. */
  detach(): void {
    const line = this.#line;
    if (!line) return;
    const { stdin, output } = this.#parts;
    const files = terminalFiles(stdin, isStandardStream(output.stream));
    const wasReporting = this.#isReporting;
    this.#line = undefined;
    this.#isReporting = false;
    const done = new Promise((onEnd) => line.leave(this, { output, wasReporting, files, onEnd }));
    this.#leaving = { line, done };
    for (const close of this.#open) close();
  }

  /** Resolves when what was in flight at `detach` has been discarded. Rejects if raw mode could not be left. */
  async drained(): Promise<void> {
    const error = await this.#leaving?.done;
    if (error) throw error;
  }

  /**
   * Drains before returning, if this is the process's own terminal. The next statement may hand that to a
   * prompt or a child, which must find it cooked, and must not be sent our answers.
   */
  drainOwnTerminal(): void {
    const { stdin, output } = this.#parts;
    const isOwn = isStandardStream(stdin) || isStandardStream(output.stream);
    if (isOwn && terminalFiles(stdin, isOwn).length > 0) this.#leaving?.line.drainNow();
  }

  retakeRawMode(): void {
    const { stdin } = this.#parts;
    if (this.#line && stdin.isRaw === false) stdin.setRawMode?.(true);
  }

  setTracking(isTracking: boolean): void {
    this.#line?.setTracking(isTracking);
  }

  dropPendingEscape(): void {
    this.#line?.dropPendingEscape();
  }

  events(events: InputEvent[]): void {
    for (const event of events) if (event.kind === 'reply') this.#listener.report(event);
    const rest = events.filter((event) => event.kind !== 'reply');
    if (this.#line && rest.length > 0) this.#listener.input(rest);
  }

  hangup(): void {
    this.#isReporting = false;
    // Raw mode can fail in the middle of a render, which is no time to unmount.
    queueMicrotask(() => this.#listener.hangup());
  }

  /** The terminal has gone, so nothing more is waited for. */
  abandon(): void {
    this.#leaving?.line.endDrains();
  }
}
