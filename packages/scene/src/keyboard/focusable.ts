import { closest, isShown } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';

/** One place that the focus can be. */
export interface Focusable {
  readonly id: string;
  readonly autoFocus: boolean;
  readonly isActive: boolean;
  /** A scroll view takes the focus only to be scrolled by keys: when it overflows and holds no focusable. */
  readonly isScrollView?: boolean;
  /** It was given a ref, even if that points at nothing now. */
  readonly hasRef?: boolean;
  /** Escape, and a press on a scroll view, leave the focus with it. It also takes a focus whose holder has gone. */
  readonly keepsFocus?: boolean;
  /** The element it is tied to, if any. */
  element(): Element | undefined;
  /** The layer that it was declared in, if any. */
  layer(): Element | undefined;
}

/** Whether it follows the web's rules. One that is tied to no element follows Ink's. */
export const hasElement = (entry: Focusable): boolean => Boolean(entry.hasRef || entry.isScrollView);

/** Whether a box clips its content and has been given no size. One that layout has squeezed does not count. */
function isFolded({ props }: Element): boolean {
  const { width, maxWidth, height, maxHeight, overflow, overflowX = overflow, overflowY = overflow } = props;
  return (
    (overflowX === 'hidden' && (width === 0 || maxWidth === 0) && !props.flexGrow && !props.minWidth) ||
    (overflowY === 'hidden' && (height === 0 || maxHeight === 0) && !props.flexGrow && !props.minHeight)
  );
}

/** No box clips a layer inside it. */
function isFoldedAway(element: Element): boolean {
  const box = element.props.isLayer
    ? undefined
    : closest(element.parentNode, (node) => node.props.isLayer || isFolded(node));
  return box !== undefined && isFolded(box);
}

/** Whether it is neither disabled nor hidden. */
export function isAvailable(entry: Focusable): boolean {
  if (!entry.isActive || !hasElement(entry)) return entry.isActive;
  const element = entry.element();
  return element !== undefined && isShown(element) && !isFoldedAway(element);
}
