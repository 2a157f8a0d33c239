/*
 * Sticky boxes leave their places, so they cannot be found by their rows as other children are. But those of
 * one size and offset keep their order, and all that have scrolled by pile up on one row:
 *
 *     header   laid out on row   shown on row
 *     Mon      0                 50  ┐ a pile, in which only
 *     Tue      30                50  ┘ the last can be seen
 *     Wed      60                60
 *
 * So each kind is searched by where it is shown, and a thousand headers cost what ten do.
 */

import { isInFlow } from '../tree/ancestry.ts';
import type { LayoutBox } from './box.ts';
import { shownTop } from './geometry.ts';

/** For each version of a box's sticky children, their kinds, each from the top down. */
const sorted = new WeakMap<readonly LayoutBox[], LayoutBox[][]>();

/** A sticky box is over its siblings, unless they have a `zIndex`. */
export const levelOf = ({ props }: LayoutBox): number =>
  props.zIndex ?? (props.position === 'sticky' ? 0.5 : 0);

function kindOf(box: LayoutBox): string {
  const { top, bottom, margin, marginY, marginTop, marginBottom } = box.props;
  const size = [box.left, box.width, box.height, box.extentTop, box.extentBottom];
  return [...size, top, bottom, margin, marginY, marginTop, marginBottom, levelOf(box)].join();
}

function kindsAmong(sticky: readonly LayoutBox[]): LayoutBox[][] {
  const kinds = new Map<string, LayoutBox[]>();
  for (const box of sticky.filter(({ element }) => isInFlow(element)).sort((a, b) => a.top - b.top)) {
    const kind = kindOf(box);
    if (!kinds.get(kind)?.push(box)) kinds.set(kind, [box]);
  }
  return [...kinds.values()];
}

/** The position of the first box of a kind that is shown below a row. */
function firstBelow(kind: readonly LayoutBox[], row: number): number {
  let [low, high] = [0, kind.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (shownTop(kind[middle] as LayoutBox) > row) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The sticky children that can be seen on these rows of a box's content, in their order. */
export function stickyOnRows(parent: LayoutBox, top: number, bottom: number): LayoutBox[] {
  const kinds = sorted.get(parent.stickyChildren) ?? kindsAmong(parent.stickyChildren);
  sorted.set(parent.stickyChildren, kinds);
  const inOrder = (a: LayoutBox, b: LayoutBox): number => parent.indexOf(a) - parent.indexOf(b);
  const seen: LayoutBox[] = [];
  for (const kind of kinds) {
    let first = kind[firstBelow(kind, top - (kind[0]?.extentBottom ?? 0))];
    while (first && shownTop(first) + first.extentTop < bottom) {
      const end = firstBelow(kind, shownTop(first));
      const last = kind[end - 1] ?? first;
      // In a reversed column, the last child is the highest.
      seen.push(inOrder(first, last) > 0 ? first : last);
      first = kind[end];
    }
  }
  return seen.sort(inOrder);
}
