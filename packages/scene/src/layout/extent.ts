import { isInFlow } from '../tree/ancestry.ts';
import type { LayoutBox } from './box.ts';
import { clipsX, clipsY, shiftX, shiftY } from './geometry.ts';
import { BEYOND } from './small-integers.ts';

/** Two rising sequences over a box's children, in which those on given rows are found by search. */
export interface RowIndex {
  /** The lowest row that any child up to this one reaches. */
  readonly bottomSoFar: Float64Array;
  /** The highest row that any child from this one on reaches. */
  readonly topFromHere: Float64Array;
}

const SMALLEST_INDEXED = 16;

/** Works out how far a box's children paint. Their own extents must be current. */
export function measureChildren(box: LayoutBox): void {
  const { children } = box;
  const count = children.length;
  const index =
    count < SMALLEST_INDEXED
      ? undefined
      : box.rowIndex?.bottomSoFar.length === count
        ? box.rowIndex
        : { bottomSoFar: new Float64Array(count), topFromHere: new Float64Array(count) };
  let top = BEYOND;
  let bottom = -top;
  let right = 0;
  for (let at = 0; at < count; at++) {
    const first = children[at];
    const last = children[count - 1 - at];
    if (first && isInFlow(first.element)) {
      bottom = Math.max(bottom, first.top + first.extentBottom);
      right = Math.max(right, first.left + first.extentRight);
    }
    if (last && isInFlow(last.element)) top = Math.min(top, last.top + last.extentTop);
    if (index) {
      index.bottomSoFar[at] = bottom;
      index.topFromHere[count - 1 - at] = top;
    }
  }
  box.contentTop = top > bottom ? 0 : top;
  box.contentBottom = top > bottom ? 0 : bottom;
  box.contentRight = right;
  box.rowIndex = index;
}

/** Works out how far a box paints, in constant time unless it is text. Returns whether that changed. */
export function updateExtent(box: LayoutBox): boolean {
  let top = 0;
  let bottom = box.height;
  let right = box.width;
  if (box.text) {
    box.text.fit(box.width);
    bottom = Math.max(bottom, box.text.lines.length);
    right = Math.max(right, box.text.shownWidth);
  } else if (box.children.length > 0) {
    if (!clipsY(box)) {
      top = Math.min(top, box.contentTop - shiftY(box));
      bottom = Math.max(bottom, box.contentBottom - shiftY(box));
    }
    if (!clipsX(box)) right = Math.max(right, box.contentRight - shiftX(box));
  }
  if (top === box.extentTop && bottom === box.extentBottom && right === box.extentRight) return false;
  box.extentTop = top;
  box.extentBottom = bottom;
  box.extentRight = right;
  return true;
}

/** The first position in a rising sequence whose value is above `limit`. */
export function firstAbove(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((values[middle] ?? 0) > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The children that may reach these rows of a box's content. */
export function childrenOnRows(
  { children, rowIndex, stack }: LayoutBox,
  top: number,
  bottom: number,
): readonly LayoutBox[] {
  if (stack) return stack.childrenOnRows(top, bottom);
  if (!rowIndex) return children;
  return children.slice(firstAbove(rowIndex.bottomSoFar, top), firstAbove(rowIndex.topFromHere, bottom - 1));
}
