import type { Point } from '@inkpaw/cells';
import type { LayoutBox } from '../layout/box.ts';
import { originOf } from '../layout/geometry.ts';
import type { TextBlock, TextRange } from '../text/text-block.ts';
import { isInFlow } from '../tree/ancestry.ts';

/** The box of a `Text`. */
export type TextBox = LayoutBox & { readonly text: TextBlock };

/** A stretch of one block's text. */
export interface Piece extends TextRange {
  readonly block: TextBox;
}

/** The selectable text inside a box, in reading order. With a `group`, that of other groups is left out. */
export function selectableBlocks(container: LayoutBox, group: string | undefined): TextBox[] {
  const found: TextBox[] = [];
  const visit = (box: LayoutBox, isSelectable: boolean): void => {
    const { userSelect, selectionGroup = group } = box.props;
    if (group !== undefined && selectionGroup !== group) return;
    const selects = userSelect ? userSelect === 'text' : isSelectable;
    if (box.text && selects) found.push(box as TextBox);
    for (const child of box.children) if (isInFlow(child.element)) visit(child, selects);
  };
  visit(container, true);
  return found;
}

const gap = (position: number, start: number, size: number): number =>
  Math.max(0, start - position, position - (start + size - 1));

/** The block and offset closest to a cell. Being on the same row counts for more than any column. */
export function nearestPosition(blocks: readonly TextBox[], point: Point): Piece | undefined {
  let nearest: Piece | undefined;
  let least = Infinity;
  for (const block of blocks) {
    const { x, y } = originOf(block);
    const distance = gap(point.y, y, block.text.lines.length) * 1e6 + gap(point.x, x, block.width);
    if (distance >= least) continue;
    least = distance;
    const offset = block.text.offsetNear(point.x - x, point.y - y);
    nearest = { block, start: offset, end: offset };
  }
  return nearest;
}

/** Everything from one piece through another, whichever comes first. */
export function piecesBetween(blocks: readonly TextBox[], from: Piece, to: Piece): Piece[] {
  if (from.block === to.block) {
    return [{ block: from.block, start: Math.min(from.start, to.start), end: Math.max(from.end, to.end) }];
  }
  const [first, last] = blocks.indexOf(from.block) < blocks.indexOf(to.block) ? [from, to] : [to, from];
  return blocks.slice(blocks.indexOf(first.block), blocks.indexOf(last.block) + 1).map((block) => ({
    block,
    start: block === first.block ? first.start : 0,
    end: block === last.block ? last.end : block.text.content.text.length,
  }));
}
