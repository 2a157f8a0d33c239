import type { Rect } from '@inkpaw/cells';
import type { LayoutBox } from './box.ts';
import { measureChildren, updateExtent } from './extent.ts';
import type { Layout } from './layout.ts';
import { computedRect } from './yoga.ts';

const FARTHEST = 2 ** 28;

/** Yoga gives floats, and NaN for what it never laid out. */
const cells = (value: number): number => Math.max(-FARTHEST, Math.min(FARTHEST, value)) | 0;

/** Whether a new height can change any of a box's rows. */
const isDrawnByHeight = ({ props, scroll, placeholder }: LayoutBox): boolean =>
  Boolean(props.draw || scroll || placeholder);

const newRectOf = ({ yoga, flow }: LayoutBox): Rect | undefined =>
  yoga?.hasNewLayout() ? computedRect(yoga) : flow;

/**
 * Copies boxes out of Yoga where it reports a new layout, and brings stale extents up to date.
 * Below a box that moved, `isCovered` spares the children from reporting the same rows.
 * A stack keeps the rectangle of each of its children itself, and hands it in as `given`.
 */
export function readLayout(
  layout: Layout,
  box: LayoutBox,
  hasYogaRun: boolean,
  isCovered = false,
  given?: Rect,
): void {
  const rect = given ?? (hasYogaRun ? newRectOf(box) : undefined);
  const isNew = rect !== undefined;
  if (!isNew && !box.isStale) return;
  let hasMoved = false;
  if (isNew) {
    box.yoga?.markLayoutSeen();
    if (box.measure) box.measure.awaitsYoga = false;
    layout.work.nodesLaidOut++;
    const left = box.placeholder ? box.left : cells(rect.x);
    const top = box.placeholder ? box.ownTop : cells(rect.y);
    const width = Math.max(0, cells(rect.width));
    const height = Math.max(0, cells(rect.height));
    hasMoved = left !== box.left || top !== box.ownTop || width !== box.width;
    if (height !== box.height && !hasMoved) {
      // A box that only grew or shrank looks the same above the last row of its lesser height.
      const firstChanged = Math.max(0, Math.min(height, box.height) - 1);
      if (isDrawnByHeight(box)) hasMoved = true;
      else if (!isCovered) layout.damage.addRows(box, firstChanged, Math.max(height, box.height));
    }
    if (hasMoved && !isCovered) layout.invalidate(box);
    box.left = left;
    box.ownTop = top;
    box.width = width;
    box.height = height;
    if (box.props.draw) layout.noteCanvas(box);
    // Where a sticky box shows depends on its parent's box, and on every offset up to its view.
    if (box.stickyChildren.length > 0) layout.repaintViewOf(box);
  }
  if (hasMoved || box.isStale) layout.noteView(box);
  box.isStale = false;
  if (box.stack) box.stack.read(layout, isNew, isCovered || hasMoved);
  else if (!box.text) {
    for (const child of box.children) {
      if (!child.placeholder) readLayout(layout, child, isNew, isCovered || hasMoved);
    }
    measureChildren(box);
  }
  updateExtent(box);
  box.parent?.noteChange(box);
}
