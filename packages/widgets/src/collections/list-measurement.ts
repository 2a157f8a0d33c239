import type { DOMElement } from 'inkpaw';
import type { Key } from 'react';

/** Where in the view a row is brought. `nearest` moves as little as it can. */
export type RowAlignment = 'start' | 'center' | 'end' | 'nearest';

/** The rows to mount, from `start` up to `end`, and the cells that each of the others stands for. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly rowHeight: number;
}

/** The rows of one render: which they are, of how many, and their keys. */
export interface Mounted {
  readonly span: Span;
  readonly count: number;
  readonly keys: readonly Key[];
}

/** The top of the view is `offset` cells below where it would be with row `index` so aligned. */
export interface Anchor {
  readonly index: number;
  readonly offset: number;
  readonly align: RowAlignment;
}

/** Yoga counts in 32-bit floats, which skip whole numbers above 2^24. */
const TALLEST_GAP = 2 ** 22;
/** However long the list, this many rows at each end are not squeezed. */
export const UNSQUEEZED_ROWS = 200;

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

export const cellsPerRow = (span: Span, count: number): number =>
  Math.min(span.rowHeight, TALLEST_GAP / count);

/** The height of the blank that stands for some unmounted rows of a list of `count`. */
export function gapFor(rows: number, span: Span, count: number): number {
  if (rows <= 0) return 0;
  return Math.round(Math.max(rows * cellsPerRow(span, count), Math.min(rows, UNSQUEEZED_ROWS)));
}

/** The elements of the span's rows. One that is mounted only for its focus is at either end, out of the flow. */
function rowsIn(rows: DOMElement): DOMElement[] {
  const all = rows.childNodes as DOMElement[];
  const isParked = (at: number): boolean => all.at(at)?.style.position === 'absolute';
  return all.slice(isParked(0) ? 1 : 0, isParked(-1) ? -1 : undefined);
}

/** The mounted rows as laid out. */
export class Measurement {
  readonly span: Span;
  readonly count: number;
  readonly keys: readonly Key[];
  readonly viewHeight: number;
  readonly limit: number;
  /** The top of each mounted row, and then the bottom of the last. */
  readonly #edges: number[];

  constructor(view: DOMElement, rows: DOMElement, { span, count, keys }: Mounted) {
    this.keys = keys;
    this.span = span;
    this.count = count;
    this.viewHeight = view.clientHeight;
    this.limit = view.scrollHeight - view.clientHeight;
    let edge = gapFor(span.start, span, count);
    this.#edges = [edge];
    for (const row of rowsIn(rows)) {
      edge += row.clientHeight;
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

  keyOf(index: number): Key {
    return this.keys[index - this.span.start] ?? index;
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

  /** Whether any mounted row shows at a scroll position. */
  showsRowsAt(top: number): boolean {
    return top < this.topOf(this.span.end) && top + this.viewHeight > this.topOf(this.span.start);
  }

  /** A scroll position, counted from the nearest mounted row. */
  anchorAt(top: number): Anchor {
    const index = clamp(this.rowAt(top, 1), this.span.start, this.span.end - 1);
    return { index, offset: top - this.topOf(index), align: 'start' };
  }

  /** The scroll position that an anchor on a mounted row asks for. */
  resolve({ index, offset, align }: Anchor): number {
    const top = this.topOf(index);
    const spare = this.viewHeight - (this.topOf(index + 1) - top);
    return top + offset - (align === 'end' ? spare : align === 'center' ? Math.floor(spare / 2) : 0);
  }
}
