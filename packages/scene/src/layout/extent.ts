import { boxChildren, isInFlow } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import { clipsX, clipsY, shiftX, shiftY } from './geometry.ts';

/** Two rising sequences over a box's children, in which those on given rows are found by search. */
export interface RowIndex {
  /** The lowest row that any child up to this one reaches. */
  readonly bottomSoFar: Float64Array;
  /** The highest row that any child from this one on reaches. */
  readonly topFromHere: Float64Array;
}

const SMALLEST_INDEXED = 16;

/** Works out how far a box's children paint. Their own extents must be current. */
export function measureChildren(box: Element): void {
  const children = boxChildren(box);
  const count = children.length;
  const index =
    count < SMALLEST_INDEXED
      ? undefined
      : box.rowIndex?.bottomSoFar.length === count
        ? box.rowIndex
        : { bottomSoFar: new Float64Array(count), topFromHere: new Float64Array(count) };
  let top = 2 ** 29;
  let bottom = -top;
  let right = 0;
  let isStacked = false;
  for (let at = 0; at < count; at++) {
    const first = children[at];
    const last = children[count - 1 - at];
    if (first && isInFlow(first)) {
      bottom = Math.max(bottom, first.top + first.extentBottom);
      right = Math.max(right, first.left + first.extentRight);
      if (first.props.zIndex) isStacked = true;
    }
    if (last && isInFlow(last)) top = Math.min(top, last.top + last.extentTop);
    if (index) {
      index.bottomSoFar[at] = bottom;
      index.topFromHere[count - 1 - at] = top;
    }
  }
  box.contentTop = top > bottom ? 0 : top;
  box.contentBottom = top > bottom ? 0 : bottom;
  box.contentRight = right;
  box.rowIndex = index;
  box.hasStackedChildren = isStacked;
}

/** Works out how far an element paints, in constant time for a box. Returns whether that changed. */
export function updateExtent(element: Element): boolean {
  let top = 0;
  let bottom = element.height;
  let right = element.width;
  if (element.text) {
    element.text.fit();
    bottom = Math.max(bottom, element.text.lines.length);
    right = Math.max(right, element.text.shownWidth);
  } else if (element.children.length > 0) {
    if (!clipsY(element)) {
      top = Math.min(top, element.contentTop - shiftY(element));
      bottom = Math.max(bottom, element.contentBottom - shiftY(element));
    }
    if (!clipsX(element)) right = Math.max(right, element.contentRight - shiftX(element));
  }
  if (top === element.extentTop && bottom === element.extentBottom && right === element.extentRight)
    return false;
  element.extentTop = top;
  element.extentBottom = bottom;
  element.extentRight = right;
  return true;
}

/** The first position in a rising sequence whose value is above `limit`. */
export function firstAbove(values: Float64Array, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((values[middle] ?? 0) > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}
