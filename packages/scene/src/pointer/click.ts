import { closest } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { PointerState } from '../tree/mouse-event.ts';
import { dispatch } from './dispatch.ts';
import { handlerNames } from './listener.ts';

/** Counts presses of one button that follow each other quickly in one cell. */
export class ClickCounter {
  #last: PointerState | undefined;
  #time = 0;

  count(press: PointerState, now: number, doubleClickMs: number): PointerState {
    const last = this.#last;
    const continues =
      last?.button === press.button &&
      last.x === press.x &&
      last.y === press.y &&
      now - this.#time <= doubleClickMs;
    this.#last = { ...press, clickCount: continues ? last.clickCount + 1 : 1 };
    this.#time = now;
    return this.#last;
  }

  reset(): void {
    this.#last = undefined;
  }
}

/** The nearest element, from this one outwards, that listens for a click or for a part of one. */
export const clickListenerOf = (element: Element): Element | undefined =>
  closest(element, (outer) => handlerNames(outer).some((name) => /Click|MouseDown|MouseUp/.test(name)));

/** Clicks the nearest element that held both the press and the release, and is still there. */
export function dispatchClick(
  pressed: readonly Element[],
  released: Element,
  state: PointerState,
  flushState: () => void,
): void {
  const common = (): Element | undefined =>
    pressed.find((element) => element.isConnected && element.contains(released));
  const target = common();
  if (!target) return;
  dispatch(state.button === 'left' ? 'click' : 'auxclick', state, target);
  if (state.button !== 'left' || state.clickCount !== 2) return;
  flushState();
  if (target.isConnected) dispatch('doubleclick', state, target);
}
