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

  /** Starts over for a frame of a new size. */
  reset(height: number): void {
    this.#rows = new Uint8Array(height);
    this.addAll();
  }

  addAll(): void {
    this.#isEverything = true;
    this.#isEmpty = false;
  }

  /** Adds the rows on which an element shows, by the geometry that it has now, but for its first few. */
  addElement(element: Element, skippedRows = 0): void {
    if (this.#isEverything) return;
    let top = element.top + element.extentTop + skippedRows;
    let bottom = element.top + element.extentBottom;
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
