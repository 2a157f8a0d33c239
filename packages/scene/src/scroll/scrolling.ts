import { boxOf, type LayoutBox } from '../layout/box.ts';
import { scrollLimit } from '../layout/geometry.ts';
import type { Layout } from '../layout/layout.ts';
import type { Item } from '../layout/stack/item.ts';
import type { Stack } from '../layout/stack/stack.ts';
import { viewOver, visibleRows } from '../layout/stack/stacks.ts';
import type { Element } from '../tree/element.ts';
import { layoutWithScrollbars } from './fit-scrollbars.ts';
import { followsEnd, ReadingPlaces } from './reading-places.ts';
import { Shrinking } from './shrinking.ts';

/** Which children of a stack in a view can no longer wait for their layout. */
type Needed = (stack: Stack, view: LayoutBox) => readonly Item[];

const deferredInView: Needed = (stack, view) => stack.deferredOn(...visibleRows(stack.column, view));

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
  /** For each view, whether the reader is at its end, which `stickToBottom` then keeps in view. */
  readonly #isAtBottom = new Map<LayoutBox, boolean>();
  readonly #places = new ReadingPlaces();
  readonly #scrolled = new Set<LayoutBox>();

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#shrinking = new Shrinking(layout);
  }

  /** In the order they were mounted. */
  get views(): LayoutBox[] {
    return [...this.#isAtBottom.keys()];
  }

  add(view: LayoutBox): void {
    this.#isAtBottom.set(view, true);
    this.#shrinking.invalidate(view);
    this.#places.add(view);
  }

  remove(view: LayoutBox): void {
    this.#isAtBottom.delete(view);
    this.#scrolled.delete(view);
    this.#shrinking.invalidate(view);
    this.#places.remove(view);
  }

  /** The views that have moved since the last call, whose `onScroll` is due. */
  takeScrolled(): LayoutBox[] {
    const views = [...this.#scrolled];
    if (views.length > 0) this.#scrolled.clear();
    return views;
  }

  /** Call after the layout props of a box have changed. */
  restyle(box: LayoutBox): void {
    this.#shrinking.restyle(box);
    if (box.scroll) this.#places.add(box);
  }

  /** Call before anything changes that layout reads. */
  rememberPlaces(): void {
    if (!this.#layout.isDirty) this.#places.remember((view) => this.#isAtBottom.get(view));
  }

  /** Runs a click's handlers, the first of which is on `listener`. What they expand at once grows away from `clicked`. */
  keepUnderPointer(clicked: Element, listener: Element | undefined, handle: () => void): void {
    this.#places.hold(clicked, listener);
    try {
      handle();
    } finally {
      this.#places.hold();
    }
  }

  /** Runs layout if anything has changed, and keeps each view's scrollbars and position right. */
  update(): void {
    if (this.#layout.isDirty) this.#layOut('change');
    // Repeats because children that were estimated may be shorter, which brings more of them into view.
    while (this.#require(deferredInView)) this.#layOut('look');
  }

  /** Lays out what was left for later, as far as a box's size and the places of its children depend on it. */
  makeExact(box: LayoutBox | undefined): void {
    const needed: Needed = (stack, view) =>
      box && view.element.contains(box.element) ? stack.deferredFor(box) : [];
    if (!this.#require(needed)) return;
    this.#layOut('question');
    this.#layout.options.onChange();
  }

  /** Scrolls as near to a position as the content allows, and returns whether the view moved. */
  scrollTo(view: LayoutBox, left: number | undefined, top: number | undefined): boolean {
    // Either end is known without the rows between.
    if (top !== undefined && top > 0 && top < Infinity) this.makeExact(view);
    return this.#scroll(view, left, top);
  }

  scrollBy(view: LayoutBox, left: number, top: number): boolean {
    return view.scroll !== undefined && this.#scroll(view, view.scroll.left + left, view.scroll.top + top);
  }

  #scroll(view: LayoutBox, left: number | undefined, top: number | undefined): boolean {
    this.#places.forget(view);
    const hasMoved = this.#move(view, left, top);
    if (hasMoved && !this.#layout.isDirty) this.update();
    return hasMoved;
  }

  #move(view: LayoutBox, left: number | undefined, top: number | undefined): boolean {
    const { scroll } = view;
    if (!scroll || !this.#isAtBottom.has(view)) return false;
    const limit = scrollLimit(view);
    const next = { left: clamp(left ?? scroll.left, limit.left), top: clamp(top ?? scroll.top, limit.top) };
    this.#isAtBottom.set(view, next.top === limit.top);
    const hasMoved = next.left !== scroll.left || next.top !== scroll.top;
    if (hasMoved || limit.left !== scroll.limit.left || limit.top !== scroll.limit.top)
      this.#layout.setScroll(view, { ...scroll, ...next, limit });
    if (!hasMoved) return false;
    this.#scrolled.add(view);
    this.#layout.options.onChange();
    return true;
  }

  /** Has some children of each estimated column laid out, and returns whether there were any. */
  #require(needed: Needed): boolean {
    const { estimated } = this.#layout.stacks;
    if (estimated.length === 0) return false;
    const due = estimated.flatMap((stack) => {
      const view = viewOver(stack.column);
      const items = view ? needed(stack, view) : stack.deferredFor(stack.column);
      return items.length > 0 ? [{ stack, items }] : [];
    });
    if (due.length > 0) this.rememberPlaces();
    for (const { stack, items } of due) {
      stack.require(items);
      this.#layout.reflow(stack.column);
    }
    return due.length > 0;
  }

  /** A look or a question changes only estimates, so any view at its end stays there. A question allows no new ones. */
  #layOut(cause: 'change' | 'look' | 'question'): void {
    this.#shrinking.update();
    const views = layoutWithScrollbars(this.#layout, cause !== 'question');
    // Words can move from one box to another with no change of layout.
    for (const view of this.#places.keptIn) views.add(view);
    for (const view of views) {
      if (!view.scroll || view.height === 0) continue;
      const staysAtEnd = followsEnd(view) || (cause !== 'change' && view.scroll.top > 0);
      const isAtEnd = staysAtEnd && this.#isAtBottom.get(view) === true;
      this.#move(view, undefined, view.scroll.top + this.#places.displacementIn(view, isAtEnd));
    }
    this.#places.forgetShown();
  }
}
