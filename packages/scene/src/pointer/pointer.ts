import type { Clock, MouseInput } from '@inkpaw/input';
import type { Gesture, Recognizer } from '../events/gesture.ts';
import { Observers } from '../events/observers.ts';
import type { Focus } from '../keyboard/focus.ts';
import { viewsAround } from '../layout/geometry.ts';
import type { Layers } from '../layout/layers.ts';
import type { Layout } from '../layout/layout.ts';
import type { Painter } from '../paint/painter.ts';
import { scrollByWheel } from '../scroll/default-scrolling.ts';
import { grabScrollbar } from '../scroll/scrollbar.ts';
import type { Scrolling } from '../scroll/scrolling.ts';
import type { Selection } from '../selection/selection.ts';
import { closest, pathOf } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { PointerState } from '../tree/mouse-event.ts';
import { settingsOf } from '../tree/mouse-settings.ts';
import type { Cursor } from '../tree/props.ts';
import { AutoScroll } from './auto-scroll.ts';
import { ClickCounter, clickListenerOf, dispatchClick } from './click.ts';
import { dispatch } from './dispatch.ts';
import { recognizeDrag } from './drag.ts';
import { Drops } from './drop.ts';
import { Hover } from './hover.ts';
import { announceState, handlerNames } from './listener.ts';

/** A press this soon after the window gained focus is the one that raised it. */
const RAISE_MS = 50;

interface Press {
  readonly state: PointerState;
  readonly path: readonly Element[];
  recognize?: Recognizer;
  gesture?: Gesture;
}

interface Stages {
  readonly layout: Layout;
  readonly layers: Layers;
  readonly scrolling: Scrolling;
  readonly painter: Painter;
  readonly focus: Focus;
  readonly selection: Selection;
}

/** Routes mouse reports: it knows where the pointer is and who holds it, and leaves the rest to others. */
export class Pointer {
  readonly hover = new Hover();
  readonly drops = new Drops();
  /** Called when the pointer, or what is under it, may have moved. */
  readonly moves = new Observers();
  /** Called for each press with the topmost element there, even one that a modal layer shuts out. */
  readonly presses = new Observers<[state: PointerState, target: Element | undefined]>();
  /** Called for a wheel step that no handler heard and no view could follow. */
  readonly unusedWheels = new Observers();
  position: PointerState | undefined;
  readonly #stages: Stages;
  readonly #clock: Clock;
  readonly #flushState: () => void;
  readonly #clicks = new ClickCounter();
  readonly #autoScroll: AutoScroll;
  #press: Press | undefined;
  /** The button is down, but its press is spent: it raised the window, or its drag was cancelled. */
  #ignoresRelease = false;
  #raisedAt = -Infinity;

  /** `flushState` commits the state that handlers have set, so that the next event meets the tree it leads to. */
  constructor(stages: Stages, clock: Clock, flushState: () => void) {
    this.#stages = stages;
    this.#clock = clock;
    this.#flushState = flushState;
    this.#autoScroll = new AutoScroll(stages.scrolling, clock, () => this.#continueGesture());
  }

  /** The shape that the pointer should have. */
  get shape(): Cursor | undefined {
    const element = this.#press?.gesture?.owner ?? this.hover.path[0];
    const cursor = closest(element, (node) => node.props.cursor)?.props.cursor;
    return cursor === 'auto' ? undefined : cursor;
  }

  isPressed(element: Element): boolean {
    return this.#press?.path.includes(element) ?? false;
  }

  targetAt({ x, y }: PointerState): Element | undefined {
    const element = this.#stages.painter.elementAt(x, y);
    return this.#stages.layers.admits(element) && settingsOf(element).enabled ? element : undefined;
  }

  seeThrough(element: Element | undefined): void {
    this.#stages.painter.seeThrough(element);
  }

  /** Takes one report. `originRow` is the screen row on which the frame starts. */
  handle(report: MouseInput, originRow: number): void {
    const { button, deltaX, deltaY, shift, alt, ctrl, x: screenX, y: screenY } = report;
    if (Number.isNaN(screenX + screenY)) {
      if (report.action === 'release') this.#releaseNowhere();
      return;
    }
    const y = screenY - originRow;
    const state = {
      x: screenX,
      y,
      screenX,
      screenY,
      button,
      clickCount: 0,
      deltaX,
      deltaY,
      shift,
      alt,
      ctrl,
    };
    if (report.action === 'press' || (report.action === 'move' && button === 'none')) this.cancel();
    this.position = state;
    if (report.action === 'press') this.#down(state);
    else if (report.action === 'release') this.#up(state);
    else if (report.action === 'move') this.#move(state);
    else this.#wheel(state);
    this.moves.notify();
  }

  /** The terminal's window gained or lost focus. */
  setWindowFocus(isFocused: boolean): void {
    if (isFocused) this.#raisedAt = this.#clock.now();
    else this.cancel();
  }

  /** Ends the press without a click. Returns whether that cancelled a gesture. */
  cancel(): boolean {
    const press = this.#takePress();
    if (!press) return false;
    this.#ignoresRelease = true;
    press.gesture?.end(this.position ?? press.state, true);
    this.#flushState();
    return press.gesture !== undefined;
  }

  /** Cancels a gesture, if there is one, and returns whether there was. */
  cancelGesture(): boolean {
    return this.#press?.gesture !== undefined && this.cancel();
  }

  /** The terminal no longer reports the mouse, so nothing is hovered or held. */
  leave(): void {
    this.cancel();
    if (this.position) this.hover.moveTo(undefined, this.position);
    this.position = undefined;
  }

