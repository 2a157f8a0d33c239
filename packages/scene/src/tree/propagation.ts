import { pathOf } from './ancestry.ts';
import type { DOMElement } from './dom.ts';
import type { Element } from './element.ts';

/** What mouse and key events share, as in the DOM. */
export interface PropagatingEvent {
  /** The innermost element that the event is for. */
  readonly target: DOMElement;
  /** The element whose handler is running. */
  readonly currentTarget: DOMElement;
  readonly defaultPrevented: boolean;
  /** Keeps the event from the elements that would get it next. */
  stopPropagation(): void;
  /** Cancels what inkpaw would do: focusing, scrolling and selecting, and for a key `useKey` too. */
  preventDefault(): void;
}

/** One event's journey, which every copy of the event that a handler gets shares. */
export class Propagation {
  isStopped = false;
  isPrevented = false;

  /** `fields` as the event that one element's handlers get. It stays valid after they return. */
  eventFor<Fields extends object>(
    fields: Fields,
    target: Element,
    currentTarget: Element,
  ): Fields & PropagatingEvent {
    const journey = this;
    return {
      ...fields,
      target,
      currentTarget,
      get defaultPrevented(): boolean {
        return journey.isPrevented;
      },
      stopPropagation(): void {
        journey.isStopped = true;
      },
      preventDefault(): void {
        journey.isPrevented = true;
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
