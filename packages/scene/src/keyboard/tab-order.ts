import { pathOf } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';

/** An element's index among its siblings, at each level from the root down. */
const addressOf = (element: Element): number[] =>
  pathOf(element)
    .map((node) => node.parentNode?.children.indexOf(node) ?? 0)
    .reverse();

function compareAddresses(a: readonly number[], b: readonly number[]): number {
  const level = a.findIndex((index, at) => index !== b[at]);
  return level === -1 ? a.length - b.length : (a[level] ?? -1) - (b[level] ?? -1);
}

/**
 * Puts focusables that have an element in the tree's order, as on the web.
 * Those that have none keep the place that mounting gave them, as in Ink.
 */
export function inTabOrder<Entry extends { element(): Element | undefined }>(
  entries: Iterable<Entry>,
): Entry[] {
  const all = [...entries];
  const placed = all
    .flatMap((entry) => {
      const element = entry.element();
      return element ? [{ entry, address: addressOf(element) }] : [];
    })
    .sort((a, b) => compareAddresses(a.address, b.address));
  let next = 0;
  return all.map((entry) => (entry.element() && placed[next++]?.entry) || entry);
}
