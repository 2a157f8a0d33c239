import { pathOf } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { PointerState } from '../tree/mouse-event.ts';
import { deliver } from './dispatch.ts';
import { announceState } from './listener.ts';

/** The elements under the pointer, and the enter and leave events between one set and the next. */
export class Hover {
  /** Innermost first. */
  path: readonly Element[] = [];

  /** Returns whether anything was entered or left. */
  moveTo(target: Element | undefined, state: PointerState): boolean {
    const previous = this.path;
    if (target === previous[0]) return false;
    const path = pathOf(target);
    this.path = path;
    const left = previous.filter((element) => element.isConnected && !path.includes(element));
    const entered = path.filter((element) => !previous.includes(element)).reverse();
    const still = { ...state, clickCount: 0, deltaX: 0, deltaY: 0 };
    for (const element of left) deliver('mouseleave', still, element);
    for (const element of entered) deliver('mouseenter', still, element);
    announceState(left);
    announceState(entered);
    return true;
  }
}
