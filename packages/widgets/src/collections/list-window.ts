import type { DOMElement } from 'inkpaw';

/** Where in the view a row is brought. `nearest` moves as little as it can. */
export type RowAlignment = 'start' | 'center' | 'end' | 'nearest';

/** The rows to mount, from `start` up to `end`, and the cells that each of the others stands for. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly rowHeight: number;
}

/** The top of the view is `offset` cells below where it would be with row `index` so aligned. */
interface Anchor {
  readonly index: number;
  readonly offset: number;
  readonly align: RowAlignment;
}

/** Rows kept on each side of the view, so that a wheel step lands on rows of known height. */
const OVERSCAN = 3;
/** Yoga counts in 32-bit floats, which skip whole numbers above 2^24. */
const TALLEST_GAP = 2 ** 22;
/** However long the list, this many rows at each end are not squeezed. */
const UNSQUEEZED_ROWS = 200;
const MOST_HELD_ROWS = 2000;

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

const cellsPerRow = (span: Span, count: number): number => Math.min(span.rowHeight, TALLEST_GAP / count);

/** The height of the blank that stands for some unmounted rows of a list of `count`. */
export function gapFor(rows: number, span: Span, count: number): number {
  if (rows <= 0) return 0;
  return Math.round(Math.max(rows * cellsPerRow(span, count), Math.min(rows, UNSQUEEZED_ROWS)));
}

/** Moves a span back inside a list that has shrunk. */
export function fitSpan(span: Span, count: number): Span {
  if (span.end <= count) return span;
  return { ...span, start: Math.max(0, count - (span.end - span.start)), end: count };
}

/** The mounted rows as laid out. */
class Measurement {
  readonly span: Span;
  readonly count: number;
  readonly viewHeight: number;
  readonly limit: number;
  /** The top of each mounted row, and then the bottom of the last. */
  readonly #edges: number[];

  constructor(view: DOMElement, rows: DOMElement, span: Span, count: number) {
    this.span = span;
    this.count = count;
    this.viewHeight = view.clientHeight;
    this.limit = view.scrollHeight - view.clientHeight;
    let edge = gapFor(span.start, span, count);
    this.#edges = [edge];
    for (const row of rows.childNodes) {
      if (row.nodeName !== '#text') edge += row.getBoundingClientRect().height;
      this.#edges.push(edge);
    }
  }

  get averageHeight(): number {
    const { start, end } = this.span;
    return Math.max(1, (this.topOf(end) - this.topOf(start)) / (end - start));
  }

  has(index: number): boolean {
    return index >= this.span.start && index < this.span.end;
  }

  topOf(index: number): number {
    return this.#edges[index - this.span.start] ?? 0;
  }

  /** The row at a height. Beyond the mounted rows it is a guess, at `rowHeight` cells to a row. */
  rowAt(y: number, rowHeight: number): number {
    const { start, end } = this.span;
    const [top, bottom] = [this.topOf(start), this.topOf(end)];
    const index =
      y < top
        ? start + Math.floor((y - top) / rowHeight)
        : y >= bottom
          ? end + Math.floor((y - bottom) / rowHeight)
          : start + this.#edges.findLastIndex((edge) => edge <= y);
    return clamp(index, 0, this.count - 1);
  }

  /** The scroll position that an anchor on a mounted row asks for. */
  resolve({ index, offset, align }: Anchor): number {
    const top = this.topOf(index);
    const spare = this.viewHeight - (this.topOf(index + 1) - top);
    return top + offset - (align === 'end' ? spare : align === 'center' ? Math.floor(spare / 2) : 0);
  }
}

/**
 * Decides which rows of a list are mounted. The reader's place is a row and an offset, not a distance from
 * the top, so no height is remembered and a wrong guess about unseen rows moves only the scrollbar.
 */
export class ListWindow {
  /** Keeps the last row in view while the reader is at the end. */
  followsEnd = false;
  /** Keeps rows mounted after they leave the view, because text in them is selected. */
  holdsRows = false;
  /** The rows that show, in whole or in part. */
  visible = { first: 0, last: -1 };
  #anchor: Anchor = { index: 0, offset: 0, align: 'start' };
  #isAtEnd = true;
  #measured: Measurement | undefined;
  #scrollTop = 0;
  #estimatedAtWidth: number | undefined;

