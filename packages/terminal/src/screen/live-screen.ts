import { type CellBuffer, ScreenDiff } from '@inkpaw/cells';
import type { Clock } from '@inkpaw/input';
import type { Capabilities } from '../capabilities.ts';
import { BEGIN_FRAME, END_FRAME, HIDE_CURSOR, SHOW_CURSOR } from '../modes/sequences.ts';
import {
  COMMON_HABITS,
  habitsFromEnvironment,
  habitsFromReply,
  type ResizeHabits,
} from '../resize-habits.ts';
import { isStandardStream } from '../streams/stream-traits.ts';
import type { Size } from '../streams/window-size.ts';
import type { Frame, StreamName } from '../types.ts';
import { Alarm } from './alarm.ts';
import { Backlog } from './backlog.ts';
import { rememberFrame } from './frame-memory.ts';
import { FullscreenPresenter } from './fullscreen-presenter.ts';
import { InlinePresenter } from './inline/inline-presenter.ts';
import { Origin } from './inline/origin.ts';
import { TightDiff } from './inline/tight-diff.ts';
import type { Presenter } from './presenter.ts';
import { isInvisible, withCarriageReturns, withoutColors } from './printed-text.ts';
import type { OtherWriters, Outputs, Screen } from './screen.ts';
import { strayEffect } from './stray-output.ts';

/** Longer than a tick of the slowest common animation, a clock that shows seconds. */
const SCROLLBACK_DELAY_MS = 1500;

/** What a live screen is made from. */
export interface LiveScreenParts {
  readonly can: Capabilities;
  readonly outputs: Outputs;
  readonly window: Size;
  readonly clock: Clock;
  readonly scrollbackDelay: number | undefined;
  readonly others: OtherWriters;
  /** Gives a cursor query to write, or nothing while the origin is of no use. */
  askCursor(): string;
}

/** Frames drawn in place, inline or in full screen, with printed text kept out of their way. */
export class LiveScreen implements Screen {
  /** The terminal has been handed over, or closed. */
  isAway = false;
  private readonly parts: LiveScreenParts;
  private readonly origin: Origin;
  private readonly presenter: Presenter;
  private readonly alarm: Alarm;
  private readonly backlog = new Backlog();
  private habits: ResizeHabits;
  private frame: Frame | undefined;
  private staticText = '';
  private isCursorShown = true;
  /** The last frame is missing from the screen, and should be drawn when there is a chance. */
  private isOwed = false;
  private isCleared: ((buffer: CellBuffer) => boolean) | undefined;
  /** Recognises the frame that was shown when the screen came into doubt. */
  private isDoubted: ((buffer: CellBuffer) => boolean) | undefined;
  /** Other code has moved the cursor, so the text that it writes next is part of its drawing. */
  private isDrawnOver = false;

  constructor(parts: LiveScreenParts) {
    const { can, window, clock, scrollbackDelay = SCROLLBACK_DELAY_MS } = parts;
    const habits = (): ResizeHabits => this.habits;
    const options = {
      colorLevel: can.isColorless ? 0 : can.colorLevel,
      attributes: can.hasModes || can.colorLevel > 0,
      alternateScreen: can.mode === 'fullscreen',
    };
    this.habits = isStandardStream(parts.outputs.stdout.stream)
      ? habitsFromEnvironment(process.env)
      : COMMON_HABITS;
    this.parts = parts;
    this.origin = new Origin(clock);
    this.alarm = new Alarm(clock, () => this.redraw());
    this.presenter =
      can.mode === 'fullscreen'
        ? new FullscreenPresenter(new ScreenDiff(options), window)
        : new InlinePresenter({
            diff: new TightDiff(options, habits),
            window,
            origin: this.origin,
            habits,
            isAlone: parts.others.isAlone,
            clock,
            scrollbackDelay,
          });
  }

  get originRow(): number | undefined {
    return this.presenter.originRow;
  }

