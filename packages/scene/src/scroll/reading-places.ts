import { boxOf, type LayoutBox } from '../layout/box.ts';
import { viewportOf } from '../layout/geometry.ts';
import { blockOf } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import { displacement, findAnchors, outerRows, type Place } from './anchor.ts';
import { clickPlace } from './click-place.ts';

/** Whether a view starts at its end and stays there while the reader does. */
export const followsEnd = ({ props, children: [content] }: LayoutBox): boolean =>
  Boolean(props.stickToBottom) ||
  (content?.props.isUnbounded ? content.children[0] : content)?.props.flexDirection === 'column-reverse';

/** At the top of a chat, a low first row may be a date or "Loading…", under which older messages come. */
function readingPlace(view: LayoutBox): Place {
  const anchors = findAnchors(view);
  const header = view.scroll?.top ? undefined : outerRows(view).top;
  if (!header || header.height * 2 > viewportOf(view).height) return () => displacement(view, anchors);
  const { element, height } = header;
  const under = anchors.filter(({ seat }) => !element.contains(seat.box.element));
  return () =>
    (header.height === height ? displacement(view, under) : undefined) ?? displacement(view, anchors);
}

/**
 * Keeps what the reader sees on the same screen row when the content above it changes, as a browser's
 * scroll anchoring does: note where some visible boxes are, lay out, and scroll by as much as they moved.
 */
export class ReadingPlaces {
  readonly #views = new Set<LayoutBox>();
  readonly #places = new Map<LayoutBox, Place>();
  readonly #clicks = new Map<LayoutBox, Place | undefined>();
  #clicked: LayoutBox | undefined;
  #listener: Element | undefined;

  /** The views in which a place has been noted. */
  get keptIn(): Iterable<LayoutBox> {
    return this.#places.keys();
  }

  add(view: LayoutBox): void {
    if (view.props.scrollAxis !== 'x') this.#views.add(view);
  }

  remove(view: LayoutBox): void {
    this.#views.delete(view);
    this.forget(view);
  }

  hold(clicked?: Element, listener?: Element): void {
    this.#listener = listener;
    this.#clicked = clicked && boxOf(blockOf(clicked));
  }

  remember(isAtBottom: (view: LayoutBox) => boolean | undefined): void {
    for (const view of this.#views) {
      if (view.height === 0) continue;
      if (view.props.overflowAnchor === 'none' || (followsEnd(view) && isAtBottom(view))) continue;
      // At the very top a view stays there, unless it is a chat that loads older messages.
      if (view.scroll?.top || followsEnd(view)) this.#places.set(view, readingPlace(view));
    }
    const clicked = this.#clicked;
    for (let view = clicked?.id ? clicked.container : undefined; clicked && view; view = view.container) {
      if (this.#views.has(view)) this.#clicks.set(view, clickPlace(view, clicked, this.#listener));
    }
  }

  forget(view: LayoutBox): void {
    this.#places.delete(view);
    this.#clicks.delete(view);
  }

  /** Call after layout. A hidden view keeps its place until it shows again. */
  forgetShown(): void {
    if (this.#places.size > 0)
      for (const view of this.#places.keys()) if (view.height > 0) this.#places.delete(view);
    if (this.#clicks.size > 0) this.#clicks.clear();
  }

  /** How far to scroll a view after layout. `isAtEnd` says that it would rather go on showing its end. */
  displacementIn(view: LayoutBox, isAtEnd: boolean): number {
    return this.#clicks.get(view)?.() ?? (isAtEnd ? Infinity : (this.#places.get(view)?.() ?? 0));
  }
}
