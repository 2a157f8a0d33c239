import type { Clock, InputEvent, ReplyInput } from '@inkpaw/input';
import { ASK_ATTRIBUTES, ASK_CURSOR, ASK_IDENTITY, ASK_KEYBOARD } from '../modes/sequences.ts';
import type { Output } from '../streams/output.ts';
import type { InputStream } from '../streams/stream-traits.ts';
import { CAN_ASK_WHEN_LEAVING, InputLine, type LineListener } from './input-line.ts';

/** How long after a cursor query mouse events, and what follows them, wait for the reply. */
const HOLD_MS = 500;

/** Where a terminal's input goes. */
export interface InputListener {
  input(events: InputEvent[]): void;
  reply(reply: ReplyInput): void;
  hangup(): void;
}

/** One terminal's input: its events in order, its queries, and leaving without a report left behind. */
export class TerminalInput implements LineListener {
  private readonly stdin: InputStream;
  private readonly output: Output;
  private readonly clock: Clock;
  private readonly listener: InputListener;
  private line: InputLine | undefined;
  private draining: { line: InputLine; done: Promise<void> } | undefined;
  private mayBeSentReports = false;
  private hasAskedIdentity = false;
  private holdUntil: number | undefined;
  private held: InputEvent[] = [];
  private cancelHold: (() => void) | undefined;

  constructor(stdin: InputStream, output: Output, clock: Clock, listener: InputListener) {
    this.stdin = stdin;
    this.output = output;
    this.clock = clock;
    this.listener = listener;
  }

  attach(): void {
    if (this.line) return;
    this.line = InputLine.of(this.stdin, this.clock);
    this.line.join(this);
  }

  /** Stops delivering at once. Reporting must already be off. */
  detach(): void {
    const { line } = this;
    if (!line) return;
    this.line = undefined;
    this.holdUntil = undefined;
    this.takeHeld();
    if (this.mayBeSentReports && this.output.isOpen) {
      this.draining = { line, done: line.drain() };
      if (CAN_ASK_WHEN_LEAVING) this.output.write(ASK_ATTRIBUTES);
    }
    this.mayBeSentReports = false;
    line.leave(this);
  }

  /** Resolves when the reports that were in flight at `detach` have been discarded. */
  async drained(): Promise<void> {
    await this.draining?.done;
  }

  drainNow(): void {
    this.draining?.line.drainNow();
  }

  retakeRawMode(): void {
    if (this.line && this.stdin.isRaw === false) this.stdin.setRawMode?.(true);
  }

  expectReports(): void {
    this.mayBeSentReports = true;
  }

  setTracking(isTracking: boolean): void {
    this.line?.setTracking(isTracking);
  }

  askKeyboard(): void {
    this.expectReports();
    this.output.write(ASK_KEYBOARD);
  }

  /** Returns the query, for the caller to write with its frame. The first also asks what the terminal is. */
  askCursor(): string {
    this.expectReports();
    this.line?.awaitCursorReport();
    this.holdUntil = this.clock.now() + HOLD_MS;
    const query = this.hasAskedIdentity ? ASK_CURSOR : ASK_IDENTITY + ASK_CURSOR;
    this.hasAskedIdentity = true;
    return query;
  }

  events(events: InputEvent[]): void {
    for (const event of events) {
      if (event.kind !== 'reply') this.held.push(event);
      else {
        if (event.to === 'cursor') this.holdUntil = undefined;
        if (this.line) this.listener.reply(event);
      }
    }
    const wait = this.holdUntil === undefined ? 0 : this.holdUntil - this.clock.now();
    if (wait <= 0 || !this.held.some((event) => event.kind === 'mouse')) this.deliver();
    else this.cancelHold ??= this.clock.after(wait, () => this.deliver());
  }

  hangup(): void {
    this.mayBeSentReports = false;
    // Raw mode can fail in the middle of a render, which is no time to unmount.
    queueMicrotask(() => this.listener.hangup());
  }

  private deliver(): void {
    const events = this.takeHeld();
    if (this.line && events.length > 0) this.listener.input(events);
  }

  private takeHeld(): InputEvent[] {
    const { held } = this;
    this.held = [];
    this.cancelHold?.();
    this.cancelHold = undefined;
    return held;
  }
}