  get isBusy(): boolean {
    return this.isAway || this.parts.outputs.stdout.isBackedUp;
  }

  present(frame: Frame): number {
    this.frame = frame;
    this.isOwed = this.isAway;
    if (this.isAway) return 0;
    // As in Ink, what others drew, such as a picture, stays until the frame changes.
    if (this.isDoubted && (this.staticText || !this.isDoubted(frame.buffer))) this.forgetScreen();
    if (this.staticText || !this.isCleared?.(frame.buffer))
      return this.send(this.takeStatic() + this.draw(frame));
    // As in Ink, a render brings a cleared frame back, unless it is the last one before closing.
    queueMicrotask(() => {
      if (this.isCleared && !this.isAway) this.send(this.draw(frame));
    });
    return 0;
  }

  presentText(): void {
    throw new Error(`A terminal in ${this.parts.can.mode} mode takes frames as cells, through present.`);
  }

  printStatic(text: string): void {
    this.staticText += this.parts.can.isColorless ? withoutColors(text) : text;
  }

  print(text: string, to: StreamName): void {
    const { can, outputs } = this.parts;
    if (!text) return;
    if (to === 'stderr' && can.hasModes && !outputs.stderr.stream.isTTY) outputs.stderr.write(text);
    else if (this.isAway || (can.mode === 'fullscreen' && !isInvisible(text))) this.backlog.add(text, to);
    else this.printAboveFrame(text, to);
  }

  clear(): void {
    if (this.frame) this.isCleared = rememberFrame(this.frame.buffer);
    this.isOwed = false;
    if (!this.isAway) this.send(this.presenter.erase());
  }

  /** Other code is about to write this to the terminal. */
  makeWayFor(output: string): void {
    const { frame, presenter } = this;
    const effect = this.isAway || this.isDrawnOver ? 'none' : strayEffect(output);
    if (effect === 'none') return;
    if (effect === 'unknown' && frame) {
      this.stepAside();
      this.isDrawnOver = true;
      this.doubt();
      return;
    }
    this.forgetScreen();
    if (this.parts.can.mode === 'fullscreen') this.backlog.add(output, 'stdout');
    else {
      const bytes = this.takeStatic() + presenter.erase();
      if (bytes) this.parts.outputs.stdout.write(bytes);
    }
    presenter.skip(output);
    this.isOwed = !this.isCleared;
    // Later, so that a line written in pieces stays one line.
    queueMicrotask(() => this.catchUp());
  }

  /** A child is about to share the terminal, after which the frame cannot be completed without harm. */
  makeWayForChild(): void {
    this.redraw();
    this.stepAside();
  }

  /** The screen may have been written on, so the next frame that differs is drawn whole. */
  doubt(): void {
    if (this.frame && !this.isAway) this.isDoubted ??= rememberFrame(this.frame.buffer);
  }

  resized(): void {
    this.forgetScreen();
    this.presenter.resized();
    this.isOwed = !this.isCleared;
  }

  /** Draws the last frame if the screen lacks it, and asks for the origin if that is needed. */
  catchUp(): void {
    if (!this.isBusy && this.isOwed && this.frame) this.present(this.frame);
    else this.findOrigin();
  }

  /** Asks for the origin, if that is needed. */
  findOrigin(): void {
    if (!this.isBusy) this.send('');
  }

  /** Takes the reply to a cursor query. */
  locate(screenRow: number): void {
    this.origin.answered(screenRow);
    this.catchUp();
  }

  /** Takes a reply in which the terminal may say what it is. */
  identify(reply: string): void {
    const habits = habitsFromReply(reply);
    if (!habits || habits === this.habits) return;
    this.habits = habits;
    // The cursor may belong elsewhere now.
    this.redraw();
  }

  /** Without tracking nobody reads replies, and the origin is learnt again when it is next needed. */
  dropOrigin(): void {
    this.origin.abandon();
  }

