import { pathOf } from '../tree/ancestry.ts';
import type { Child, Element } from '../tree/element.ts';

/** An element's index among its siblings, at each level from the root down. */
type Address = readonly number[];

interface Placed {
  element(): Element | undefined;
}

/** Where an element was in the tree, from the root down. It still means something once the element has gone. */
export type TreePosition = readonly {
  readonly parent: Element;
  readonly node: Element;
  readonly index: number;
  readonly previous: Child | undefined;
}[];

/** An element's position now. `last` spares a search of its siblings wherever it has not moved. */
export function positionOf(element: Element, last: TreePosition = []): TreePosition {
  const hasNotMoved = last.every(
    ({ parent, node, index, previous }) =>
      parent.children[index] === node && parent.children[index - 1] === previous,
  );
  if (hasNotMoved && last.at(-1)?.node === element) return last;
  return pathOf(element)
    .reverse()
    .flatMap((node, depth) => {
      const parent = node.parentNode;
      if (!parent) return [];
      const lastIndex = last[depth - 1]?.index ?? 0;
      const index = parent.children[lastIndex] === node ? lastIndex : parent.children.indexOf(node);
      return [{ parent, node, index, previous: parent.children[index - 1] }];
    });
}

/** The address of a position in today's tree. What was removed lies in the gap that it left. */
function addressOf(position: TreePosition): Address {
  const address: number[] = [];
  for (const { parent, node, index, previous } of position) {
    if (node.parentNode !== parent) {
      const after = previous?.parentNode === parent ? parent.children.indexOf(previous) : index - 1;
      return [...address, after + 0.5];
    }
    address.push(parent.children.indexOf(node));
  }
  return address;
}

/** Returns what gives the addresses of many elements. It counts each parent's children once. */
function addressBook(): (element: Element) => Address {
  const indexes = new Map<Child, number>();
  return (element) => {
    const address: number[] = [];
    for (let node = element; node.parentNode; node = node.parentNode) {
      if (!indexes.has(node)) node.parentNode.children.forEach((child, at) => void indexes.set(child, at));
      address.push(indexes.get(node) ?? 0);
    }
    return address.reverse();
  };
}

function compareAddresses(a: Address, b: Address): number {
  const level = a.findIndex((index, at) => index !== b[at]);
  return level === -1 ? a.length - b.length : (a[level] ?? -1) - (b[level] ?? -1);
}

/**
 * Puts focusables that have an element in the tree's order, as on the web.
 * Those that have none keep the place that mounting gave them, as in Ink.
 */
export function inTabOrder<Entry extends Placed>(entries: Iterable<Entry>): Entry[] {
  const all = [...entries];
  const addressOfElement = addressBook();
  const placed = all
    .flatMap((entry) => {
      const element = entry.element();
      return element ? [{ entry, address: addressOfElement(element) }] : [];
    })
    .sort((a, b) => compareAddresses(a.address, b.address));
  let next = 0;
  return all.map((entry) => (entry.element() && placed[next++]?.entry) || entry);
}

/** The index of the last of `entries`, listed in a direction, that is not past a position. */
export function lastBefore(entries: readonly Placed[], position: TreePosition, direction: 1 | -1): number {
  const address = addressOf(position);
  const addressOfElement = addressBook();
  return entries.findLastIndex((entry) => {
    const element = entry.element();
    return element && compareAddresses(addressOfElement(element), address) * direction <= 0;
  });
}
