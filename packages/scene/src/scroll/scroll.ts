import { insetOf, viewportOf } from '../layout/geometry.ts';
import type { Element } from '../tree/element.ts';

export interface ScrollState {
  left: number;
  top: number;
  /** Whether the reader is at the end, which `stickToBottom` then keeps in view. */
  isAtBottom: boolean;
  /** The limit when the scrollbars were last painted, since it sizes their thumbs. */
  limit: { readonly left: number; readonly top: number };
  hasVerticalBar: boolean;
  hasHorizontalBar: boolean;
  /** Whether it holds the keyboard's focus, which its scrollbars show. */
  isFocused: boolean;
}

export const createScrollState = (): ScrollState => ({
  left: 0,
  top: 0,
  isAtBottom: true,
  limit: { left: 0, top: 0 },
  hasVerticalBar: false,
  hasHorizontalBar: false,
  isFocused: false,
});

/** The size of the content, and never less than the viewport's. */
export function scrollSize(element: Element): { width: number; height: number } {
  const viewport = viewportOf(element);
  return {
    width: Math.max(viewport.width, element.contentRight - insetOf(element, 'Left')),
    height: Math.max(viewport.height, element.contentBottom - insetOf(element, 'Top')),
  };
}

/** The farthest that a view can scroll. */
export function scrollLimit(view: Element): { left: number; top: number } {
  const size = scrollSize(view);
  const viewport = viewportOf(view);
  const { scrollAxis } = view.props;
  return {
    left: scrollAxis === 'y' ? 0 : size.width - viewport.width,
    top: scrollAxis === 'x' ? 0 : size.height - viewport.height,
  };
}

/** Whether a view can scroll a different distance than when it was last settled. */
export function hasNewLimit(view: Element): boolean {
  const { left, top } = scrollLimit(view);
  return left !== view.scroll?.limit.left || top !== view.scroll.limit.top;
}

const clamp = (value: number, most: number): number => Math.max(0, Math.min(most, Math.round(value) || 0));

/** Scrolls as near to a position as the content allows, and returns whether the view moved. */
export function scrollElement(view: Element, left: number, top: number): boolean {
  const { scroll, scene } = view;
  if (!scroll || !view.id) return false;
  const limit = scrollLimit(view);
  const next = { left: clamp(left, limit.left), top: clamp(top, limit.top) };
  scroll.isAtBottom = next.top === limit.top;
  if (next.left === scroll.left && next.top === scroll.top) return false;
  scroll.left = next.left;
  scroll.top = next.top;
  scene.damage.addElement(view);
  scene.scrolled.add(view);
  scene.options.onChange();
  return true;
}

/** Keeps a view's position valid, or at the end, after its content or its size changed. */
export function settleScroll(view: Element): void {
  const { scroll } = view;
  if (!scroll || view.height === 0) return;
  if (hasNewLimit(view)) {
    view.scene.damage.addElement(view);
    scroll.limit = scrollLimit(view);
  }
  scrollElement(view, scroll.left, view.props.stickToBottom && scroll.isAtBottom ? Infinity : scroll.top);
}
