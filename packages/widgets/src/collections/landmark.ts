import type { DOMElement, TextProps } from 'inkpaw';
import { lineSpans } from '../state/line-spans.ts';

const topOf = (element: DOMElement): number => element.getBoundingClientRect().top;
const widthOf = (element: DOMElement): number => element.getBoundingClientRect().width;

/** The child of a box that the reader sees at `y`. In a row that is the widest, and not a marker beside it. */
function childAt(box: DOMElement, y: number): DOMElement | undefined {
  const shows = (child: DOMElement): boolean =>
    (child.style.position ?? 'relative') === 'relative' && child.getBoundingClientRect().bottom > y;
  const children = box.childNodes as DOMElement[];
  if (box.style.flexDirection?.startsWith('column')) return children.find(shows);
  return children.filter(shows).sort((one, other) => widthOf(other) - widthOf(one))[0];
}

/** An element inside a row, or a line of a text there, by which to tell how much the row has grown above it. */
export class Landmark {
  readonly #row: DOMElement;
  readonly #element: DOMElement;
  #line: number;
  #width: number;
  #depth: number;

  constructor(row: DOMElement, element: DOMElement, line = 0) {
    this.#row = row;
    this.#element = element;
    this.#line = line;
    this.#width = widthOf(element);
    this.#depth = topOf(element) + line - topOf(row);
  }

  /** The first element of a row that starts at or below `y`, or else the innermost that `y` cuts. */
  static at(row: DOMElement, y: number): Landmark {
    let element = row;
    while (element.nodeName === 'ink-box' && topOf(element) < y) {
      const next = childAt(element, y);
      if (!next) break;
      element = next;
    }
    return new Landmark(row, element, element.nodeName === 'ink-text' ? Math.max(0, y - topOf(element)) : 0);
  }

  /** Whether it only stands for content, and so says nothing of the reader's place. */
  get isBlank(): boolean {
    return this.#element.attributes.overflowAnchor === 'none';
  }

  /** How many cells it has moved down in its row since this was last asked; 0 once it is gone or hidden. */
  takeDrift(): number {
    const { top, width, height } = this.#element.getBoundingClientRect();
    if (height === 0 || !this.#row.contains(this.#element)) return 0;
    if (this.#line > 0 && width !== this.#width) this.#followLine(width);
    this.#width = width;
    const before = this.#depth;
    this.#depth = top + this.#line - topOf(this.#row);
    return this.#depth - before;
  }

  /** The text has been wrapped anew, so the words of the line are on another. */
  #followLine(width: number): void {
    const { textContent, attributes } = this.#element;
    const options = { wrap: attributes.wrap as TextProps['wrap'] };
    const line = lineSpans(textContent, this.#width, options)[this.#line];
    if (!line) return;
    const now = lineSpans(textContent, width, options).findLastIndex(({ start }) => start <= line.start);
    this.#line = Math.max(0, now);
  }
}
