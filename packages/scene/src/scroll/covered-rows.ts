import type { LayoutBox } from '../layout/box.ts';
import { childrenOnRows } from '../layout/extent.ts';
import { shiftY, shownTop, viewportOf } from '../layout/geometry.ts';
import { stickyOnRows } from '../layout/sticky.ts';
import type { Element } from '../tree/element.ts';

/** How many rows at the top and at the bottom of a view lie under stuck boxes, other than a target's own. */
export function coveredRows(view: LayoutBox, target?: Element): { top: number; bottom: number } {
  const covered = { top: 0, bottom: 0 };
  const port = viewportOf(view);
  const visit = (parent: LayoutBox, top: number): void => {
    const bottom = top + port.height;
    for (const box of stickyOnRows(parent, top, bottom)) {
      // A narrow one is beside the content, as a table of contents is.
      if (box.width * 2 <= port.width) continue;
      if (target && (box.element.contains(target) || target.contains(box.element))) continue;
      const row = shownTop(box);
      // One that is half pushed out counts whole, since scrolling back brings it in.
      if (row > box.top) covered.top = Math.max(covered.top, box.height, row + box.height - top);
      if (row < box.top) covered.bottom = Math.max(covered.bottom, box.height, bottom - row);
    }
    for (const box of childrenOnRows(parent, top, bottom))
      if (box.children.length > 0 && !box.scroll) visit(box, top - shownTop(box) + shiftY(box));
  };
  if (view.holdsSticky) visit(view, port.y + shiftY(view));
  return covered;
}
