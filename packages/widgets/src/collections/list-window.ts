/*
 * A virtual list is a scroll view around two blanks and the few rows between them:
 *
 *   ┌ blank ┐  stands for the rows before `span.start`, at a guessed height
 *   │ row 7 │
 *   ╞ row 8 ╡  ← the anchor: the view's top is `offset` cells into this row
 *   │ row 9 │
 *   └ blank ┘
 *
 * While mounted rows show, the scroll view keeps the reader's place among them, as any does. So each render
 * asks `plan` what to mount, which follows the rows by their keys, and after layout `update` reads the anchor
 * from the view. A blank holds no place: to cross one, the anchor leads and the view is scrolled to it once
 * its rows are there. No height is remembered, and a wrong guess moves only the scrollbar.
 */
import type { DOMElement } from 'inkpaw';
import type { Key } from 'react';
import {
  type Anchor,
  cellsPerRow,
  clamp,
  Measurement,
  type Mounted,
  type RowAlignment,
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
  /** Who has chosen the anchor: the view, a scroll that has left the mounted rows, or the app in its newest data. */
  #leader: 'view' | 'scroll' | 'app' = 'app';
  /** The cells that the app has asked to scroll by since the last update. */
  #distance = 0;
  /** A row to bring into view with the least movement. */
  #revealed: number | undefined;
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
    this.#distance += cells;
    this.#isAtEnd &&= cells > 0;
    if (Math.abs(this.#distance) <= FARTHEST_EXACT_SCROLL) return;
    const { index, offset } = this.#anchor;
    const from = Math.min(index, this.#measured?.count ?? 0);
    const to = Math.round(from + (offset + this.#distance) / this.#span.rowHeight);
    this.#request({ ...TOP, index: Math.max(0, to) });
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

  /** Call before a commit. After it, a scroll that `update` has not heard of would look like the view's own doing. */
  noteScroll(view: DOMElement, rows: DOMElement): void {
    const before = this.#measured;
    if (!before || this.#leader !== 'view' || view.scrollTop === this.#scrollTop) return;
    this.#followView(view.scrollTop, before, new Measurement(view, rows, before));
    this.#scrollTop = view.scrollTop;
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
    // The view knows nothing of the rows around one that has gone.
    if (before && !now.keys.includes(before.keyOf(this.#anchor.index))) this.#lead(this.#anchor);
    if (before && before === plan.since && plan.move) this.#followMove(plan.move, before);
    if (before && this.#leader === 'view') this.#followView(view.scrollTop, before, now);
    if (this.#distance !== 0) this.#shiftAnchor(this.#distance);
    this.#distance = 0;
    this.#measured = now;
    this.#scrollTop = view.scrollTop;
    const { start, end, rowHeight } = plan.span;
    const next = this.#scrollToAnchor(view, rows, now);
    this.#span = next;
    return next.start !== start || next.end !== end || next.rowHeight !== rowHeight;
  }

  #request(anchor: Anchor): void {
    this.#anchor = anchor;
    this.#leader = 'app';
    this.#distance = 0;
    this.#isAtEnd = false;
    this.#revealed = undefined;
  }

  /** At the very top a view stays there, as in a browser, unless it is a chat that loads older messages. */
  #findMove(since: Measurement, count: number, keyAt: (index: number) => Key): Move | undefined {
    const { first, last } = this.visible;
    if ((this.#scrollTop === 0 && !this.followsEnd) || !since.has(first)) return undefined;
    const start = Math.max(since.span.start, first - OVERSCAN);
    const keys = since.keys.slice(start - since.span.start, last + 1 + OVERSCAN - since.span.start);
    // As in a scroll view, older messages may come under a low first row, such as a date.
    const hasHeader = this.#scrollTop === 0 && last > 0 && since.topOf(1) * 2 <= since.viewHeight;
    return findMove({ start, keys, count: since.count }, hasHeader ? 1 : first, count, keyAt);
  }

  #followMove({ from, to }: Move, before: Measurement): void {
    if (this.#leader === 'app') return;
    const anchor = this.#anchor;
    this.#anchor = before.has(anchor.index)
      ? { index: to, offset: before.resolve(anchor) - before.topOf(from), align: 'start' }
      : { ...anchor, index: Math.max(0, anchor.index + to - from) };
  }

  /** The view moves by the wheel, the scrollbar and drags, and to keep the reader's place. */
  #followView(top: number, before: Measurement, now: Measurement): void {
    const { span, count } = before;
    const distance = top - this.#scrollTop;
    // A blank that is shorter than the rows it has just taken over pushes the view up against the end.
    const isShort = now.span.end < now.count && now.resolve(this.#anchor) >= now.limit;
    // So does following new rows, but a scroll up that is under way counts from what the reader saw.
    const isPushed = this.#distance < 0 || (isShort && !(this.followsEnd && this.#isAtEnd));
    this.#isAtEnd = top >= now.limit && !isPushed;
    if (top >= now.limit) this.#lead(isPushed ? this.#anchor : { ...BOTTOM, index: now.count - 1 });
    else if (top === 0) this.#lead(TOP);
    else if (now.showsRowsAt(top)) this.#anchor = now.anchorAt(top);
    else if (Math.abs(distance) <= UNSQUEEZED_ROWS) this.#shiftAnchor(distance);
    else this.#lead({ ...TOP, index: before.rowAt(top, cellsPerRow(span, count)) });
  }

  #lead(anchor: Anchor): void {
    this.#anchor = anchor;
    if (this.#leader === 'view') this.#leader = 'scroll';
  }

  #shiftAnchor(cells: number): void {
    this.#lead({ ...this.#anchor, offset: this.#anchor.offset + cells });
    this.#isAtEnd &&= cells > 0;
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
    this.#scrollTop = view.scrollTop;
    this.#anchor = now.anchorAt(top);
    this.#leader = 'view';
    this.#isAtEnd = top === now.limit;
    this.visible = { first, last };
    return this.#spanOf(first, last, now);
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

  #spanOf(first: number, last: number, { span, count, viewHeight, averageHeight }: Measurement): Span {
    // A page key stops at the end of a blank, and would skip its rows if they were taller than guessed.
    const fewestInBlank = averageHeight > 1 ? Math.max(0, viewHeight - OVERSCAN) / span.rowHeight : 0;
    let start = first - OVERSCAN;
    let end = last + 1 + OVERSCAN;
    if (start < fewestInBlank) start = 0;
    if (count - end < fewestInBlank) end = count;
    if (this.holdsRows && Math.max(end, span.end) - Math.min(start, span.start) <= MOST_HELD_ROWS) {
      [start, end] = [Math.min(start, span.start), Math.max(end, span.end)];
    }
    return { ...span, start, end };
  }
}
