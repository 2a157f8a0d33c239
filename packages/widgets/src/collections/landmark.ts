import type { DOMElement } from 'inkpaw';

const topOf = (element: DOMElement): number => element.getBoundingClientRect().top;

/** An element inside a row, by which to tell how much the row has grown above it. */
export class Landmark {
  readonly #row: DOMElement;
  readonly #element: DOMElement;
  #depth: number;

  constructor(row: DOMElement, element: DOMElement) {
    this.#row = row;
    this.#element = element;
    this.#depth = topOf(element) - topOf(row);
  }

  /** The first element of a row that starts at or below `y`, or else the innermost that `y` cuts. */
  static at(row: DOMElement, y: number): Landmark {
    let element = row;
    while (element.nodeName === 'ink-box' && topOf(element) < y) {
      const next = element.childNodes.find(
        (child): child is DOMElement =>
          child.nodeName !== '#text' &&
          (child.style.position ?? 'relative') === 'relative' &&
          child.getBoundingClientRect().bottom > y,
      );
      if (!next) break;
      element = next;
    }
    return new Landmark(row, element);
  }

  /** How many cells it has moved down in its row since this was last asked; 0 once it is gone or hidden. */
  takeDrift(): number {
    const { top, height } = this.#element.getBoundingClientRect();
    if (height === 0 || !this.#row.yogaNode || !this.#row.contains(this.#element)) return 0;
    const before = this.#depth;
    this.#depth = top - topOf(this.#row);
    return this.#depth - before;
  }
}
