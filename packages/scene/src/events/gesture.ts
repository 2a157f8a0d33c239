import type { LayoutBox } from '../layout/box.ts';
import type { Element } from '../tree/element.ts';
import type { PointerState } from '../tree/mouse-event.ts';

/** Something that holds the pointer until the button is released: a drag, a selection, a scrollbar. */
export interface Gesture {
  /** The gesture is cancelled when this leaves the scene. */
  readonly owner: Element;
  /** It is also cancelled when this says that whatever began it has stopped listening. */
  isAbandoned?(): boolean;
  move(state: PointerState): void;
  end(state: PointerState, cancelled: boolean): void;
  /** The views to scroll while the pointer rests on their edge, innermost first. */
  viewsToScroll?(state: PointerState): readonly LayoutBox[];
}

/** Decides, at each move after a press, whether a gesture has begun. */
export type Recognizer = (state: PointerState) => Gesture | undefined;
