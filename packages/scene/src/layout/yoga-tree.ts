// Keeps Yoga's tree in step with the boxes. A box gets its node when Yoga is first to lay it out, which
// for most children of a stack is never.
import type { Node as YogaNode } from 'yoga-layout';
import { isDisplayed } from '../tree/ancestry.ts';
import type { LayoutBox } from './box.ts';
import { createYogaNode, freeYogaNode, recycleYogaNode, setMeasurer } from './yoga.ts';
import { applyStyles, showYogaNode } from './yoga-styles.ts';

/** A box's node. If it had none, it is made now, with those of all that is in it. */
export function yogaNodeOf(box: LayoutBox): YogaNode {
  if (box.yoga) return box.yoga;
  const node = createYogaNode(box.measure ? 'text' : box.parent ? 'box' : 'root');
  box.yoga = node;
  box.flow = undefined;
  if (box.element.isHidden) showYogaNode(node, box);
  if (box.measure) setMeasurer(node, box.measure);
  else applyStyles(node, box);
  for (const [index, child] of box.children.entries()) node.insertChild(yogaSlot(child), index);
  return node;
}

/** The node that stands for a box among its siblings. */
export const yogaSlot = (box: LayoutBox): YogaNode => box.placeholder ?? yogaNodeOf(box);

export function attach(parent: LayoutBox, child: LayoutBox, index: number): void {
  parent.insert(child, index);
  if (parent.stack) parent.stack.insert(child, index);
  else parent.yoga?.insertChild(yogaSlot(child), index);
}

export function detach(parent: LayoutBox, child: LayoutBox): void {
  const index = parent.remove(child);
  if (parent.stack) parent.stack.remove(child, index);
  else parent.yoga?.removeChild(yogaSlot(child));
}

/** Gives up the nodes of a box whose parent has already done so. */
export function releaseNodes({ yoga, placeholder, children, parent, isExposed, element }: LayoutBox): void {
  if (placeholder) freeYogaNode(placeholder);
  if (!yoga) return;
  // A node is used again only when it is on its own, and nobody outside can have changed it.
  for (const child of children) if (child.yoga || child.placeholder) yoga.removeChild(yogaSlot(child));
  if (!parent || isExposed || !isDisplayed(element)) freeYogaNode(yoga);
  else recycleYogaNode(yoga);
}
