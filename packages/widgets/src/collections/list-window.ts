/*
 * A virtual list is a scroll view around two blanks and the few rows between them:
 *
 *   ┌ blank ┐  stands for the rows before `span.start`, at a guessed height
 *   │ row 7 │
 *   ╞ row 8 ╡  ← the anchor: the view's top is `offset` cells into this row
 *   │ row 9 │
 *   └ blank ┘
 *
 * The reader's place is the anchor, not a distance from the top, so no height is remembered and a wrong guess
 * moves only the scrollbar. Each render asks `plan` what to mount, which follows the rows by their keys when
 * the data has changed. After layout, `update` moves the anchor by what the user did, then scrolls to it.
 */
import type { DOMElement } from 'inkpaw';
import type { Key } from 'react';
import { Landmark } from './landmark.ts';
import {
  type Anchor,
  cellsPerRow,
  clamp,
  Measurement,
  type Mounted,
  type RowAlignment,
  rowsIn,
  type Span,
  UNSQUEEZED_ROWS,
} from './list-measurement.ts';
import { findMove, type Move } from './row-moves.ts';

/** Rows kept on each side of the view, so that a wheel step lands on rows of known height. */
const OVERSCAN = 3;
const MOST_HELD_ROWS = 2000;
/** To scroll an exact distance, the rows on the way must be measured. Farther than this, it is estimated. */
const FARTHEST_EXACT_SCROLL = 1000;
const TOP: Anchor = { index: 0, offset: 0, align: 'start' };
const BOTTOM: Anchor = { index: Infinity, offset: 0, align: 'end' };

/** What one render mounts, and how its rows have moved since the measurement `since`. */
export interface Plan extends Mounted {
  readonly move: Move | undefined;
  readonly since: Measurement | undefined;
}

/** A row as it was when it was clicked. `offset` is the anchor's that would leave it there. */
interface Click {
  readonly key: Key | undefined;
  readonly nextKey: Key | undefined;
  readonly height: number;
  readonly offset: number;
  readonly landmark: Landmark;
}

/** Decides which rows of a list are mounted, and keeps the reader's place among them. */
export class ListWindow {
  /** Keeps the last row in view while the reader is at the end. */
  followsEnd = false;
  /** Keeps rows mounted after they leave the view, because text in them is selected. */
  holdsRows = false;
  /** The rows that show, in whole or in part. */
  visible = { first: 0, last: -1 };
  #span: Span = { start: 0, end: 0, rowHeight: 1 };
  #anchor = TOP;
  /** The app chose the anchor, by an index into its newest data. */
  #isRequested = false;
  /** A row to bring into view with the least movement. */
  #revealed: number | undefined;
  #landmark: Landmark | undefined;
  #click: Click | undefined;
  #isAtEnd = true;
  #measured: Measurement | undefined;
  #scrollTop = 0;
  #estimatedAtWidth: number | undefined;

  get isAtEnd(): boolean {
    return this.#isAtEnd;
  }

  scrollToIndex(index: number, align: RowAlignment): void {
    if (align === 'nearest') this.#revealed = index;
    else this.#request({ index, offset: 0, align });
  }

  scrollToEnd(): void {
    this.#request(BOTTOM);
    this.#isAtEnd = true;
  }

