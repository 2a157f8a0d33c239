import { isInFlow } from '../tree/ancestry.ts';
import type { LayoutBox } from './box.ts';
import { originOf, type Rows, shiftY, thumbRows, viewportOf } from './geometry.ts';

const ALL: readonly Rows[] = [[-Infinity, Infinity]];

/**
 * The rows of the frame on which something stays put while the children of `mover` go up or down. A background
 * or a side border does not count, since it looks the same on every row.
 */
export function stillRows(mover: LayoutBox, layers: Iterable<LayoutBox>): readonly Rows[] {
  const still: Rows[] = [];
  for (const { props, top, extentTop, extentBottom } of layers) {
    if (props.backdrop) return ALL;
    still.push([top + extentTop, top + extentBottom]);
  }
  let top = originOf(mover).y;
  let inner: LayoutBox | undefined;
  for (let box: LayoutBox | undefined = mover; box; box = box.container) {
    // The siblings in a stack are too many to look at.
    if (box.props.draw || box.holdsSticky || (inner && box.stack)) return ALL;
    if (inner) {
      const contentTop = top - inner.top;
      for (const other of box.children) {
        if (other === inner || !isInFlow(other.element)) continue;
        still.push([contentTop + other.top + other.extentTop, contentTop + other.top + other.extentBottom]);
      }
      top = contentTop + shiftY(box);
    }
    const { y, height } = viewportOf(box);
    const [thumbTop, thumbBottom] = thumbRows(box);
    still.push([-Infinity, top + y], [top + y + height, Infinity], [top + thumbTop, top + thumbBottom]);
    inner = box;
  }
  return still;
}
