import { CellBuffer, drawLine, intersect, type Point, type Rect } from '@inkpaw/cells';
import {
  boxOf,
  clientRect,
  clipsX,
  clipsY,
  type Element,
  isShown,
  type LayoutBox,
  shownViewport,
} from '@inkpaw/scene';
import { childElements } from '../elements.ts';
import type { View } from '../locate.ts';

/** A letter or a digit: what must be read, as borders, bars and icons need not be. */
export const READABLE = /[\p{L}\p{N}]/u;

interface Mark {
  readonly element: Element;
  readonly character: string;
}

/** One text drawn over a letter of another. */
export interface Collision extends Point {
  readonly upper: Element;
  readonly lower: Element;
}

/** Whether an element covers what lies beneath it on purpose. */
const isCover = ({ props }: Element): boolean =>
  Boolean(props.isLayer || props.backgroundColor) || String(props.position) === 'sticky';

function clipInside(box: LayoutBox, clip: Rect): Rect {
  const viewport = shownViewport(box);
  const { x, width } = clipsX(box) ? viewport : clip;
  const { y, height } = clipsY(box) ? viewport : clip;
  return intersect(clip, { x, y, width, height });
}

/** Goes through an app's texts in the order in which they are painted, noting whose each cell is. */
export class DrawnText {
  readonly collisions: Collision[] = [];
  readonly #marks: (Mark | undefined)[] = [];
  readonly #originRow: number;
  readonly #row: CellBuffer;

  constructor({ scene, screen, originRow }: View) {
    this.#originRow = originRow;
    this.#row = new CellBuffer(screen.width, 1);
    const window = { x: 0, y: -originRow, width: screen.width, height: screen.height };
    for (const top of [scene.root, ...scene.layers.shown.map((layer) => layer.element)])
      this.#visit(top, window);
  }

  /** The text that shows in a cell of the screen. */
  elementAt(x: number, y: number): Element | undefined {
    return this.#marks[y * this.#row.width + x]?.element;
  }

  #index(x: number, y: number): number {
    return (y + this.#originRow) * this.#row.width + x;
  }

  #visit(element: Element, clip: Rect): void {
    const box = boxOf(element);
    if (!box || !isShown(element) || element.props.isStatic) return;
    if (box.text) {
      this.#draw(box, clip);
      return;
    }
    if (isCover(element)) {
      const { x, y, width, height } = intersect(clientRect(element), clip);
      for (let row = y; row < y + height; row++)
        this.#marks.fill(undefined, this.#index(x, row), this.#index(x + width, row));
    }
    const inner = clipInside(box, clip);
    const level = ({ props }: Element): number =>
      props.zIndex ?? (String(props.position) === 'sticky' ? 0.5 : 0);
    const children = childElements(element).filter((child) => !child.props.isLayer);
    for (const child of children.sort((a, b) => level(a) - level(b))) this.#visit(child, inner);
  }

  #draw({ element, text }: LayoutBox, clip: Rect): void {
    const origin = clientRect(element);
    const row = this.#row;
    for (let y = Math.max(clip.y, origin.y); text && y < clip.y + clip.height; y++) {
      const line = text.lines[y - origin.y];
      if (!line) return;
      row.clearRows(0, 1);
      drawLine(row, text.content, line, origin.x, 0, { ...clip, y: 0, height: 1 });
      const end = Math.min(clip.x + clip.width, origin.x + line.width);
      for (let x = Math.max(clip.x, origin.x); x < end; x++) {
        const character = row.textAt(x, 0);
        const lower = this.#marks[this.#index(x, y)];
        if (lower && READABLE.test(lower.character) && character !== lower.character && character !== ' ')
          this.collisions.push({ x, y: y + this.#originRow, upper: element, lower: lower.element });
        this.#marks[this.#index(x, y)] = { element, character };
      }
    }
  }
}
