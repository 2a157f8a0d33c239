import type { MouseButton } from '@inkpaw/input';
import type { PropagatingEvent } from './dom.ts';

/** What a mouse handler gets. Positions are 0-based cells. */
export interface MouseEvent extends PropagatingEvent {
  readonly type:
    | 'click'
    | 'auxclick'
    | 'doubleclick'
    | 'contextmenu'
    | 'mousedown'
    | 'mouseup'
    | 'mousemove'
    | 'mouseenter'
    | 'mouseleave'
    | 'wheel';
  /** From the left of the app's live region. */
  readonly x: number;
  /** From the top of the app's live region. */
  readonly y: number;
  /** From the left of `currentTarget`, as it is shown. */
  readonly localX: number;
  /** From the top of `currentTarget`, as it is shown. */
  readonly localY: number;
  /** On the terminal. */
  readonly screenX: number;
  /** On the terminal. */
  readonly screenY: number;
  readonly button: MouseButton;
  /** 1 for a single press or click, 2 for a double, and so on; 0 for moves and the wheel. */
  readonly clickCount: number;
  /** Wheel steps to the right. */
  readonly deltaX: number;
  /** Wheel steps down. */
  readonly deltaY: number;
  readonly shift: boolean;
  readonly alt: boolean;
  readonly ctrl: boolean;
  /** On a `Canvas`, the id of the region under the pointer. */
  readonly regionId: string | undefined;
}

/** Where the pointer was and what it did, before that is given to any element. */
export type PointerState = Omit<
  MouseEvent,
  keyof PropagatingEvent | 'type' | 'localX' | 'localY' | 'regionId'
>;

export type MouseHandler = (event: MouseEvent) => void;

interface BubblingHandlers {
  /** The left button was pressed and released on it. */
  readonly onClick?: MouseHandler;
  /** Any other button was pressed and released on it. */
  readonly onAuxClick?: MouseHandler;
  /** Follows the second `onClick` of a double click. */
  readonly onDoubleClick?: MouseHandler;
  /** The right button was pressed on it. */
  readonly onContextMenu?: MouseHandler;
  readonly onMouseDown?: MouseHandler;
  readonly onMouseUp?: MouseHandler;
  readonly onMouseMove?: MouseHandler;
  readonly onWheel?: MouseHandler;
}

type CapturingHandlers = { readonly [Name in keyof BubblingHandlers as `${Name}Capture`]?: MouseHandler };

/** The mouse handlers of an element. A `…Capture` twin runs on the way down to the target. */
export interface MouseHandlers extends BubblingHandlers, CapturingHandlers {
  /** The pointer came over it or anything inside it. Does not bubble. */
  readonly onMouseEnter?: MouseHandler;
  /** The pointer left it and everything inside it. Does not bubble. */
  readonly onMouseLeave?: MouseHandler;
}

/** The handlers for each type of event: when it bubbles, then when it is captured. */
export const HANDLER_NAMES: Record<MouseEvent['type'], readonly (keyof MouseHandlers)[]> = {
  click: ['onClick', 'onClickCapture'],
  auxclick: ['onAuxClick', 'onAuxClickCapture'],
  doubleclick: ['onDoubleClick', 'onDoubleClickCapture'],
  contextmenu: ['onContextMenu', 'onContextMenuCapture'],
  mousedown: ['onMouseDown', 'onMouseDownCapture'],
  mouseup: ['onMouseUp', 'onMouseUpCapture'],
  mousemove: ['onMouseMove', 'onMouseMoveCapture'],
  mouseenter: ['onMouseEnter'],
  mouseleave: ['onMouseLeave'],
  wheel: ['onWheel', 'onWheelCapture'],
};