  /** Catches up with content that moved or left under a still pointer. Returns whether handlers ran. */
  refresh(originRow: number | undefined): boolean {
    if (!this.position) return false;
    if (originRow !== undefined && this.position.screenY - originRow !== this.position.y) {
      this.position = { ...this.position, y: this.position.screenY - originRow };
    }
    this.moves.notify();
    const gesture = this.#press?.gesture;
    if (gesture) return (!gesture.owner.isConnected || gesture.isAbandoned?.() === true) && this.cancel();
    return this.hover.moveTo(this.#hit(this.position), this.position) || !this.moves.isEmpty;
  }

  /** Rows that have scrolled off the top, and anything else outside the window, hit nothing. */
  #hit(state: PointerState): Element | undefined {
    return state.screenY < 0 || state.screenY >= this.#stages.layout.rows ? undefined : this.targetAt(state);
  }

  #enter(state: PointerState): Element | undefined {
    const target = this.#hit(state);
    this.hover.moveTo(target, state);
    return target;
  }

  #down(report: PointerState): void {
    const target = this.#enter(report);
    const settings = settingsOf(target);
    this.#ignoresRelease = this.#clock.now() - this.#raisedAt <= RAISE_MS && !settings.clickThrough;
    this.#raisedAt = -Infinity;
    if (this.#ignoresRelease) return;
    const state = this.#clicks.count(report, this.#clock.now(), settings.doubleClickMs);
    const press: Press = { state, path: pathOf(target) };
    this.#press = press;
    const topmost = this.#stages.painter.elementAt(state.x, state.y);
    this.presses.notify(state, topmost);
    if (!target) {
      if (state.button === 'right' && topmost) this.#pressAgainIfUncovered(report);
      return;
    }
    this.#keepUnderPointer(target, () => this.#dispatchPress(press, target));
  }

  #dispatchPress(press: Press, target: Element): void {
    const { focus, selection } = this.#stages;
    const { state } = press;
    announceState(press.path);
    const isLeft = state.button === 'left';
    const allowsDefault = dispatch('mousedown', state, target);
    if (allowsDefault) focus.focusAround(target);
    const [view] = viewsAround(target);
    const move = allowsDefault && isLeft && view?.element === target && grabScrollbar(view, state);
    if (move) press.gesture = { owner: target, move, end() {} };
    if (!press.gesture) press.recognize = recognizeDrag(press.path, state, this);
    if (allowsDefault && isLeft && !press.gesture && !press.recognize) {
      press.recognize = selection.press(target, state);
    }
    if (state.button !== 'right') return;
    this.#flushState();
    const menuTarget = press.path.find((element) => element.isConnected);
    if (menuTarget) dispatch('contextmenu', state, menuTarget);
  }

  /** A right click that closes a modal layer goes on to what it shut out, so that a menu moves in one click. */
  #pressAgainIfUncovered(report: PointerState): void {
    this.#flushState();
    if (!this.#hit(report)) return;
    this.#clicks.reset();
    this.#down(report);
  }

  #move(state: PointerState): void {
    const press = this.#press;
    if (press && !press.gesture) press.gesture = press.recognize?.(state);
    if (press?.gesture) {
      this.#clicks.reset();
      this.#continueGesture();
      return;
    }
    const target = this.#enter(state);
    if (target) dispatch('mousemove', state, target);
  }

  #continueGesture(): void {
    const gesture = this.#press?.gesture;
    if (!gesture || !this.position) return;
    gesture.move(this.position);
    this.#autoScroll.follow(gesture.viewsToScroll?.(this.position) ?? [], this.position);
  }

  #up(report: PointerState): void {
    const held = this.#press?.state;
    const isHeldButton = held !== undefined && (report.button === 'none' || report.button === held.button);
    const press = isHeldButton ? this.#takePress() : undefined;
    const state = press
      ? { ...report, button: press.state.button, clickCount: press.state.clickCount }
      : report;
    if (press?.gesture) {
      press.gesture.end(state, false);
      if (press.gesture.owner.isConnected) dispatch('mouseup', state, press.gesture.owner);
      return;
    }
    if (this.#press?.gesture) return;
    const target = this.#enter(state);
    const isSpent = this.#ignoresRelease;
    this.#ignoresRelease = false;
    if (!target || isSpent) return;
    this.#keepUnderPointer(target, () => dispatch('mouseup', state, target));
    const released = target.isConnected ? target : this.#hit(state);
    if (!press || !released) return;
    this.#keepUnderPointer(released, () => dispatchClick(press.path, released, state, this.#flushState));
  }

  /** Commits what a button's handlers change, so that what they expand grows away from the target. */
  #keepUnderPointer(target: Element, handle: () => void): void {
    this.#stages.scrolling.keepUnderPointer(target, clickListenerOf(target), () => {
      handle();
      this.#flushState();
    });
  }

  /** A release with no position ends a gesture where it last was, and clicks nothing. */
  #releaseNowhere(): void {
    if (this.#press?.gesture && this.position) this.#up({ ...this.position, button: 'none' });
    else this.#takePress();
  }

  #wheel(state: PointerState): void {
    const isHeld = this.#press?.gesture !== undefined;
    const target = isHeld ? this.#hit(state) : this.#enter(state);
    const isHeard = pathOf(target)
      .flatMap(handlerNames)
      .some((name) => name.startsWith('onWheel'));
    const hasScrolled =
      target &&
      dispatch('wheel', state, target) &&
      scrollByWheel(this.#stages.scrolling, viewsAround(target), state, settingsOf(target).wheelStep);
    if (isHeld) this.#continueGesture();
    else if (!isHeard && !hasScrolled) this.unusedWheels.notify();
  }

  #takePress(): Press | undefined {
    const press = this.#press;
    this.#press = undefined;
    this.#autoScroll.stop();
    if (press) announceState(press.path);
    return press;
  }
}
