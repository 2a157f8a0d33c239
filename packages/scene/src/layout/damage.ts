import type { LayoutBox } from './box.ts';
import { clipsY, type Rows, shiftY, shownTop } from './geometry.ts';
import { BEYOND } from './small-integers.ts';
import { stillRows } from './still-rows.ts';

/** In place of an offset: the row is like none of the last frame. */
const DAMAGED = 2 ** 29;

/** How a frame is brought up to date. */
interface Repair {
  moveRow(from: number, to: number): void;
  repaint(top: number, bottom: number): void;
}

/**
 * The rows of the frame that must be painted again. A box that changes adds the rows that it paints on
 * twice: by its old geometry, to uncover what was beneath, and by its new. Rows that only move are kept.
 *
 *     row   before      after       is
 *      0    [toast]                 damaged: where it was
 *      1                [toast]     damaged: where it is
 *      2    line a      line b      row 3, since the view has scrolled
 *      3    line b      line c      damaged: it has come into view
 *
 * Whole rows cost more to paint than rectangles, but need no merging and never cut a wide character.
 */
export class Damage {
  readonly #layers: Iterable<LayoutBox>;
  /**
   * For each row, how far below it the last frame has its cells. It may be longer than the frame, so that a
   * tall one grows without a copy.
   */
  #offsets = new Int32Array(0);
  #height = 0;
  /** No row outside these has changed, so the rest of a tall frame is never searched. */
  #first = BEYOND;
  #end = 0;
  #hasMoves = false;
  #isEverything = true;

  constructor(layers: Iterable<LayoutBox>) {
    this.#layers = layers;
  }

  get isEmpty(): boolean {
    return !this.#isEverything && this.#first >= this.#end;
  }

  /** The frame has gained rows at its end, which are all damaged, or lost some. */
  setHeight(height: number): void {
    const before = this.#height;
    if (height > this.#offsets.length) {
      const offsets = new Int32Array(Math.ceil(height * 1.25));
      offsets.set(this.#offsets);
      this.#offsets = offsets;
    }
    this.#height = height;
    this.#mark(before, height);
    // A row that was to move may be among the lost.
    if (height < before && this.#hasMoves) this.#mark(this.#first, this.#end);
  }

  addAll(): void {
    this.#isEverything = true;
  }

  /** Adds the rows on which a box shows, by the geometry that it has now, but for its first few. */
  addBox(box: LayoutBox, skippedRows = 0): void {
    this.addRows(box, box.extentTop + skippedRows, box.extentBottom);
  }

  /** Adds the rows from `start` up to `end`, counted from a box's top, as far as they show. */
  addRows(box: LayoutBox, start: number, end: number): void {
    if (this.#isEverything) return;
    const rows = this.#shown(box, start, end);
    this.#mark(rows[0], rows[1]);
  }

  /** Notes that the children on these rows of a box have moved down by `distance`, or up if it is negative. */
  moveRows(box: LayoutBox, start: number, end: number, distance: number): void {
    if (this.#isEverything || distance === 0) return;
    const [top, bottom] = this.#shown(box, start, end);
    if (bottom - top <= Math.abs(distance)) {
      this.#mark(top, bottom);
      return;
    }
    const offsets = this.#offsets;
    offsets.copyWithin(
      top + Math.max(0, distance),
      top - Math.min(0, distance),
      bottom - Math.max(0, distance),
    );
    for (let y = top; y < bottom; y++) if (offsets[y] !== DAMAGED) offsets[y] = (offsets[y] ?? 0) - distance;
    this.#hasMoves = true;
    this.#include(top, bottom);
    this.#mark(distance > 0 ? top : bottom + distance, distance > 0 ? top + distance : bottom);
    // What stays put is missing from its own rows, and has been carried to others.
    for (const rows of stillRows(box, this.#layers)) {
      const [first, last] = [Math.max(top, rows[0]), Math.min(bottom, rows[1])];
      this.#mark(first, last);
      this.#mark(Math.max(top, first + distance), Math.min(bottom, last + distance));
    }
  }

  /** Calls back for each row that has moved and then for each run of damaged ones, and forgets them. */
  drain({ moveRow, repaint }: Repair): void {
    if (this.#isEverything) this.#mark(0, this.#height);
    const offsets = this.#offsets;
    const first = this.#first;
    const end = Math.min(this.#end, this.#height);
    if (this.#hasMoves) this.#drainMoves(first, end, moveRow);
    this.#isEverything = this.#hasMoves = false;
    this.#first = BEYOND;
    this.#end = 0;
    for (let top = first; top < end; top++) {
      let bottom = top;
      while (bottom < end && offsets[bottom]) offsets[bottom++] = 0;
      if (bottom > top) repaint(top, bottom);
      top = bottom;
    }
  }

  /** Rows never pass each other, so in this order each is read before it is overwritten. */
  #drainMoves(first: number, end: number, moveRow: Repair['moveRow']): void {
    const offsets = this.#offsets;
    for (let y = first; y < end; y++) {
      const offset = offsets[y] ?? 0;
      if (offset > 0 && offset !== DAMAGED) moveRow(y + offset, y);
    }
    for (let y = end - 1; y >= first; y--) {
      const offset = offsets[y] ?? 0;
      if (offset < 0) moveRow(y + offset, y);
      if (offset !== DAMAGED) offsets[y] = 0;
    }
  }

  /** The rows of the frame on which some rows of a box show. */
  #shown(box: LayoutBox, start: number, end: number): Rows {
    let top = shownTop(box) + start;
    let bottom = shownTop(box) + end;
    for (let outer = box.container; outer; outer = outer.container) {
      const shift = shiftY(outer);
      top -= shift;
      bottom -= shift;
      if (clipsY(outer)) {
        top = Math.max(top, 0);
        bottom = Math.min(bottom, outer.height);
      }
      const outerTop = shownTop(outer);
      top += outerTop;
      bottom += outerTop;
    }
    return [Math.max(0, top), Math.min(this.#height, bottom)];
  }

  #mark(top: number, bottom: number): void {
    if (top >= bottom) return;
    for (let y = top; y < bottom; y++) this.#offsets[y] = DAMAGED;
    this.#include(top, bottom);
  }

  #include(top: number, bottom: number): void {
    this.#first = Math.min(this.#first, top);
    this.#end = Math.max(this.#end, bottom);
  }
}
