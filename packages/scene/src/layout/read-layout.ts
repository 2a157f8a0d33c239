import { boxChildren } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import { measureChildren, updateExtent } from './extent.ts';

const FARTHEST = 2 ** 28;

/** Yoga gives floats, and NaN for what it never laid out. */
const cells = (value: number): number => Math.max(-FARTHEST, Math.min(FARTHEST, value)) | 0;

/** Whether a new height can change any of an element's rows. */
const isDrawnByHeight = ({ props, scroll, placeholder }: Element): boolean =>
  Boolean(props.draw || scroll || placeholder);

/** An element that only grew or shrank looks the same above the last row of its lesser height. */
function damageLowerEdge(element: Element, height: number): void {
  const start = Math.max(0, Math.min(height, element.height) - 1);
  element.scene.damage.addRows(element, start, Math.max(height, element.height));
}

/**
 * Copies boxes out of Yoga where it reports a new layout, and brings stale extents up to date.
 * Below an element that moved, `isCovered` spares the children from reporting the same rows.
 */
export function readLayout(element: Element, hasYogaRun: boolean, isCovered = false): void {
  const { yogaNode, scene } = element;
  if (!yogaNode) return;
  const isNew = hasYogaRun && yogaNode.hasNewLayout();
  if (!isNew && !element.isStale) return;
  let hasMoved = false;
  if (isNew) {
    yogaNode.markLayoutSeen();
    if (element.text) element.text.awaitsYoga = false;
    scene.work.nodesLaidOut++;
    const left = element.placeholder ? element.left : cells(yogaNode.getComputedLeft());
    const top = element.placeholder ? element.top : cells(yogaNode.getComputedTop());
    const width = Math.max(0, cells(yogaNode.getComputedWidth()));
    const height = Math.max(0, cells(yogaNode.getComputedHeight()));
    hasMoved = left !== element.left || top !== element.top || width !== element.width;
    if (height !== element.height && !hasMoved) {
      if (isDrawnByHeight(element)) hasMoved = true;
      else if (!isCovered) damageLowerEdge(element, height);
    }
    if (hasMoved && !isCovered) scene.invalidate(element);
    if (hasMoved && element.props.draw) scene.pendingCanvases.add(element);
    element.left = left;
    element.top = top;
    element.width = width;
    element.height = height;
  }
  element.isStale = false;
  if (!element.text) {
    for (const child of boxChildren(element)) {
      if (!child.placeholder) readLayout(child, isNew, isCovered || hasMoved);
    }
    measureChildren(element);
  }
  updateExtent(element);
}
