import type { InputEvent } from '@inkpaw/input';
import { isStandardStream } from '../streams/stream-traits.ts';
import type { Frame, StreamName } from '../types.ts';
import { Alarm } from './alarm.ts';
import { createDiff, createPresenter } from './create-presenter.ts';
import { hasDirtyRows } from './dirty-rows.ts';
import { Identity } from './identity.ts';
import { Origin } from './origin.ts';
import { OtherWriters } from './other-writers.ts';
import type { Presenter } from './presenter.ts';
import {
  effectOf,
  isInvisible,
  withCarriageReturns,
  withEncodedLinks,
  withoutColors,
} from './printed-text.ts';
import type { OpenScreen, ScreenParts } from './screen.ts';
import { ScreenInput } from './screen-input.ts';
import { ScreenState } from './screen-state.ts';
import { ScreenWriter } from './screen-writer.ts';

/** A window that is being dragged changes again before the app hears of it: in tmux, 250 ms before. */
const DRAG_MS = 1000;
/** The longest that a frame waits for a cursor report, the terminal's name, SIGWINCH, and a drag's next step. */
const WAIT_MS = { report: 100, identity: 1000, signal: 50, drag: 300 };

/**
 * Frames drawn in place, inline or in full screen, with printed text kept out of their way. The presenter knows
 * what to write, and this decides when. `ScreenState` has the table of its states.
 */
export class LiveScreen implements OpenScreen {
  readonly #parts: ScreenParts;
  readonly #isInline: boolean;
  readonly #state: ScreenState;
  readonly #writer: ScreenWriter;
  readonly #identity: Identity;
  readonly #origin: Origin;
  readonly #presenter: Presenter;
  readonly #input: ScreenInput;
  readonly #others: OtherWriters;
  readonly #alarm: Alarm;
  #frame: Frame | undefined;
  #staticText = '';
  #resizedAt = Number.NEGATIVE_INFINITY;
  #wasTracking = false;

