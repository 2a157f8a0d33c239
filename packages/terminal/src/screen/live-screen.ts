/*
 * A live screen decides when the presenter draws. What it knows of the terminal is one state:
 *
 *     state       the screen holds                       entered by                  the next `present`
 *     shown       the last frame                         drawing                     draws what changed
 *     missing     not the last frame                     printed text, a resize      draws; so does `catchUp`
 *     waiting     an older frame, until an answer        a question before a frame   only replaces the frame
 *     cleared     no frame, on purpose                   `clear`                     draws, unless it is the last
 *     suspect     the last frame, perhaps written on     Enter echoed, a child ends  draws whole, if it differs
 *     overdrawn   the last frame, and others' drawing    others move the cursor      the same
 *     away        another program's output               `leave`, `close`            only replaces the frame
 */
import type { ScreenDiff } from '@inkpaw/cells';
import type { InputEvent } from '@inkpaw/input';
import { UNKNOWN_HABITS } from '../resize-habits.ts';
import { isStandardStream } from '../streams/stream-traits.ts';
import type { Frame, StreamName } from '../types.ts';
import { Alarm } from './alarm.ts';
import { createDiff, createPresenter } from './create-presenter.ts';
import { type IsSameFrame, rememberFrame } from './frame-memory.ts';
import { Identity } from './identity.ts';
import { Origin } from './origin.ts';
import { OtherWriters } from './other-writers.ts';
import type { Presenter } from './presenter.ts';
import { PressGate } from './press-gate.ts';
import {
  effectOf,
  isInvisible,
  withCarriageReturns,
  withEncodedLinks,
  withoutColors,
} from './printed-text.ts';
import type { OpenScreen, ScreenParts } from './screen.ts';
import { ScreenWriter } from './screen-writer.ts';

/** A window that is being dragged changes again before the app hears of it: in tmux, 250 ms before. */
const DRAG_MS = 1000;
/** The longest that a frame waits for: a cursor report, the terminal's name, and the next step of a drag. */
const WAIT_MS = { report: 100, identity: 1000, drag: 300 };
/** A terminal that answers this fast is asked before each frame. A slower one is asked along with it. */
const NEARBY_MS = 25;

type State =
  | { readonly is: 'shown' | 'missing' | 'away' }
  | { readonly is: 'waiting'; readonly onEnd: (() => void)[] }
  | { readonly is: 'cleared' | 'suspect' | 'overdrawn'; readonly isSame: IsSameFrame };

const SHOWN: State = { is: 'shown' };
const MISSING: State = { is: 'missing' };

/** Frames drawn in place, inline or in full screen, with printed text kept out of their way. */
export class LiveScreen implements OpenScreen {
  readonly #parts: ScreenParts;
  readonly #writer: ScreenWriter;
  readonly #identity: Identity;
  readonly #origin: Origin;
  readonly #gate: PressGate;
  readonly #diff: ScreenDiff;
  readonly #presenter: Presenter;
  readonly #others: OtherWriters;
  readonly #alarm: Alarm;
  #state = SHOWN;
  #frame: Frame | undefined;
  #staticText = '';
  #resizedAt = Number.NEGATIVE_INFINITY;
  #wasTracking = false;

