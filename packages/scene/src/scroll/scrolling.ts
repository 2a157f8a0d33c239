import { boxOf, type LayoutBox } from '../layout/box.ts';
import { scrollLimit } from '../layout/geometry.ts';
import type { Layout } from '../layout/layout.ts';
import type { Element } from '../tree/element.ts';
import { layoutWithScrollbars } from './fit-scrollbars.ts';
import { Shrinking } from './shrinking.ts';

interface ViewState {
  /** Whether the reader is at the end, which `stickToBottom` then keeps in view. */
  isAtBottom: boolean;
  /** The limit when the scrollbars were last painted, since it sizes their thumbs. */
  limit: { readonly left: number; readonly top: number };
}

const clamp = (value: number, most: number): number => Math.max(0, Math.min(most, Math.round(value) || 0));

/** Whether an element is a view with anywhere to scroll. */
export function overflows(element: Element): boolean {
  const view = boxOf(element);
  return view !== undefined && Object.values(scrollLimit(view)).some(Boolean);
}

/**
 * The scroll views of a scene. A view is a window onto content that is laid out once, at its full length.
 * Scrolling changes only the offset at which the painter draws it, so it runs neither Yoga nor React.
 *
 *     content    view
 *     ┌ a ┐                ─┐ scroll.top = 2
 *     │ b │                ─┘
 *     │ c │ ───► │ c  │
 *     │ d │      │ d ┃│    the scrollbar takes a column, which can wrap the content anew
 *     └ e ┘                the limit is 3: the content's height less the view's
 */
export class Scrolling {
  readonly #layout: Layout;
  readonly #shrinking: Shrinking;
  readonly #views = new Map<LayoutBox, ViewState>();
  readonly #scrolled = new Set<LayoutBox>();

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#shrinking = new Shrinking(layout);
  }

  /** In the order they were mounted. */
  get views(): LayoutBox[] {
    return [...this.#views.keys()];
  }

  add(view: LayoutBox): void {
    this.#views.set(view, { isAtBottom: true, limit: { left: 0, top: 0 } });
  }

  remove(view: LayoutBox): void {
    this.#views.delete(view);
    this.#scrolled.delete(view);
  }

  /** The views that have moved since the last call, whose `onScroll` is due. */
  takeScrolled(): LayoutBox[] {
    const views = [...this.#scrolled];
    if (views.length > 0) this.#scrolled.clear();
    return views;
  }

  /** Runs layout if anything has changed, and keeps each view's scrollbars and position right. */
  update(): void {
    if (!this.#layout.isDirty) return;
    this.#shrinking.update(this.views);
    for (const view of layoutWithScrollbars(this.#layout)) this.#keepInRange(view);
  }

  /** Scrolls as near to a position as the content allows, and returns whether the view moved. */
  scrollTo(view: LayoutBox, left: number | undefined, top: number | undefined): boolean {
    const state = this.#views.get(view);
    const { scroll } = view;
    if (!state || !scroll) return false;
    const limit = scrollLimit(view);
    const next = { left: clamp(left ?? scroll.left, limit.left), top: clamp(top ?? scroll.top, limit.top) };
    state.isAtBottom = next.top === limit.top;
    if (next.left === scroll.left && next.top === scroll.top) return false;
    this.#layout.setScroll(view, { ...scroll, ...next });
    this.#scrolled.add(view);
    this.#layout.options.onChange();
    return true;
  }

  scrollBy(view: LayoutBox, left: number, top: number): boolean {
    return view.scroll !== undefined && this.scrollTo(view, view.scroll.left + left, view.scroll.top + top);
  }

  /** Keeps a view's position valid, or at the end, after its content or its size changed. */
  #keepInRange(view: LayoutBox): void {
    const state = this.#views.get(view);
    if (!state || view.height === 0) return;
    const limit = scrollLimit(view);
    if (limit.left !== state.limit.left || limit.top !== state.limit.top) this.#layout.damage.addBox(view);
    state.limit = limit;
    this.scrollTo(view, undefined, view.props.stickToBottom && state.isAtBottom ? Infinity : undefined);
  }
}
