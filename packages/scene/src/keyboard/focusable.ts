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

const isZero = (size: number | string | undefined): boolean => size === 0 || size === '0%';

/** Whether a box clips its content and has been given no size. One that layout has squeezed does not count. */
function isFolded({ props }: Element): boolean {
  const { width, maxWidth, height, maxHeight, overflow, overflowX = overflow, overflowY = overflow } = props;
  if (props.flexGrow) return false;
  const clips = (axis: typeof overflow): boolean => axis === 'hidden' || props.scrollAxis !== undefined;
  return (
    (clips(overflowX) && (isZero(width) || isZero(maxWidth)) && !props.minWidth) ||
    (clips(overflowY) && (isZero(height) || isZero(maxHeight)) && !props.minHeight)
  );
}

/** Whether a box around the element hides or disables what it holds. A layer inside such a box is free of it. */
function isShutAway(element: Element): boolean {
  const shuts = (node: Element): boolean =>
    node.props.opacity === 0 ||
    (node !== element && (isFolded(node) || node.props['aria-state']?.disabled === true));
  const box = closest(element, (node) => node.props.isLayer || shuts(node));
  return box !== undefined && shuts(box);
}

/** Whether it is neither disabled nor hidden. */
export function isAvailable(entry: Focusable): boolean {
  if (!entry.isActive || !hasElement(entry)) return entry.isActive;
  const element = entry.element();
  return element !== undefined && isShown(element) && !isShutAway(element);
}
