import type { Element } from './element.ts';

/** The element and its ancestors, innermost first. */
export function pathOf(element: Element | undefined): Element[] {
  const path: Element[] = [];
  for (let node = element; node; node = node.parentNode) path.push(node);
  return path;
}

/** The nearest of the element and its ancestors that passes the test. */
export function closest(element: Element | undefined, test: (node: Element) => unknown): Element | undefined {
  let node = element;
  while (node && !test(node)) node = node.parentNode;
  return node;
}

/** The element that is laid out and painted for this one: itself, or the outermost text around it. */
export function blockOf(element: Element): Element {
  let node = element;
  while (node.nodeName === 'ink-virtual-text' && node.parentNode) node = node.parentNode;
  return node;
}

export const isDisplayed = (element: Element): boolean =>
  !element.isHidden && element.props.display !== 'none';

/** Whether it is in the scene with nothing around it hidden. */
export const isShown = (element: Element): boolean =>
  element.isConnected && !closest(element, (node) => !isDisplayed(node));

/** Whether its parent paints it. Layers and static output are painted apart. */
export const isInFlow = (element: Element): boolean =>
  isDisplayed(element) && !element.props.isLayer && !element.props.isStatic;

/** The element and every element inside it, parents first. */
export function subtreeOf(element: Element, found: Element[] = []): Element[] {
  found.push(element);
  for (const child of element.children) if (child.nodeName !== '#text') subtreeOf(child, found);
  return found;
}
