import { intersect } from '@inkpaw/cells';
import type { KeyInput } from '@inkpaw/input';
import type { ListenerCounts } from '../events/listener-counts.ts';
import { Propagation } from '../events/propagation.ts';
import type { LayoutBox } from '../layout/box.ts';
import { clientRect, shownViewport, viewsAround } from '../layout/geometry.ts';
import type { Layers } from '../layout/layers.ts';
import { scrollByKey } from '../scroll/default-scrolling.ts';
import { overflows, type Scrolling } from '../scroll/scrolling.ts';
import { isShown } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { KeyboardEvent } from '../tree/keyboard-event.ts';
import type { Focus } from './focus.ts';
import { type ShortcutHost, ShortcutMatcher } from './shortcuts.ts';

interface Stages {
  readonly root: Element;
  readonly layers: Layers;
  readonly scrolling: Scrolling;
  readonly listeners: ListenerCounts;
  readonly focus: Focus;
}

const CONTROL = /^[\0-\x1f\x7f]/;

/** Whether a view around the element has scrolled all of it out of sight. */
function isOutOfView(element: Element): boolean {
  const rect = clientRect(element);
  return viewsAround(element).some((view) => {
    const { width, height } = intersect(rect, shownViewport(view));
    return view.element !== element && (width <= 0 || height <= 0);
  });
}

/** Takes a key to the focused element, then to the shortcuts, then to what keys do by default. */
export class KeyRouter {
  readonly #stages: Stages;
  readonly #host: ShortcutHost;
  readonly #shortcuts: ShortcutMatcher;

  constructor(stages: Stages, host: ShortcutHost) {
    this.#stages = stages;
    this.#host = host;
    this.#shortcuts = new ShortcutMatcher(host);
  }

  /** Whether a key could do anything here. In a plain Ink app, only Tab and Escape can. */
  hasUseFor({ name }: KeyInput): boolean {
    const { listeners, scrolling } = this.#stages;
    if (listeners.wantsKeys || this.#host.active().length > 0) return true;
    return name === 'tab' || name === 'escape' || (name !== '' && scrolling.views.length > 0);
  }

  /** Forgets the keys of a sequence that has begun. */
  cancelSequence(): void {
    this.#shortcuts.cancel();
  }

  /** Gives a key to the sequence that has begun, if any, before a field can type it. Returns whether it was used. */
  continueSequence(key: KeyInput): boolean {
    const shortcuts = this.#shortcuts;
    if (!shortcuts.isWaiting) return false;
    if (shortcuts.accepts(key)) shortcuts.press(key, this.#shortcutEvent(key, new Propagation()));
    else if (key.name === 'escape') shortcuts.cancel();
    else {
      this.#host.act(() => shortcuts.flush());
      return false;
    }
    return true;
  }

  /** `isBroadcast` says that a `useInput` hears the key too, and may have its own use for arrows. */
  handle(key: KeyInput, isBroadcast: boolean): void {
    const focused = this.#stages.focus.element;
    const propagation = new Propagation();
    this.#dispatch(key, propagation);
    if (propagation.isPrevented) return;
    const isShortcut = this.#shortcuts.accepts(key);
    if (isShortcut) this.#shortcuts.press(key, this.#shortcutEvent(key, propagation));
    if (propagation.isPrevented || (isShortcut && this.#shortcuts.isWaiting)) return;
    this.#moveFocus(key);
    if (!isShortcut) scrollByKey(this.#stages.scrolling, this.#viewsFor(key, focused, isBroadcast), key);
  }

  get #target(): Element {
    const { focus, layers, root } = this.#stages;
    return focus.element ?? layers.modal ?? root;
  }

  #fieldsOf(key: KeyInput) {
    return {
      type: 'keydown' as const,
      key: key.name,
      text: key.ctrl || key.alt || key.super || CONTROL.test(key.text) ? '' : key.text,
      ctrl: key.ctrl,
      alt: key.alt,
      shift: key.shift,
      super: key.super,
      repeat: key.action === 'repeat',
      matches: (...bindings: string[]) => bindings.some((binding) => this.#host.matches(binding, key)),
    };
  }

  #shortcutEvent(key: KeyInput, propagation: Propagation): KeyboardEvent {
    return propagation.eventFor(this.#fieldsOf(key), this.#target, this.#stages.root);
  }

  #dispatch(key: KeyInput, propagation: Propagation): void {
    const { layers, focus } = this.#stages;
    const target = this.#target;
    const fields = this.#fieldsOf(key);
    propagation.travel(target, (element, isCapture) => {
      const handler = isCapture ? element.props.onKeyDownCapture : element.props.onKeyDown;
      if (!handler || !layers.admits(element)) return;
      const wasUsed = propagation.isPrevented;
      handler(propagation.eventFor(fields, target, element));
      // As in a browser, typing in a field that the wheel has left behind brings it back.
      const isUsedByFocus = !wasUsed && propagation.isPrevented && element === focus.element;
      if (isUsedByFocus && isOutOfView(element)) element.scrollIntoView();
    });
  }

  #moveFocus({ name, shift, ctrl, alt }: KeyInput): void {
    const { focus, layers } = this.#stages;
    if (!focus.isEnabled || ctrl || alt) return;
    if (name === 'tab') focus.step(shift ? -1 : 1);
    else if (name === 'escape' && !layers.modal) focus.drop();
  }

  /**
   * The views that a key may scroll: those around the focus. With nothing focused it scrolls the first view, as
   * on a web page. So do Page Up and Down where nothing around the focus scrolls, as from a chat's prompt.
   */
  #viewsFor(key: KeyInput, focused: Element | undefined, isBroadcast: boolean): LayoutBox[] {
    const { scrolling, layers } = this.#stages;
    const around = viewsAround(focused).filter(({ element }) => overflows(element));
    if (around.length > 0 || (!key.name.startsWith('page') && (focused || isBroadcast))) return around;
    const first = scrolling.views.find(
      ({ element }) =>
        isShown(element) && layers.admits(element) && overflows(element) && !focused?.contains(element),
    );
    return first ? [first] : [];
  }
}
