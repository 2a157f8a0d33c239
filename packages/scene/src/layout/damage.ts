import type { LayoutBox } from './box.ts';
import { clipsY, shiftY, shownTop } from './geometry.ts';

/**
 * The rows of the frame that must be painted again. A box that changes adds the rows that it paints on
 * twice: by its old geometry, to uncover what was beneath, and by its new.
 *
 *     row   before      after       damaged
 *      0    title       title
 *      1    [toast]                 x   where it was
 *      2    text        text
 *      3                [toast]     x   where it is
 *
 * Whole rows cost more to paint than rectangles, but need no merging and never cut a wide character.
 */
export class Damage {
  /** May be longer than the frame, so that a tall one grows without a copy. */
  #rows = new Uint8Array(0);
  #height = 0;
  /** No row outside these is damaged, so the rest of a tall frame is never searched. */
  #first = Infinity;
  #end = 0;
  #isEverything = true;

  get isEmpty(): boolean {
    return !this.#isEverything && this.#first >= this.#end;
  }

  /** The frame has gained rows at its end, which are all damaged, or lost some. */
  setHeight(height: number): void {
    const before = this.#height;
    if (height > this.#rows.length) {
      const rows = new Uint8Array(Math.ceil(height * 1.25));
      rows.set(this.#rows);
      this.#rows = rows;
    }
    this.#height = height;
    this.#mark(before, height);
  }

  addAll(): void {
    this.#isEverything = true;
  }

  /** Adds the rows on which a box shows, by the geometry that it has now, but for its first few. */
  addBox(box: LayoutBox, skippedRows = 0): void {
    this.addRows(box, box.extentTop + skippedRows, box.extentBottom);
  }

  /** Adds rows of a box's content, counted as its children's `top` is. */
  addContent(box: LayoutBox, start: number, end: number): void {
    const [top, bottom] = [start - shiftY(box), end - shiftY(box)];
    if (clipsY(box)) this.addRows(box, Math.max(0, top), Math.min(box.height, bottom));
    else this.addRows(box, top, bottom);
  }

  /** Adds the rows from `start` up to `end`, counted from a box's top, as far as they show. */
  addRows(box: LayoutBox, start: number, end: number): void {
    if (this.#isEverything) return;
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
    this.#mark(Math.max(0, top), Math.min(this.#height, bottom));
  }

  /** Calls back for each run of damaged rows, and forgets them. */
  drain(repaint: (top: number, bottom: number) => void): void {
    if (this.#isEverything) this.#mark(0, this.#height);
    const rows = this.#rows;
    const [first, end] = [this.#first, Math.min(this.#end, this.#height)];
    this.#isEverything = false;
    this.#first = Infinity;
    this.#end = 0;
    for (let top = first; top < end; top++) {
      let bottom = top;
      while (bottom < end && rows[bottom]) rows[bottom++] = 0;
      if (bottom > top) repaint(top, bottom);
      top = bottom;
    }
  }

  #mark(top: number, bottom: number): void {
    if (top >= bottom) return;
    for (let y = top; y < bottom; y++) this.#rows[y] = 1;
    this.#first = Math.min(this.#first, top);
    this.#end = Math.max(this.#end, bottom);
  }
}