  constructor(parts: ScreenParts) {
    const { can, clock } = parts;
    const diff = createDiff(parts, () => this.#redraw());
    const origin = new Origin(parts, {
      // What is under the pointer may have changed.
      found: () => this.#isInline && parts.ready(),
      displaced: () => this.#repair(),
    });
    const presenter = createPresenter(parts, {
      diff,
      origin,
      habits: () => this.#identity.habits,
      mayBeDragged: () => this.#mayBeDragged,
    });
    this.#parts = parts;
    this.#isInline = can.mode === 'inline';
    this.#state = new ScreenState(clock);
    this.#writer = new ScreenWriter(parts);
    this.#identity = new Identity(parts);
    this.#origin = origin;
    this.#presenter = presenter;
    this.#input = new ScreenInput({
      can,
      clock,
      origin,
      presenter,
      diff,
      confirm: (done) => this.#check(done),
    });
    this.#alarm = new Alarm(clock, () => this.#redraw());
    this.#others = new OtherWriters(parts, {
      willWrite: (output) => this.#makeWayFor(output),
      mayHaveWritten: () => this.#check() || this.#markAs('suspect'),
    });
  }

  get originRow(): number | undefined {
    return this.#input.originRow;
  }

  get isBusy(): boolean {
    return this.#state.is('away') || this.#parts.outputs.stdout.isBackedUp;
  }

  present(frame: Frame): number {
    const state = this.#state;
    this.#frame = frame;
    if (state.is('away', 'waiting')) return 0;
    // As in Ink, a frame that has not changed stays above what others have printed since.
    if (this.#isInline && state.is('shown') && !this.#hasChanged(frame) && this.#isWrittenOn) return 0;
    if (!this.#staticText && state.outlasts(frame.buffer)) {
      // As in Ink, what others drew stays until the frame changes.
      if (!state.is('cleared')) return this.#paint();
      // As in Ink, a render brings a cleared frame back, unless it is the last one before closing.
      queueMicrotask(() => state.is('cleared') && this.#draw());
      return 0;
    }
    return this.#askBeforeDrawing(frame) ? 0 : this.#draw();
  }

  presentText(): void {
    throw new Error(`A terminal in ${this.#parts.can.mode} mode takes frames as cells, through present.`);
  }

  printStatic(text: string): void {
    this.#staticText += withEncodedLinks(this.#parts.can.isColorless ? withoutColors(text) : text);
  }

  print(chunk: string, to: StreamName): void {
    const { can, outputs } = this.#parts;
    const isRedirected = to === 'stderr' && can.hasModes && !outputs.stderr.stream.isTTY;
    const text = isRedirected ? chunk : this.#others.complete(chunk, to);
    if (!text) return;
    if (isRedirected) outputs.stderr.write(text);
    else if (this.#state.is('away') || !(this.#isInline || isInvisible(text)))
      this.#writer.backlog.add(text, to);
    else this.#printAboveFrame(text, to);
  }

  clear(): void {
    if (this.#state.is('away')) return;
    this.#dropSuspectCells();
    if (this.#frame) this.#state.enterUntilChange('cleared', this.#frame.buffer);
    this.#writer.add(this.#presenter.erase());
    this.#endFrame();
  }

  admit(events: InputEvent[], deliver: (events: InputEvent[]) => void): void {
    this.#input.admit(events, deliver);
  }

  trackingChanged(): void {
    if (this.#origin.isWatched === this.#wasTracking) return;
    this.#wasTracking = this.#origin.isWatched;
    const isDisplaced = this.#others.haveWritten;
    this.#others.forget();
    if (isDisplaced) this.#presenter.displaced();
    else if (!this.#wasTracking || !this.#presenter.cursor || this.#check()) return;
    // Others may have written since the frame was drawn, so a report is of use only with a whole new one.
    this.#presenter.invalidate();
    this.#redraw();
  }

  resized(): void {
    const identity = this.#identity;
    this.#resizedAt = this.#parts.clock.now();
    this.#dropSuspectCells();
    this.#presenter.resized();
    if (this.#state.is('away', 'cleared')) return;
    this.#state.enter('missing');
    if (!this.#presenter.mayHaveRewrapped) return;
    // The variables may be those of the terminal that this one was started from.
    this.#writer.ask(identity.ask());
    if (identity.isAwaited) identity.onAnswer = this.#wait(WAIT_MS.identity);
  }

  catchUp(): void {
    if (this.#state.is('missing') && !this.isBusy && this.#frame) this.present(this.#frame);
  }

  drawn(): Promise<void> {
    return this.#state.waited();
  }

  leave(): void {
    this.#dropSuspectCells();
    this.#state.enter('away');
    this.#addStatic();
    this.#writer.add(this.#presenter.erase());
    this.#presenter.printedUnknown();
    this.#writer.handBack();
  }

  comeBack(): void {
    this.#state.enter('missing');
    this.#others.forget();
    if (this.#isInline)
      for (const { text, to } of this.#writer.backlog.take()) this.#printAboveFrame(text, to);
  }

  close(restoreModes: () => void): void {
    const state = this.#state;
    const { backlog } = this.#writer;
    if (!state.is('away')) {
      if (state.is('missing', 'waiting') || this.#staticText) this.#draw();
      if (this.#isWrittenOn) this.#presenter.displaced();
      if (!state.is('cleared')) this.#writer.add(this.#presenter.finish());
      this.#writer.handBack();
    }
    state.enter('away');
    this.#alarm.set(Number.POSITIVE_INFINITY);
    restoreModes();
    if (this.#staticText && this.#isInline) backlog.add(this.#staticText, 'stdout');
    for (const { text, to } of [...backlog.take(), ...this.#others.close()])
      this.#parts.outputs[to].write(withCarriageReturns(text));
  }

  get #mayBeDragged(): boolean {
    return this.#parts.clock.now() - this.#resizedAt < DRAG_MS;
  }

  /** With the mouse on, the terminal's report decides instead, since it also holds back presses. */
  get #isWrittenOn(): boolean {
    return !this.#origin.isWatched && this.#others.haveWritten;
  }

  #hasChanged({ buffer }: Frame): boolean {
    return this.#staticText !== '' || hasDirtyRows(buffer);
  }

  /** Shows the last frame now, and returns the length written. */
  #draw(isConfirmed = false): number {
    this.#dropSuspectCells();
    this.#state.enter('shown');
    this.#addStatic();
    return this.#paint(isConfirmed);
  }

  #paint(isConfirmed = false): number {
    const presenter = this.#presenter;
    if (!this.#frame) return this.#endFrame();
    if (this.#origin.isWatched && this.#isInline) this.#writer.add(this.#identity.ask());
    const start = this.#others.isEchoing() ? presenter.restoreCursor() : '';
    const bytes = presenter.draw(this.#frame, isConfirmed);
    this.#alarm.set(presenter.redrawAt);
    this.#writer.add(bytes && start + bytes);
    return this.#endFrame();
  }

  #endFrame(): number {
    if (this.#frame) this.#writer.showCursor(this.#presenter.showsCursor);
    return this.#writer.flush(true);
  }

  #addStatic(): void {
    const text = this.#staticText;
    this.#staticText = '';
    if (text) this.#writer.add(this.#presenter.addStatic(text));
  }

  /** Draws the last frame again, unless it is meant to be hidden or covered. */
  #redraw(): void {
    if (this.#state.is('suspect')) this.#dropSuspectCells();
    if (this.#state.is('shown')) this.#state.enter('missing');
    this.catchUp();
  }

  #makeRoomFor(text: string): void {
    this.#dropSuspectCells();
    this.#addStatic();
    this.#writer.add(this.#presenter.makeRoomFor(text));
    if (!this.#state.is('cleared')) this.#state.enter('missing');
  }

  #printAboveFrame(text: string, to: StreamName): void {
    const isInWindow = this.#writer.sharesWindow(to);
    this.#makeRoomFor(isInWindow ? text : '');
    this.#writer.print(text, to);
    if (!isInWindow && this.#isInline) this.#presenter.printedUnknown();
    // A stalled stream is sent the text, which must not be lost, but no frames.
    if (this.isBusy) this.#endFrame();
    else this.#draw();
  }

  /** Other code is about to write this to the terminal. */
  #makeWayFor(output: string): void {
    if (this.#state.is('away')) return;
    // Text that follows a cursor move is part of the same drawing.
    const effect = this.#state.is('overdrawn') ? 'none' : effectOf(output);
    if (effect === 'drawing' && this.#frame) {
      this.#writer.add(this.#presenter.yieldCursor());
      this.#markAs('overdrawn');
    } else if (effect !== 'none') {
      this.#makeRoomFor(output);
      if (!this.#isInline) this.#writer.backlog.add(output, 'stdout');
      // Later, so that a burst of writes costs one frame.
      queueMicrotask(() => this.catchUp());
    }
    this.#writer.expect(output);
    this.#writer.flush();
  }

  #markAs(name: 'suspect' | 'overdrawn'): void {
    if (!this.#frame || this.#state.is('away', 'overdrawn')) return;
    if (this.#state.is('shown', 'suspect')) this.#state.enterUntilChange(name, this.#frame.buffer);
    else this.#presenter.invalidate();
  }

  /** Has the next frame drawn whole if others may have written on this one. */
  #dropSuspectCells(): void {
    if (this.#isWrittenOn) {
      this.#others.forget();
      this.#presenter.displaced();
      // Now, since a resize that came later would erase by the old rows.
      this.#writer.add(this.#presenter.erase());
      this.#presenter.printedUnknown();
    }
    if (!this.#state.is('suspect', 'overdrawn')) return;
    this.#presenter.invalidate();
    this.#state.enter('missing');
  }

  /** Asks whether the cursor is where the last frame left it. False if that cannot be asked. */
  #check(done?: (isThere: boolean) => void): boolean {
    const { cursor } = this.#presenter;
    const question = cursor ? this.#origin.check(cursor, done) : '';
    if (question) this.#others.forget();
    return this.#writer.ask(question);
  }

  /** Only the process's own terminal has other writers. Asking first keeps the frame off their lines. */
  #askBeforeDrawing(frame: Frame): boolean {
    if (!this.#isInline || !this.#origin.isWatched || !this.#origin.isNearby || this.#state.is('overdrawn'))
      return false;
    if (!this.#hasChanged(frame) || !isStandardStream(this.#parts.outputs.stdout.stream)) return false;
    if (this.#others.haveKeptQuiet && !this.#mayBeDragged) return false;
    if (!this.#check((isThere) => resume(isThere))) return false;
    this.#dropSuspectCells();
    const resume = this.#wait(WAIT_MS.report);
    return true;
  }

  /** Holds frames back until the result is called, or for this long. */
  #wait(limitMs: number): (isConfirmed?: boolean) => void {
    const resume = (isConfirmed = false): void => {
      if (!isCurrent()) return;
      if (this.isBusy) this.#state.enter('missing');
      else this.#draw(isConfirmed);
    };
    const isCurrent = this.#state.wait(limitMs, resume);
    return resume;
  }

  /** A report has shown that others wrote to the terminal, or else that word of a resize is on its way. */
  #repair(): void {
    this.#others.forget();
    this.#presenter.displaced();
    if (this.#state.is('away', 'cleared')) return;
    const resume = this.#wait(this.#mayBeDragged ? WAIT_MS.drag : WAIT_MS.signal);
    // Any other stream tells of a resize in order with its input.
    if (!this.#mayBeDragged && !isStandardStream(this.#parts.outputs.stdout.stream)) resume();
  }
}
