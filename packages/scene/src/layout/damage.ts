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
  #rows = new Uint8Array(0);
  #isEverything = true;
  #isEmpty = false;

  get isEmpty(): boolean {
    return this.#isEmpty;
  }

  /** The frame has gained rows at its end, which are all damaged, or lost some. */
  setHeight(height: number): void {
    const before = this.#rows.subarray(0, height);
    this.#rows = new Uint8Array(height).fill(1);
    this.#rows.set(before);
    this.#isEmpty = false;
  }

  addAll(): void {
    this.#isEverything = true;
    this.#isEmpty = false;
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
    const rows = this.#rows;
    for (let y = Math.max(0, top); y < bottom && y < rows.length; y++) {
      rows[y] = 1;
      this.#isEmpty = false;
    }
  }

  /** Calls back for each run of damaged rows, and forgets them. */
  drain(repaint: (top: number, bottom: number) => void): void {
    if (this.#isEmpty) return;
    const rows = this.#rows;
    if (this.#isEverything) rows.fill(1);
    this.#isEverything = false;
    this.#isEmpty = true;
    for (let top = rows.indexOf(1); top !== -1; top = rows.indexOf(1, top)) {
      const end = rows.indexOf(0, top);
      const bottom = end === -1 ? rows.length : end;
      rows.fill(0, top, bottom);
      repaint(top, bottom);
    }
  }
}
