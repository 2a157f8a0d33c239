import type { KeyInput } from '@inkpaw/input';
import type { Scene } from '../scene.ts';
import { scrollByKey } from '../scroll/default-scrolling.ts';
import { viewsAround } from '../scroll/reveal.ts';
import { isShown } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import { Propagation } from '../tree/propagation.ts';
import type { KeyboardEvent } from './event.ts';
import type { Focus } from './focus.ts';

/** A `useKey` binding. */
export interface Shortcut {
  matches(key: KeyInput): boolean;
  run(event: KeyboardEvent): void;
  /** The layer that it was declared in, if any. */
  layer(): Element | undefined;
}

const CONTROL = /^[\0-\x1f\x7f]/;

/** Takes a key to the focused element, then to the shortcuts, then to what keys do by default. */
export class KeyRouter {
  readonly shortcuts = new Set<Shortcut>();
  readonly #scene: Scene;
  readonly #focus: Focus;
  readonly #matches: (binding: string, key: KeyInput) => boolean;

  constructor(scene: Scene, focus: Focus, matches: (binding: string, key: KeyInput) => boolean) {
    this.#scene = scene;
    this.#focus = focus;
    this.#matches = matches;
  }

  /** Whether a key could do anything here. In a plain Ink app, only Tab and Escape can. */
  hasUseFor({ name }: KeyInput): boolean {
    const { demand, scrollViews } = this.#scene;
    if (demand.wantsKeys || this.shortcuts.size > 0) return true;
    return name === 'tab' || name === 'escape' || (name !== '' && scrollViews.size > 0);
  }

  /** `isBroadcast` says that a `useInput` hears the key too, and may have its own use for arrows. */
  handle(key: KeyInput, isBroadcast: boolean): void {
    const { layers, root } = this.#scene;
    const focused = this.#focus.element;
    const target = focused ?? layers.modal ?? root;
    const journey = new Propagation();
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
    journey.travel(target, (element, isCapture) => {
      const handler = isCapture ? element.props.onKeyDownCapture : element.props.onKeyDown;
      if (handler && layers.admits(element)) handler(journey.eventFor(fields, target, element));
    });
    if (journey.isPrevented) return;
    const taken = [...this.shortcuts].filter(
      (shortcut) => layers.admits(shortcut.layer()) && shortcut.matches(key),
    );
    for (const shortcut of taken) shortcut.run(journey.eventFor(fields, target, root));
    if (journey.isPrevented) return;
    this.#moveFocus(key);
    if (taken.length > 0) return;
    if (focused) scrollByKey(viewsAround(focused), key);
    else if (!isBroadcast || key.name.startsWith('page')) scrollByKey(this.#firstView(), key);
  }

  #moveFocus({ name, shift, ctrl, alt }: KeyInput): void {
    if (!this.#focus.isEnabled || ctrl || alt) return;
    if (name === 'tab') this.#focus.step(shift ? -1 : 1);
    else if (name === 'escape' && !this.#scene.layers.modal) this.#focus.blur();
  }

  /** With nothing focused, keys scroll the first view, as they scroll a web page. */
  #firstView(): Element[] {
    const { scrollViews, layers } = this.#scene;
    const overflows = (view: Element): boolean =>
      view.scrollHeight > view.clientHeight || view.scrollWidth > view.clientWidth;
    return [...scrollViews]
      .filter((view) => isShown(view) && layers.admits(view) && overflows(view))
      .slice(0, 1);
  }
}
