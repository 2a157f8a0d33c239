import { applyAllStyles, createYogaNode, freeYogaNode, showYogaNode } from '../layout/yoga.ts';
import { createScrollState } from '../scroll/scroll.ts';
import { TextBlock } from '../text/text-block.ts';
import { blockOf, boxChildren } from './ancestry.ts';
import type { Child, Element, TextNode } from './element.ts';

const yogaSlot = (element: Element) => element.placeholder ?? element.yogaNode;
const isText = (element: Element): boolean => element.nodeName.endsWith('text');

/** Puts a child before `before`, or last. A child that is already there is moved. */
export function insertChild(parent: Element, child: Child, before?: Child): void {
  const isMove = child.parentNode === parent;
  if (isMove) unlink(parent, child);
  const index = before ? parent.children.indexOf(before) : parent.children.length;
  if (before) parent.children.splice(index, 0, child);
  else parent.children.push(child);
  child.parentNode = parent;
  // React may still throw away a subtree that is not in the scene, so it gets no Yoga nodes yet.
  if (!parent.id) return;
  if (child.nodeName !== '#text') {
    if (!isMove) attach(child);
    const slot = yogaSlot(child);
    if (slot) parent.yogaNode?.insertChild(slot, index);
    if (slot) parent.scene.invalidate(child);
  }
  if (isText(parent)) invalidateText(parent);
}

export function removeChild(parent: Element, child: Child): void {
  unlink(parent, child);
  if (child.nodeName !== '#text' && child.id) detach(child);
  child.parentNode = undefined;
  if (isText(parent)) invalidateText(parent);
}

export function setText(node: TextNode, value: string): void {
  node.nodeValue = value;
  if (node.parentNode) invalidateText(node.parentNode);
}

export function setHidden(node: Child, isHidden: boolean): void {
  if (node.nodeName !== '#text') node.scene.demand.countWithin(node, -1);
  node.isHidden = isHidden;
  if (node.nodeName !== '#text') node.scene.demand.countWithin(node, 1);
  if (node.nodeName === '#text' || node.nodeName === 'ink-virtual-text') {
    if (node.parentNode) invalidateText(node.parentNode);
  } else if (node.yogaNode) {
    node.scene.invalidate(node);
    showYogaNode(node.yogaNode, node);
  }
}

/** Notes that the characters or styles of the text around this element changed. */
export function invalidateText(element: Element): void {
  const { text, scene } = blockOf(element);
  if (!text || text.isOutdated) return;
  text.isOutdated = true;
  scene.outdatedTexts.push(text);
  scene.needsLayout = true;
}

function unlink(parent: Element, child: Child): void {
  const slot = child.nodeName !== '#text' && yogaSlot(child);
  if (slot) {
    parent.scene.damage.addElement(child);
    parent.yogaNode?.removeChild(slot);
    parent.scene.needsLayout = true;
  }
  parent.children.splice(parent.children.indexOf(child), 1);
}

function attach(element: Element): void {
  element.scene.register(element);
  if (element.nodeName !== 'ink-virtual-text') {
    if (element.props.scrollAxis) element.scroll = createScrollState();
    if (element.props.isLayer) element.placeholder = createYogaNode('placeholder');
    element.yogaNode = createYogaNode('box');
    applyAllStyles(element.yogaNode, element);
  }
  for (const [index, child] of boxChildren(element).entries()) {
    if ((child as Child).nodeName === '#text') continue;
    attach(child);
    const slot = yogaSlot(child);
    if (slot) element.yogaNode?.insertChild(slot, index);
  }
  if (element.nodeName === 'ink-text') {
    element.text = new TextBlock(element);
    element.scene.outdatedTexts.push(element.text);
  }
}

/** Frees a subtree, parents first: Yoga then need not search them for each child. */
export function detach(element: Element): void {
  element.scene.unregister(element);
  if (element.yogaNode) freeYogaNode(element.yogaNode);
  if (element.placeholder) freeYogaNode(element.placeholder);
  element.yogaNode = element.placeholder = element.text = element.surface = undefined;
  for (const child of element.children) if (child.nodeName !== '#text') detach(child);
}
