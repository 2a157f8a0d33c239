import { pathOf } from '../tree/ancestry.ts';
import type { PropagatingEvent } from '../tree/dom.ts';
import type { Element } from '../tree/element.ts';

/** The state of one event's dispatch, which every copy of the event that a handler gets shares. */
export class Propagation {
  isStopped = false;
  isPrevented = false;

  /** `fields` as the event that one element's handlers get. It stays valid after they return. */
  eventFor<Fields extends object>(
    fields: Fields,
    target: Element,
    currentTarget: Element,
  ): Fields & PropagatingEvent {
    const propagation = this;
    return {
      ...fields,
      target,
      currentTarget,
      get defaultPrevented(): boolean {
        return propagation.isPrevented;
      },
      stopPropagation(): void {
        propagation.isStopped = true;
      },
      preventDefault(): void {
        propagation.isPrevented = true;
      },
    };
  }

  /** Visits the path down to the target in the capture phase, then back up, until a handler stops it. */
  travel(target: Element, visit: (element: Element, isCapture: boolean) => void): void {
    const path = pathOf(target);
    for (const element of path.toReversed()) if (!this.isStopped) visit(element, true);
    for (const element of path) if (!this.isStopped) visit(element, false);
  }
}
