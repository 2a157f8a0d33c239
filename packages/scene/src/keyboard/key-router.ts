import type { KeyInput } from '@inkpaw/input';
import type { ListenerCounts } from '../events/listener-counts.ts';
import { Propagation } from '../events/propagation.ts';
import type { LayoutBox } from '../layout/box.ts';
import { viewsAround } from '../layout/geometry.ts';
import type { Layers } from '../layout/layers.ts';
import { scrollByKey } from '../scroll/default-scrolling.ts';
import { overflows, type Scrolling } from '../scroll/scrolling.ts';
import { isShown } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { KeyboardEvent } from '../tree/keyboard-event.ts';
import type { Focus } from './focus.ts';

/** A `useKey` binding. */
export interface Shortcut {
  matches(key: KeyInput): boolean;
  run(event: KeyboardEvent): void;
  /** The layer that it was declared in, if any. */
  layer(): Element | undefined;
}

interface Stages {
  readonly root: Element;
  readonly layers: Layers;
  readonly scrolling: Scrolling;
  readonly listeners: ListenerCounts;
  readonly focus: Focus;
}

const CONTROL = /^[\0-\x1f\x7f]/;

/** Takes a key to the focused element, then to the shortcuts, then to what keys do by default. */
export class KeyRouter {
  readonly #shortcuts = new Set<Shortcut>();
  readonly #stages: Stages;
  readonly #matches: (binding: string, key: KeyInput) => boolean;

  constructor(stages: Stages, matches: (binding: string, key: KeyInput) => boolean) {
    this.#stages = stages;
    this.#matches = matches;
  }

  addShortcut(shortcut: Shortcut): () => void {
    this.#shortcuts.add(shortcut);
    return () => void this.#shortcuts.delete(shortcut);
  }

  /** Whether a key could do anything here. In a plain Ink app, only Tab and Escape can. */
  hasUseFor({ name }: KeyInput): boolean {
    const { listeners, scrolling } = this.#stages;
    if (listeners.wantsKeys || this.#shortcuts.size > 0) return true;
    return name === 'tab' || name === 'escape' || (name !== '' && scrolling.views.length > 0);
  }

  /** `isBroadcast` says that a `useInput` hears the key too, and may have its own use for arrows. */
  handle(key: KeyInput, isBroadcast: boolean): void {
    const { layers, root, focus, scrolling } = this.#stages;
    const focused = focus.element;
    const target = focused ?? layers.modal ?? root;
    const propagation = new Propagation();
    const fields = {
      type: 'keydown' as const,
      key: key.name,
      text: key.ctrl || key.alt || key.super || CONTROL.test(key.text) ? '' : key.text,
      ctrl: key.ctrl,
      alt: key.alt,
      shift: key.shift,
      super: key.super,
      repeat: key.action === 'repeat',
      matches: (...bindings: string[]) => bindings.some((binding) => this.#matches(binding, key)),
    };
    propagation.travel(target, (element, isCapture) => {
      const handler = isCapture ? element.props.onKeyDownCapture : element.props.onKeyDown;
      if (handler && layers.admits(element)) handler(propagation.eventFor(fields, target, element));
    });
    if (propagation.isPrevented) return;
    const taken = [...this.#shortcuts].filter(
      (shortcut) => layers.admits(shortcut.layer()) && shortcut.matches(key),
    );
    for (const shortcut of taken) shortcut.run(propagation.eventFor(fields, target, root));
    if (propagation.isPrevented) return;
    this.#moveFocus(key);
    if (taken.length > 0) return;
    if (focused) scrollByKey(scrolling, viewsAround(focused), key);
    else if (!isBroadcast || key.name.startsWith('page')) scrollByKey(scrolling, this.#firstView(), key);
  }

  #moveFocus({ name, shift, ctrl, alt }: KeyInput): void {
    const { focus, layers } = this.#stages;
    if (!focus.isEnabled || ctrl || alt) return;
    if (name === 'tab') focus.step(shift ? -1 : 1);
    else if (name === 'escape' && !layers.modal) focus.blur();
  }

  /** With nothing focused, keys scroll the first view, as they scroll a web page. */
  #firstView(): LayoutBox[] {
    const { scrolling, layers } = this.#stages;
    const view = scrolling.views.find(
      ({ element }) => isShown(element) && layers.admits(element) && overflows(element),
    );
    return view ? [view] : [];
  }
}