  scrollBy(cells: number): void {
    if (cells === 0 || (cells > 0 && this.followsEnd && this.#isAtEnd)) return;
    const { index, offset, align } = this.#anchor;
    this.#anchor = { index, offset: offset + cells, align };
    this.#isAtEnd &&= cells > 0;
    if (Math.abs(offset + cells) <= FARTHEST_EXACT_SCROLL) return;
    const from = Math.min(index, this.#measured?.count ?? 0);
    this.#request({ ...TOP, index: Math.max(0, Math.round(from + (offset + cells) / this.#span.rowHeight)) });
  }

  /** If the next update finds that the click has opened or closed something, `target` stays where it is. */
  noteClick(rows: DOMElement, target: DOMElement): void {
    const now = this.#measured;
    const at = rowsIn(rows).findIndex((row) => row.contains(target));
    if (!now || at < 0) return;
    const index = now.span.start + at;
    this.#click = {
      key: now.keys[at],
      nextKey: now.keys[at + 1],
      height: now.topOf(index + 1) - now.topOf(index),
      offset: this.#scrollTop - now.topOf(index),
      landmark: new Landmark(rowsIn(rows)[at] as DOMElement, target),
    };
  }

  /** What to mount for this data. It changes nothing, since React may throw the render away. */
  plan(count: number, keyAt: (index: number) => Key): Plan {
    const since = this.#measured;
    const move = since && this.#findMove(since, count, keyAt);
    const shift = move ? move.to - move.from : 0;
    const length = Math.min(count, this.#span.end - this.#span.start);
    const start = clamp(this.#span.start + shift, 0, count - length);
    const keys = Array.from({ length }, (_, at) => keyAt(start + at));
    return { span: { ...this.#span, start, end: start + length }, count, keys, move, since };
  }

  /** Puts the view at the reader's place. Returns whether that needs other rows, and so another render. */
  update(view: DOMElement, rows: DOMElement, plan: Plan): boolean {
    if (plan.count === 0) {
      this.#request(TOP);
      this.#isAtEnd = true;
      this.#measured = undefined;
      this.visible = { first: 0, last: -1 };
      return false;
    }
    const now = new Measurement(view, rows, plan);
    if (now.viewHeight === 0 && plan.keys.length > 0) return false;
    const before = this.#measured;
    if (before) this.#followScrolling(view.scrollTop, before, now);
    if (before && before === plan.since && plan.move) this.#followMove(plan.move, before);
    this.#followGrowth(now);
    this.#measured = now;
    this.#scrollTop = view.scrollTop;
    const { start, end, rowHeight } = plan.span;
    const next = this.#scrollToAnchor(view, rows, now);
    this.#span = next;
    return next.start !== start || next.end !== end || next.rowHeight !== rowHeight;
  }

  #request(anchor: Anchor): void {
    this.#anchor = anchor;
    this.#isRequested = true;
    this.#isAtEnd = false;
    this.#revealed = this.#landmark = this.#click = undefined;
  }

  /** At the very top a view stays there, as in a browser, unless it is a chat that loads older messages. */
  #findMove(since: Measurement, count: number, keyAt: (index: number) => Key): Move | undefined {
    const { first, last } = this.visible;
    if ((this.#scrollTop === 0 && !this.followsEnd && !this.#click) || !since.has(first)) return undefined;
    const start = Math.max(since.span.start, first - OVERSCAN);
    const keys = since.keys.slice(start - since.span.start, last + 1 + OVERSCAN - since.span.start);
    return findMove({ start, keys, count: since.count }, first, count, keyAt);
  }

  /** The wheel, the scrollbar and drags move the view itself. So does a layout that shortens the content. */
  #followScrolling(scrollTop: number, before: Measurement, now: Measurement): void {
    if (scrollTop === Math.min(this.#scrollTop, now.limit)) return;
    const { span, count } = before;
    const distance = scrollTop - this.#scrollTop;
    const isNear = scrollTop >= before.topOf(span.start) && scrollTop < before.topOf(span.end);
    this.#isAtEnd = scrollTop >= before.limit;
    this.#landmark = undefined;
    if (scrollTop === 0) this.#anchor = TOP;
    else if (this.#isAtEnd) this.#anchor = { ...BOTTOM, index: count - 1 };
    else if (isNear || Math.abs(distance) <= UNSQUEEZED_ROWS) {
      this.#anchor = { ...this.#anchor, offset: this.#anchor.offset + distance };
    } else this.#anchor = { ...TOP, index: before.rowAt(scrollTop, cellsPerRow(span, count)) };
  }

  #followMove({ from, to }: Move, before: Measurement): void {
    if (this.#isRequested) return;
    const anchor = this.#anchor;
    if (from !== anchor.index) this.#landmark = undefined;
    this.#anchor = before.has(anchor.index)
      ? { index: to, offset: before.resolve(anchor) - before.topOf(from), align: 'start' }
      : { ...anchor, index: Math.max(0, anchor.index + to - from) };
  }

  /** Holds still what was just clicked, or else what is at the top of the view, while rows change height. */
  #followGrowth(now: Measurement): void {
    const click = this.#click;
    this.#click = undefined;
    const at = click?.key === undefined ? -1 : now.keys.indexOf(click.key);
    if (click && at >= 0) {
      const index = now.span.start + at;
      const hasNewNeighbour = click.nextKey !== undefined && click.nextKey !== now.keys[at + 1];
      if (hasNewNeighbour || now.topOf(index + 1) - now.topOf(index) !== click.height) {
        this.#anchor = { index, offset: click.offset, align: 'start' };
        this.#landmark = click.landmark;
        this.#isAtEnd = false;
      }
    }
    this.#anchor = { ...this.#anchor, offset: this.#anchor.offset + (this.#landmark?.takeDrift() ?? 0) };
  }

  /** Returns the span that the view needs, which is the mounted one once it has got there. */
  #scrollToAnchor(view: DOMElement, rows: DOMElement, now: Measurement): Span {
    const anchor = this.#resolveAnchor(now);
    this.#anchor = anchor;
    if (!now.has(anchor.index)) return this.#spanAround(anchor, now);
    if (this.#estimatedAtWidth !== rows.clientWidth) {
      this.#estimatedAtWidth = rows.clientWidth;
      if (now.averageHeight !== now.span.rowHeight) return { ...now.span, rowHeight: now.averageHeight };
    }
    const top = clamp(now.resolve(anchor), 0, now.limit);
    const first = now.rowAt(top, 1);
    const last = now.rowAt(top + now.viewHeight - 1, 1);
    // No row is lower than one cell, so these guesses mount enough.
    if (!now.has(first) || !now.has(last)) {
      return this.#spanOf(Math.min(first, anchor.index), Math.max(last, anchor.index), now);
    }
    view.scrollTop = top;
    const offset = top - now.topOf(first);
    this.#scrollTop = view.scrollTop;
    this.#anchor = { index: first, offset, align: 'start' };
    this.#isRequested = false;
    this.#isAtEnd = top === now.limit;
    this.visible = { first, last };
    const row = rowsIn(rows)[first - now.span.start] as DOMElement;
    const isCut = offset > 0 && !(this.followsEnd && this.#isAtEnd);
    this.#landmark = isCut ? this.#landmarkIn(row, offset) : undefined;
    return this.#spanOf(first, last, now);
  }

  #landmarkIn(row: DOMElement, offset: number): Landmark {
    const find = (): Landmark => Landmark.at(row, row.getBoundingClientRect().top + offset);
    const landmark = find();
    // A long `Code` has a blank there until it has heard of this scroll.
    if (landmark.isBlank) {
      queueMicrotask(() => {
        if (this.#landmark === landmark) this.#landmark = find();
      });
    }
    return landmark;
  }

  /** The anchor inside the list, moved to the end that it follows or to a row that must show. */
  #resolveAnchor(now: Measurement): Anchor {
    const last = now.count - 1;
    let anchor = this.#anchor;
    if (this.followsEnd && this.#isAtEnd) anchor = { ...BOTTOM, index: last };
    else if (anchor.index > last) anchor = { ...(anchor.align === 'end' ? anchor : BOTTOM), index: last };
    if (this.#revealed === undefined) return anchor;

    const index = Math.min(this.#revealed, last);
    const from = now.has(anchor.index) ? now.resolve(anchor) : this.#scrollTop;
    const top = now.topOf(index);
    const offset = Math.min(0, Math.max(from, now.topOf(index + 1) - now.viewHeight) - top);
    const align = now.has(index) || index < now.span.start ? 'start' : 'end';
    this.#request({ index, offset: now.has(index) ? offset : 0, align });
    return this.#anchor;
  }

  #spanAround({ index, align }: Anchor, now: Measurement): Span {
    const filling = Math.max(0, Math.ceil(now.viewHeight / now.span.rowHeight) - 1);
    // Until some rows have been measured, a view's worth of lines could be that many pages.
    const others = this.#estimatedAtWidth === undefined ? Math.min(filling, OVERSCAN) : filling;
    const first = index - (align === 'start' ? 0 : align === 'end' ? others : Math.floor(others / 2));
    return this.#spanOf(first, first + others, now);
  }

  #spanOf(first: number, last: number, { span, count }: Measurement): Span {
    let start = Math.max(0, first - OVERSCAN);
    let end = Math.min(count, last + 1 + OVERSCAN);
    if (this.holdsRows && Math.max(end, span.end) - Math.min(start, span.start) <= MOST_HELD_ROWS) {
      [start, end] = [Math.min(start, span.start), Math.max(end, span.end)];
    }
    return { ...span, start, end };
  }
}
