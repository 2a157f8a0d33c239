import { clipsY, shiftY } from '../layout/geometry.ts';
import type { Element } from '../tree/element.ts';

/** The rows of the frame that must be painted again. */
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

  /** Adds the rows on which an element shows, by the geometry that it has now, but for its first few. */
  addElement(element: Element, skippedRows = 0): void {
    this.addRows(element, element.extentTop + skippedRows, element.extentBottom);
  }

  /** Adds the rows from `start` up to `end`, counted from an element's top, as far as they show. */
  addRows(element: Element, start: number, end: number): void {
    if (this.#isEverything) return;
    let top = element.top + start;
    let bottom = element.top + end;
    for (let node = element; node.parentNode && !node.placeholder; node = node.parentNode) {
      const parent = node.parentNode;
      const shift = shiftY(parent);
      top -= shift;
      bottom -= shift;
      if (clipsY(parent)) {
        top = Math.max(top, 0);
        bottom = Math.min(bottom, parent.height);
      }
      top += parent.top;
      bottom += parent.top;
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