  scrollToIndex(index: number, align: RowAlignment): void {
    this.#anchor = { index, offset: 0, align };
    this.#isAtEnd = false;
  }

  scrollBy(cells: number): void {
    this.#anchor = { ...this.#anchor, offset: this.#anchor.offset + cells };
    this.#isAtEnd = false;
  }

  /** Takes in any scrolling, puts the view at the reader's place, and returns the span that it needs. */
  update(view: DOMElement, rows: DOMElement, span: Span, count: number): Span {
    if (count === 0) {
      this.#anchor = { index: 0, offset: 0, align: 'start' };
      this.#isAtEnd = true;
      this.#measured = undefined;
      this.visible = { first: 0, last: -1 };
      return span;
    }
    const now = new Measurement(view, rows, span, count);
    if (now.viewHeight === 0 && span.end > span.start) return span;
    this.#noticeScrolling(view.scrollTop, now);
    const anchor = this.#settleAnchor(now);
    this.#measured = now;
    this.#scrollTop = view.scrollTop;
    if (!now.has(anchor.index)) return this.#spanAround(anchor, now);

    if (this.#estimatedAtWidth !== rows.clientWidth) {
      this.#estimatedAtWidth = rows.clientWidth;
      if (now.averageHeight !== span.rowHeight) return { ...span, rowHeight: now.averageHeight };
    }
    const wanted = now.resolve(anchor);
    const top = clamp(wanted, 0, now.limit);
    const first = now.rowAt(top, 1);
    const last = now.rowAt(top + now.viewHeight - 1, 1);
    // No row is lower than one cell, so these guesses mount enough.
    if (!now.has(first) || !now.has(last)) {
      return this.#spanOf(Math.min(first, anchor.index), Math.max(last, anchor.index), now);
    }
    view.scrollTop = top;
    this.#scrollTop = view.scrollTop;
    this.#anchor = { index: first, offset: top - now.topOf(first), align: 'start' };
    this.#isAtEnd = top === now.limit;
    this.visible = { first, last };
    return this.#spanOf(first, last, now);
  }

  /** The wheel, the scrollbar and drags move the view itself. So does a layout that shortens the content. */
  #noticeScrolling(scrollTop: number, now: Measurement): void {
    const before = this.#measured;
    if (!before || scrollTop === Math.min(this.#scrollTop, now.limit)) return;
    const { span, count } = before;
    const distance = scrollTop - this.#scrollTop;
    const isNear = scrollTop >= before.topOf(span.start) && scrollTop < before.topOf(span.end);
    if (scrollTop === 0) this.scrollToIndex(0, 'start');
    else if (scrollTop >= before.limit) {
      this.scrollToIndex(count - 1, 'end');
      this.#isAtEnd = true;
    } else if (isNear || Math.abs(distance) <= UNSQUEEZED_ROWS) this.scrollBy(distance);
    else this.scrollToIndex(before.rowAt(scrollTop, cellsPerRow(span, count)), 'start');
  }

  /** Keeps the anchor inside the list, and decides which edge is the nearest. */
  #settleAnchor(now: Measurement): Anchor {
    let anchor = this.#anchor;
    if ((this.followsEnd && this.#isAtEnd) || anchor.index >= now.count) {
      anchor = { index: now.count - 1, offset: 0, align: 'end' };
    } else if (anchor.align === 'nearest') anchor = this.#nearest(anchor.index, now);
    this.#anchor = anchor;
    return anchor;
  }

  #nearest(index: number, now: Measurement): Anchor {
    if (!now.has(index)) return { index, offset: 0, align: index < now.span.start ? 'start' : 'end' };
    const top = now.topOf(index);
    const bottomAligned = now.topOf(index + 1) - now.viewHeight;
    return { index, offset: Math.min(0, Math.max(this.#scrollTop, bottomAligned) - top), align: 'start' };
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
    return start === span.start && end === span.end ? span : { ...span, start, end };
  }
}
