import type { App } from '@inkpaw/react/internal';
import { clientRect, type Element, isShown, listenersOf, subtreeOf } from '@inkpaw/scene';
import { pathOf } from '../elements.ts';
import { type Component, Owners } from '../owners.ts';
import { accessibleName } from '../roles.ts';
import { quoteAt } from './wording.ts';

const PRESS_HANDLER = /^on(Click|DoubleClick|MouseDown|MouseUp)$/;
/** Keys that reach one of these say nothing about the controls in it. */
const MERE_CONTAINERS = new Set<unknown>(['dialog', 'tabpanel']);

const isControl = (element: Element): boolean =>
  element.handlerNames.some((name) => PRESS_HANDLER.test(name)) ||
  listenersOf(element).some(({ drag }) => drag);

/** Its author says that it repeats something else: it is hidden from screen readers, or a bar's named button. */
const isDuplicate = (element: Element): boolean =>
  pathOf(element).some(
    ({ props }) => props['aria-hidden'] || (props['aria-role'] === 'toolbar' && element.props['aria-label']),
  );

const takesCallbacks = ({ props }: Component): boolean =>
  Object.values(props).some((value) => typeof value === 'function');

/** The component that wrote an element, and those above it that may have handed its handler down. */
function authorsOf(element: Element, owners: Owners): Component[] {
  const chain = owners.of(element).slice(1);
  const last = chain.findIndex((component) => !takesCallbacks(component));
  return last === -1 ? chain : chain.slice(0, last + 1);
}

/**
 * One message for each element that takes presses, and that keys have no way to: it is not in or around
 * something focusable, and none of its authors listens to keys.
 */
export function findMouseOnly(app: App, originRow: number): string[] {
  const { scene } = app;
  const owners = new Owners(app);
  const focusables = scene.focus.elements.filter(({ props }) => !MERE_CONTAINERS.has(props['aria-role']));
  const isReachable = (element: Element): boolean => {
    if (focusables.some((other) => other.contains(element) || element.contains(other))) return true;
    const keyAuthors = pathOf(element).flatMap((node) => (node.props.onKeyDown ? owners.of(node)[1] : []));
    return authorsOf(element, owners).some((author) => author.takesKeys || keyAuthors.includes(author));
  };
  const isInUse = (element: Element): boolean =>
    isShown(element) &&
    scene.layers.admits(element) &&
    !pathOf(element).some(({ props }) => props['aria-state']?.disabled);
  return subtreeOf(scene.root)
    .filter((element) => element !== scene.root && isControl(element) && isInUse(element))
    .filter((element) => !isDuplicate(element) && !isReachable(element))
    .map((element) => ({ element, ...clientRect(element) }))
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .map(({ element, x, y }) => {
      const what = quoteAt(accessibleName(element) || element.textContent, { x, y: y + originRow });
      const author = owners.of(element)[1]?.name;
      return `${what}${author ? `, in ${author},` : ''} takes the mouse but no keys. Make it focusable, or give it a shortcut.`;
    });
}
