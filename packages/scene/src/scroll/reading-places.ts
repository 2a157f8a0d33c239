import { boxOf, type LayoutBox } from '../layout/box.ts';
import { blockOf } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import {
  type Anchor,
  anchorAt,
  canAnchor,
  displacement,
  displacementOf,
  findAnchors,
  hasPassedNeighbour,
} from './anchor.ts';

/** Whether a view starts at its end and stays there while the reader does. */
export const followsEnd = ({ props, children: [content] }: LayoutBox): boolean =>
  Boolean(props.stickToBottom) ||
  (content?.props.isUnbounded ? content.children[0] : content)?.props.flexDirection === 'column-reverse';

/** The list that a view's rows are children of, inside any boxes that only wrap it. */
function listIn(view: LayoutBox): LayoutBox {
  const first = view.children.find(canAnchor);
  return first?.children.length && first === view.children.findLast(canAnchor) ? listIn(first) : view;
}

/** What was clicked, and how to tell after layout whether that expanded it. */
interface Click {
  readonly anchor: Anchor;
  hasExpanded(displacement: number): boolean;
}

/** A click that only adds rows at the end of a list, such as on "Approve", has expanded nothing. */
function clickIn(view: LayoutBox, clicked: LayoutBox, listener: Element | undefined): Click {
  const anchor = anchorAt(view, clicked);
  const { children, props } = listIn(view);
  const isReversed = props.flexDirection === 'column-reverse';
  const last = (isReversed ? children.find(canAnchor) : children.findLast(canAnchor)) ?? clicked;
  const { height } = last;
  if (last.element.contains(clicked.element)) {
    // A last row that takes the click itself, and holds nothing else, may be the heading of the rows that it adds.
    const isHeading = height <= clicked.height && last.element.contains(listener);
    return { anchor, hasExpanded: () => isHeading || last.height !== height };
  }
  const end = anchorAt(view, last);
  return { anchor, hasExpanded: (moved) => displacementOf(view, end) !== moved };
}

/**
 * Keeps what the reader sees on the same screen row when the content above it changes, as a browser's
 * scroll anchoring does: note where some visible boxes are, lay out, and scroll by as much as they moved.
 */
export class ReadingPlaces {
  readonly #views = new Set<LayoutBox>();
  readonly #anchors = new Map<LayoutBox, readonly Anchor[]>();
  readonly #clicks = new Map<LayoutBox, Click>();
  #clicked: LayoutBox | undefined;
  #listener: Element | undefined;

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
      if (view.scroll?.top || followsEnd(view)) this.#anchors.set(view, findAnchors(view));
    }
    const clicked = this.#clicked;
    for (let view = clicked?.id ? clicked.container : undefined; clicked && view; view = view.container) {
      if (this.#views.has(view)) this.#clicks.set(view, clickIn(view, clicked, this.#listener));
    }
  }

  forget(view: LayoutBox): void {
    this.#anchors.delete(view);
    this.#clicks.delete(view);
  }

  /** Call after layout. A hidden view keeps its place until it shows again. */
  forgetShown(): void {
    if (this.#anchors.size > 0)
      for (const view of this.#anchors.keys()) if (view.height > 0) this.#anchors.delete(view);
    if (this.#clicks.size > 0) this.#clicks.clear();
  }

  /** How far to scroll a view after layout. `isAtEnd` says that it would rather go on showing its end. */
  displacementIn(view: LayoutBox, isAtEnd: boolean): number {
    const click = this.#clicks.get(view);
    // A row that a click has moved elsewhere does not take the view along.
    const held =
      click && !hasPassedNeighbour(click.anchor.seat) ? displacementOf(view, click.anchor) : undefined;
    if (held !== undefined && click?.hasExpanded(held)) return held;
    return isAtEnd ? Infinity : (displacement(view, this.#anchors.get(view) ?? []) ?? 0);
  }
}
