import type { Element } from '@inkpaw/scene';

/** An element and those around it, innermost first. */
export const pathOf = (element: Element | undefined): Element[] =>
  element ? [element, ...pathOf(element.parentNode)] : [];

export const childElements = (element: Element): Element[] =>
  element.children.filter((child) => child.nodeName !== '#text');
