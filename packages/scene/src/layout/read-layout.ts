import type { LayoutBox } from './box.ts';
import { measureChildren, updateExtent } from './extent.ts';
import type { Layout } from './layout.ts';

const FARTHEST = 2 ** 28;

/** Yoga gives floats, and NaN for what it never laid out. */
const cells = (value: number): number => Math.max(-FARTHEST, Math.min(FARTHEST, value)) | 0;

/** Whether a new height can change any of a box's rows. */
const isDrawnByHeight = ({ props, scroll, placeholder }: LayoutBox): boolean =>
  Boolean(props.draw || scroll || placeholder);

/**
 * Copies boxes out of Yoga where it reports a new layout, and brings stale extents up to date.
 * Below a box that moved, `isCovered` spares the children from reporting the same rows.
 */
export function readLayout(layout: Layout, box: LayoutBox, hasYogaRun: boolean, isCovered = false): void {
  const { yoga } = box;
  const isNew = hasYogaRun && yoga.hasNewLayout();
  if (!isNew && !box.isStale) return;
  let hasMoved = false;
  if (isNew) {
    yoga.markLayoutSeen();
    if (box.measure) box.measure.awaitsYoga = false;
    layout.work.nodesLaidOut++;
    const left = box.placeholder ? box.left : cells(yoga.getComputedLeft());
    const top = box.placeholder ? box.top : cells(yoga.getComputedTop());
    const width = Math.max(0, cells(yoga.getComputedWidth()));
    const height = Math.max(0, cells(yoga.getComputedHeight()));
    hasMoved = left !== box.left || top !== box.top || width !== box.width;
    if (height !== box.height && !hasMoved) {
      // A box that only grew or shrank looks the same above the last row of its lesser height.
      const firstChanged = Math.max(0, Math.min(height, box.height) - 1);
      if (isDrawnByHeight(box)) hasMoved = true;
      else if (!isCovered) layout.damage.addRows(box, firstChanged, Math.max(height, box.height));
    }
    if (hasMoved && !isCovered) layout.invalidate(box);
    box.left = left;
    box.top = top;
    box.width = width;
    box.height = height;
  }
  if (hasMoved || box.isStale) layout.noteView(box);
  box.isStale = false;
  if (!box.text) {
    for (const child of box.children) {
      if (!child.placeholder) readLayout(layout, child, isNew, isCovered || hasMoved);
    }
    measureChildren(box);
  }
  updateExtent(box);
}