  leave(): void {
    this.isAway = true;
    this.isOwed = true;
    this.forgetScreen();
    this.handBack(this.takeStatic() + this.presenter.erase());
    this.presenter.skip(undefined);
    this.origin.abandon();
  }

  comeBack(): void {
    this.isAway = false;
    if (this.parts.can.mode === 'inline')
      for (const { text, to } of this.backlog.take()) this.print(text, to);
  }

  close(restoreModes: () => void): void {
    const { can, outputs } = this.parts;
    if (!this.isAway) {
      if (this.frame && (this.isOwed || this.staticText)) this.present(this.frame);
      this.handBack(this.takeStatic() + this.presenter.finish());
    }
    this.isAway = true;
    this.alarm.set(Number.POSITIVE_INFINITY);
    restoreModes();
    if (this.staticText && can.mode === 'inline') this.backlog.add(this.staticText, 'stdout');
    for (const { text, to } of this.backlog.take()) outputs[to].write(withCarriageReturns(text));
  }

  private printAboveFrame(text: string, to: StreamName): void {
    const { stdout, stderr } = this.parts.outputs;
    const { presenter, frame } = this;
    this.forgetScreen();
    // A stalled stream is sent the text, which must not be lost, but no frames.
    const redraws = frame !== undefined && !stdout.isBackedUp;
    let bytes = this.takeStatic() + presenter.erase();
    if (to === 'stdout') bytes += withCarriageReturns(text);
    else {
      if (bytes) stdout.write(bytes);
      stderr.write(stderr.stream.isTTY ? withCarriageReturns(text) : text);
      bytes = '';
    }
    const isSameTerminal = to === 'stdout' || [stdout.stream, stderr.stream].every(isStandardStream);
    presenter.skip(isSameTerminal ? text : undefined);
    this.isOwed = !redraws;
    this.send(redraws ? bytes + this.draw(frame) : bytes);
  }

  /** After others have drawn, neither the cells nor the origin can be trusted. */
  private forgetScreen(): void {
    if (!this.isDoubted) return;
    this.isDoubted = undefined;
    this.isDrawnOver = false;
    this.presenter.distrust();
  }

  private takeStatic(): string {
    const text = this.staticText;
    this.staticText = '';
    return text && this.presenter.addStatic(text);
  }

  private draw(frame: Frame): string {
    this.isCleared = undefined;
    const start = this.parts.others.isEchoing() ? this.presenter.putCursorBack() : '';
    const bytes = this.presenter.draw(frame);
    this.alarm.set(this.presenter.redrawAt);
    return bytes && start + bytes;
  }

  private stepAside(): void {
    const bytes = this.presenter.stepAside();
    if (bytes) this.parts.outputs.stdout.write(bytes);
  }

  private redraw(): void {
    // What others drew stays until the frame changes.
    if (this.isDrawnOver || this.isCleared) return;
    this.forgetScreen();
    this.isOwed = true;
    this.catchUp();
  }

  private send(body: string): number {
    const { can, outputs } = this.parts;
    let bytes = body;
    if (can.hasModes && this.frame) bytes += this.showCursor(this.presenter.showsCursor);
    if (can.hasModes && bytes) bytes = BEGIN_FRAME + bytes + END_FRAME;
    bytes += this.askOrigin();
    if (bytes) outputs.stdout.write(bytes);
    return bytes.length;
  }

  private askOrigin(): string {
    const { presenter, origin } = this;
    const row = presenter instanceof InlinePresenter ? presenter.cursorRow : undefined;
    if (row === undefined || !origin.needsQuery) return '';
    const query = this.parts.askCursor();
    if (query) origin.asked(row);
    return query;
  }

  private showCursor(isShown: boolean): string {
    if (isShown === this.isCursorShown) return '';
    this.isCursorShown = isShown;
    return isShown ? SHOW_CURSOR : HIDE_CURSOR;
  }

  private handBack(body: string): void {
    const bytes = body + this.showCursor(true);
    if (bytes) this.parts.outputs.stdout.write(bytes);
  }
}