  constructor(parts: ScreenParts) {
    const { clock } = parts;
    this.#parts = parts;
    this.#writer = new ScreenWriter(parts);
    this.#identity = new Identity(parts, () => this.#stopWaiting(false));
    this.#origin = new Origin(parts, {
      found: () => this.#announceOrigin(),
      displaced: () => this.#repair(),
    });
    this.#gate = new PressGate(clock, this.#origin, (done) => this.#check(done));
    this.#alarm = new Alarm(clock, () => this.#redraw());
    this.#diff = createDiff(parts, () => this.#redraw());
    this.#presenter = createPresenter(parts, {
      diff: this.#diff,
      origin: this.#origin,
      habits: () => this.#identity.habits,
      mayBeDragged: () => this.#mayBeDragged,
    });
    this.#others = new OtherWriters(parts, {
      willWrite: (output) => this.#makeWayFor(output),
      mayHaveWritten: () => this.#check() || this.#markAs('suspect'),
    });
  }

  get originRow(): number | undefined {
    return this.#gate.isRefusing ? undefined : this.#presenter.originRow;
  }

  get isBusy(): boolean {
    return this.#state.is === 'away' || this.#parts.outputs.stdout.isBackedUp;
  }

  present(frame: Frame): number {
    const state = this.#state;
    this.#frame = frame;
    if (state.is === 'away' || state.is === 'waiting') return 0;
    if ('isSame' in state && !this.#staticText && state.isSame(frame.buffer)) {
      // As in Ink, what others drew stays until the frame changes.
      if (state.is !== 'cleared') return this.#draw(state);
      // As in Ink, a render brings a cleared frame back, unless it is the last one before closing.
      queueMicrotask(() => this.#state === state && this.#draw());
      return 0;
    }
    const hasChanged = this.#staticText !== '' || frame.buffer.dirtyRows.includes(1);
    if (hasChanged && this.#askBeforeDrawing()) return 0;
    this.#dropSuspectCells();
    return this.#draw();
  }

  presentText(): void {
    throw new Error(`A terminal in ${this.#parts.can.mode} mode takes frames as cells, through present.`);
  }

  printStatic(text: string): void {
    this.#staticText += withEncodedLinks(this.#parts.can.isColorless ? withoutColors(text) : text);
  }

  print(chunk: string, to: StreamName): void {
    const { can, outputs } = this.#parts;
    if (to === 'stderr' && can.hasModes && !outputs.stderr.stream.isTTY) {
      if (chunk) outputs.stderr.write(chunk);
      return;
    }
    const text = this.#others.complete(chunk, to);
    if (!text) return;
    if (this.#state.is === 'away' || (can.mode === 'fullscreen' && !isInvisible(text)))
      this.#writer.backlog.add(text, to);
    else this.#printAboveFrame(text, to);
  }

  clear(): void {
    if (this.#state.is === 'away') return;
    if (this.#frame) this.#enter({ is: 'cleared', isSame: rememberFrame(this.#frame.buffer) });
    this.#writer.add(this.#presenter.erase());
    this.#endFrame();
  }

  admit(events: InputEvent[], toApp: (events: InputEvent[]) => void): void {
    const deliver = (admitted: InputEvent[]): void =>
      toApp(admitted.map((event) => this.#inFrameColumns(event)));
    // A full-screen frame needs no report to be found, and only a visible cursor lets others scroll it.
    const isFixed =
      this.#parts.can.mode === 'fullscreen' &&
      !(this.#presenter.showsCursor && this.#origin.row !== undefined);
    if (this.#gate.isHolding || (this.#origin.isWatched && !isFixed)) this.#gate.admit(events, deliver);
    else deliver(events);
  }

  trackingChanged(): void {
    const hasStarted = this.#origin.isWatched && !this.#wasTracking;
    this.#wasTracking = this.#origin.isWatched;
    if (!hasStarted || !this.#presenter.cursor || this.#check()) return;
    // Others may have written since the frame was drawn, so a report is of use only with a whole new one.
    this.#presenter.invalidate();
    this.#redraw();
  }

  resized(): void {
    const presenter = this.#presenter;
    this.#resizedAt = this.#parts.clock.now();
    this.#dropSuspectCells();
    presenter.resized();
    if (this.#state.is === 'away' || this.#state.is === 'cleared') return;
    this.#enter(MISSING);
    if (!presenter.mayHaveRewrapped) return;
    if (this.#identity.habits === UNKNOWN_HABITS) this.#writer.ask(this.#identity.ask());
    if (this.#identity.isAwaited) this.#wait(WAIT_MS.identity);
  }

  catchUp(): void {
    if (this.#state.is === 'missing' && !this.isBusy && this.#frame) this.present(this.#frame);
  }

  async drawn(): Promise<void> {
    const state = this.#state;
    if (state.is === 'waiting') await new Promise<void>((resolve) => state.onEnd.push(resolve));
  }

  leave(): void {
    this.#enter({ is: 'away' });
    this.#addStatic();
    this.#writer.add(this.#presenter.erase());
    this.#presenter.printedUnknown();
    this.#handBack();
  }

  comeBack(): void {
    this.#enter(MISSING);
    if (this.#parts.can.mode !== 'inline') return;
    for (const { text, to } of this.#writer.backlog.take()) this.#printAboveFrame(text, to);
  }

  close(restoreModes: () => void): void {
    const { can, outputs } = this.#parts;
    const { backlog } = this.#writer;
    const { is } = this.#state;
    if (is !== 'away') {
      if (is === 'missing' || is === 'waiting' || this.#staticText) {
        this.#dropSuspectCells();
        this.#draw();
      }
      this.#addStatic();
      if (this.#state.is !== 'cleared') this.#writer.add(this.#presenter.finish());
      this.#handBack();
    }
    this.#enter({ is: 'away' });
    this.#alarm.set(Number.POSITIVE_INFINITY);
    restoreModes();
    if (this.#staticText && can.mode === 'inline') backlog.add(this.#staticText, 'stdout');
    for (const { text, to } of [...backlog.take(), ...this.#others.close()])
      outputs[to].write(withCarriageReturns(text));
  }

  /** In a row whose letters the terminal drew wider than the layout, the pointer is over an earlier cell. */
  #inFrameColumns(event: InputEvent): InputEvent {
    if (event.kind !== 'mouse') return event;
    const x = this.#diff.bufferColumn(event.x, event.y - (this.originRow ?? 0));
    return x === event.x ? event : { ...event, x };
  }

  get #mayBeDragged(): boolean {
    return this.#parts.clock.now() - this.#resizedAt < DRAG_MS;
  }

  #enter(state: State): void {
    const before = this.#state;
    this.#state = state;
    if (before.is === 'waiting') for (const end of before.onEnd) end();
  }

  /** Draws the last frame, and enters a state. Returns the length written. */
  #draw(next = SHOWN, isConfirmed = false): number {
    const frame = this.#frame;
    const presenter = this.#presenter;
    this.#enter(next);
    this.#addStatic();
    if (!frame) return this.#endFrame();
    if (this.#origin.isWatched && this.#parts.can.mode === 'inline') this.#writer.add(this.#identity.ask());
    const start = this.#others.isEchoing() ? presenter.restoreCursor() : '';
    const bytes = presenter.draw(frame, isConfirmed);
    this.#alarm.set(presenter.redrawAt);
    this.#writer.add(bytes && start + bytes);
    return this.#endFrame();
  }

  #endFrame(): number {
    if (this.#frame) this.#writer.showCursor(this.#presenter.showsCursor);
    return this.#writer.flush(true);
  }

  #handBack(): void {
    this.#writer.showCursor(true);
    this.#writer.flush();
  }

  #addStatic(): void {
    const text = this.#staticText;
    this.#staticText = '';
    if (text) this.#writer.add(this.#presenter.addStatic(text));
  }

  /** Draws the last frame again, unless it is meant to be hidden or covered. */
  #redraw(): void {
    this.#dropSuspectCells(false);
    if (this.#state.is === 'shown') this.#enter(MISSING);
    this.catchUp();
  }

  #printAboveFrame(text: string, to: StreamName): void {
    const writer = this.#writer;
    const presenter = this.#presenter;
    this.#dropSuspectCells();
    this.#addStatic();
    writer.add(writer.sharesWindow(to) ? presenter.makeRoomFor(text) : presenter.erase());
    writer.print(text, to);
    if (!writer.sharesWindow(to) && this.#parts.can.mode === 'inline') presenter.printedUnknown();
    // A stalled stream is sent the text, which must not be lost, but no frames.
    if (!this.#parts.outputs.stdout.isBackedUp) this.#draw();
    else {
      this.#enter(MISSING);
      this.#endFrame();
    }
  }

  /** Other code is about to write this to the terminal. */
  #makeWayFor(output: string): void {
    const writer = this.#writer;
    const presenter = this.#presenter;
    const { is } = this.#state;
    // Text that follows a cursor move is part of the same drawing.
    const effect = is === 'away' || is === 'overdrawn' ? 'none' : effectOf(output);
    if (effect === 'drawing' && this.#frame) {
      writer.add(presenter.yieldCursor());
      this.#markAs('overdrawn');
    } else if (effect !== 'none') {
      this.#dropSuspectCells();
      this.#addStatic();
      writer.add(presenter.makeRoomFor(output));
      if (this.#parts.can.mode === 'fullscreen') writer.backlog.add(output, 'stdout');
      if (is !== 'cleared') this.#enter(MISSING);
      // Later, so that a burst of writes costs one frame.
      queueMicrotask(() => this.catchUp());
    }
    if (is !== 'away') writer.expect(output);
    writer.flush();
  }

  #markAs(is: 'suspect' | 'overdrawn'): void {
    const state = this.#state;
    if (!this.#frame || state.is === 'away') return;
    if (state.is === 'shown') this.#enter({ is, isSame: rememberFrame(this.#frame.buffer) });
    else if (state.is === 'suspect') this.#enter({ is, isSame: state.isSame });
    else if (state.is !== 'overdrawn') this.#presenter.invalidate();
  }

  /** Has the next frame drawn whole if others may have written on this one. */
  #dropSuspectCells(evenIfOverdrawn = true): void {
    const { is } = this.#state;
    if (is !== 'suspect' && !(is === 'overdrawn' && evenIfOverdrawn)) return;
    this.#presenter.invalidate();
    this.#enter(MISSING);
  }

  /** Asks whether the cursor is where the last frame left it. False if that cannot be asked. */
  #check(done?: (isThere: boolean) => void): boolean {
    const { cursor } = this.#presenter;
    return cursor !== undefined && this.#writer.ask(this.#origin.check(cursor, done));
  }

  /** Only the process's own terminal has other writers. Asking first keeps the frame off their lines. */
  #askBeforeDrawing(): boolean {
    const { can, outputs } = this.#parts;
    const isNearby =
      isStandardStream(outputs.stdout.stream) && (this.#origin.fastestAnswerMs ?? 0) <= NEARBY_MS;
    if (can.mode !== 'inline' || !isNearby || this.#state.is === 'overdrawn') return false;
    let waiting: State | undefined;
    if (!this.#check((isThere) => this.#state === waiting && this.#stopWaiting(isThere))) return false;
    this.#dropSuspectCells();
    waiting = this.#wait(WAIT_MS.report);
    return true;
  }

  #wait(limitMs: number): State {
    const cancel = this.#parts.clock.after(limitMs, () => this.#stopWaiting(false));
    const onEnd = this.#state.is === 'waiting' ? this.#state.onEnd : [];
    this.#state = { is: 'waiting', onEnd: [...onEnd, cancel] };
    return this.#state;
  }

  #stopWaiting(isConfirmed: boolean): void {
    if (this.#state.is !== 'waiting') return;
    if (this.isBusy) this.#enter(MISSING);
    else this.#draw(SHOWN, isConfirmed);
  }

  /** What is under the pointer may have changed. */
  #announceOrigin(): void {
    if (this.#parts.can.mode === 'inline') this.#parts.ready();
  }

  /** A report has shown that others wrote to the terminal, or else that a resize is on its way. */
  #repair(): void {
    this.#presenter.displaced();
    if (this.#state.is === 'away' || this.#state.is === 'cleared') return;
    this.#enter(MISSING);
    if (this.#mayBeDragged) this.#wait(WAIT_MS.drag);
    else this.catchUp();
  }
}
