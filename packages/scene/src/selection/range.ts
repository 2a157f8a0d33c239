import type { Point } from '@inkpaw/cells';
import type { LayoutBox } from '../layout/box.ts';
import { childrenOnRows } from '../layout/extent.ts';
import { originOf, shiftY } from '../layout/geometry.ts';
import type { TextBlock, TextRange } from '../text/text-block.ts';
import { isInFlow } from '../tree/ancestry.ts';

/** The box of a `Text`. */
export type TextBox = LayoutBox & { readonly text: TextBlock };

/** A stretch of one block's text. */
export interface Piece extends TextRange {
  readonly block: TextBox;
}

/** For each box around a block, its child on the way there. */
type Route = ReadonlyMap<LayoutBox, LayoutBox>;

function routeTo(block: LayoutBox): Route {
  const route = new Map<LayoutBox, LayoutBox>();
  for (let box = block; box.parent; box = box.parent) route.set(box.parent, box);
  return route;
}

const gap = (position: number, start: number, size: number): number =>
  Math.max(0, start - position, position - (start + size - 1));

/** Being on the same row counts for more than any column. */
const ROW_DISTANCE = 1e6;
/** Hidden children are on no row, so a search by rows ends here and not when it has seen them all. */
const MOST_ROWS = 2 ** 20;

/**
 * The selectable text inside a box. With a `group`, that of other groups is left out. The box may hold a long
 * transcript, so each question visits only the part of it that can hold the answer.
 */
export class SelectableText {
  readonly #container: LayoutBox;
  readonly #group: string | undefined;

  constructor(container: LayoutBox, group: string | undefined) {
    this.#container = container;
    this.#group = group;
  }

  has(block: TextBox): boolean {
    if (!block.id) return false;
    const route = routeTo(block);
    const found = this.#blocks((box) => {
      const child = route.get(box);
      return child ? [child] : [];
    });
    return found.includes(block);
  }

  /** The block and offset closest to a cell. */
  nearest(point: Point): Piece | undefined {
    for (let reach = 0; ; reach = 8 * reach + 1) {
      let hasSeenAll = true;
      const blocks = this.#blocks((box) => {
        const row = point.y - originOf(box).y + shiftY(box);
        const children = childrenOnRows(box, row - reach, row + reach + 1);
        if (children.length === box.children.length || reach > MOST_ROWS) return box.children;
        hasSeenAll = false;
        return [...box.stickyChildren, ...children];
      });
      const { piece, distance } = nearestAmong(blocks, point);
      if (hasSeenAll || distance < (reach + 1) * ROW_DISTANCE) return piece;
    }
  }

  /** Everything from one piece through another, whichever comes first. */
  between(from: Piece, to: Piece): Piece[] {
    if (from.block === to.block) {
      return [{ block: from.block, start: Math.min(from.start, to.start), end: Math.max(from.end, to.end) }];
    }
    const [first, last] = comesBefore(from.block, to.block) ? [from, to] : [to, from];
    const [start, end] = [routeTo(first.block), routeTo(last.block)];
    const blocks = this.#blocks((box) => {
      const [head, tail] = [start.get(box), end.get(box)];
      return box.children.slice(head && box.indexOf(head), tail && box.indexOf(tail) + 1);
    });
    return blocks.map((block) => ({
      block,
      start: block === first.block ? first.start : 0,
      end: block === last.block ? last.end : block.text.content.text.length,
    }));
  }

  /** The selectable blocks that are reached through these children, in their order. */
  #blocks(childrenOf: (box: LayoutBox) => readonly LayoutBox[]): TextBox[] {
    const group = this.#group;
    const found: TextBox[] = [];
    const visit = (box: LayoutBox, isSelectable: boolean): void => {
      const { userSelect, selectionGroup = group } = box.props;
      if (group !== undefined && selectionGroup !== group) return;
      const selects = userSelect ? userSelect === 'text' : isSelectable;
      if (box.text) {
        if (selects) found.push(box as TextBox);
        return;
      }
      for (const child of childrenOf(box)) if (isInFlow(child.element)) visit(child, selects);
    };
    visit(this.#container, true);
    return found;
  }
}

function comesBefore(one: LayoutBox, other: LayoutBox): boolean {
  const route = routeTo(other);
  for (const [parent, child] of routeTo(one)) {
    const sibling = route.get(parent);
    if (sibling) return parent.indexOf(child) < parent.indexOf(sibling);
  }
  return false;
}

function nearestAmong(blocks: readonly TextBox[], point: Point): { piece?: Piece; distance: number } {
  let nearest: ReturnType<typeof nearestAmong> = { distance: Infinity };
  for (const block of blocks) {
    const { x, y } = originOf(block);
    const distance = gap(point.y, y, block.text.lines.length) * ROW_DISTANCE + gap(point.x, x, block.width);
    if (distance >= nearest.distance) continue;
    const offset = block.text.offsetNear(point.x - x, point.y - y);
    nearest = { piece: { block, start: offset, end: offset }, distance };
  }
  return nearest;
}
