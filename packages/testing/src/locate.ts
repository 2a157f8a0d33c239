import type { CellBuffer, Point } from '@inkpaw/cells';
import { clientRect, type Element, isShown, type Scene, subtreeOf } from '@inkpaw/scene';
import { screenText } from './cell.ts';
import { pathOf } from './elements.ts';
import { accessibleName, type RoleTarget, withName } from './roles.ts';

/** What to point at: text on the screen, an element's role and name or its `testID`, or a cell counted from 0. */
export type Target =
  string | RegExp | RoleTarget | { readonly testID: string } | { readonly x: number; readonly y: number };

/** An app's elements, and the screen that shows them from `originRow` down. */
export interface View {
  readonly scene: Scene;
  readonly screen: CellBuffer;
  readonly originRow: number;
}

/** An error that shows what the screen held. */
export function screenError(message: string, screen: CellBuffer): Error {
  return new Error(`${message}\n\nThe screen:\n${screenText(screen).replace(/^/gm, '│')}\n`);
}

/** The one cell of the screen that a target means. */
export function locate(target: Target, view: View): Point {
  if (typeof target === 'string' || target instanceof RegExp) return locateText(target, view);
  if (typeof target === 'object' && target !== null) {
    if ('testID' in target) return locateTestID(target.testID, view);
    if ('role' in target) return locateRole(target, view);
    if (Number.isInteger(target.x) && Number.isInteger(target.y)) return { x: target.x, y: target.y };
  }
  throw new TypeError(
    `A target is text, { role, name }, { testID } or whole cells { x, y }, not ${JSON.stringify(target)}.`,
  );
}

const quote = (text: string | RegExp): string =>
  typeof text === 'string' ? JSON.stringify(text) : String(text);

interface Match extends Point {
  readonly isWholeWord: boolean;
}

/** The middle cell of each place where a text shows. */
export function findMatches(target: string | RegExp, screen: CellBuffer): Match[] {
  const source = typeof target === 'string' ? target.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') : target.source;
  const pattern = new RegExp(
    source,
    `${typeof target === 'string' ? '' : target.flags.replace(/[gy]/g, '')}g`,
  );
  const matches: Match[] = [];
  for (let y = 0; y < screen.height; y++) {
    let row = '';
    const columns: number[] = [];
    for (let x = 0; x < screen.width; x++) {
      row += screen.textAt(x, y);
      while (columns.length < row.length) columns.push(x);
    }
    for (const { index, 0: text } of row.matchAll(pattern)) {
      if (!text) continue;
      const isWholeWord = !/[\p{L}\p{N}]/u.test((row[index - 1] ?? '') + (row[index + text.length] ?? ''));
      matches.push({ x: columns[index + Math.floor((text.length - 1) / 2)] ?? 0, y, isWholeWord });
    }
  }
  return matches;
}

function locateText(target: string | RegExp, { scene, screen, originRow }: View): Point {
  const name = quote(target);
  const all = findMatches(target, screen);
  if (all.length === 0) {
    const holds = (text: string): boolean =>
      typeof target === 'string' ? text.includes(target) : text.search(target) >= 0;
    const isInTree = subtreeOf(scene.root).some(
      (node) => node.nodeName === 'ink-text' && holds(node.textContent),
    );
    const hint = isInTree ? ' It is rendered, but covered, clipped, hidden or wrapped.' : '';
    throw screenError(`The text ${name} is not on the screen.${hint}`, screen);
  }
  const reachable = all.filter(({ x, y }) => scene.layers.admits(scene.painter.elementAt(x, y - originRow)));
  if (reachable.length === 0) throw screenError(`The text ${name} is covered by a modal layer.`, screen);
  // "Row 1" means the row of that name, and not the start of "Row 10".
  const words = reachable.filter((match) => match.isWholeWord);
  const matches = words.length > 0 ? words : reachable;
  const [first] = matches;
  if (first && matches.length === 1) return { x: first.x, y: first.y };
  const places = matches.map(({ x, y }) => `{ x: ${x}, y: ${y} }`).slice(0, 10);
  throw screenError(
    `The text ${name} is ambiguous: it shows ${matches.length} times, at ${places.join(', ')}.`,
    screen,
  );
}

function locateTestID(testID: string, view: View): Point {
  const elements = subtreeOf(view.scene.root).filter((node) => node.props.testID === testID && isShown(node));
  return locateElement(elements, `testID ${JSON.stringify(testID)}`, view);
}

function locateRole({ role, name }: RoleTarget, view: View): Point {
  const ofRole = subtreeOf(view.scene.root).filter(
    (node) =>
      node.props['aria-role'] === role &&
      isShown(node) &&
      !pathOf(node).some(({ props }) => props['aria-hidden']),
  );
  const named = withName(ofRole, name);
  const what = `role ${quote(role)}${name === undefined ? '' : ` and name ${quote(name)}`}`;
  if (named.length === 0 && ofRole.length > 0) {
    const names = ofRole.slice(0, 20).map((element) => quote(accessibleName(element).slice(0, 60)));
    const message = `No element with ${what} is on the screen. That role has the names ${names.join(', ')}.`;
    throw screenError(message, view.screen);
  }
  // As with text, one that is under a dialog or scrolled away does not make another ambiguous.
  const reachable = named.filter((element) => cellOf(element, view));
  return locateElement(reachable.length > 0 ? reachable : named.slice(0, 1), what, view);
}

function locateElement([element, ...others]: readonly Element[], what: string, view: View): Point {
  const { screen } = view;
  if (!element) throw screenError(`No element with ${what} is on the screen.`, screen);
  if (others.length > 0)
    throw screenError(`The ${what} is ambiguous: ${others.length + 1} elements have it.`, screen);
  const cell = cellOf(element, view);
  if (cell) return cell;
  throw screenError(`The element with ${what} is covered, clipped or takes no pointer events.`, screen);
}

/** The cell of the screen nearest to an element's middle at which the pointer meets it. */
function cellOf(element: Element, { scene, screen, originRow }: View): Point | undefined {
  const cell = cellsFromCenter(element, screen, originRow).find(({ x, y }) => {
    const hit = scene.painter.elementAt(x, y);
    return element.contains(hit) && scene.layers.admits(hit);
  });
  return cell && { x: cell.x, y: cell.y + originRow };
}

/** The element's cells that are in the window, nearest to its middle first. */
function cellsFromCenter(element: Element, screen: CellBuffer, originRow: number): Point[] {
  const { x, y, width, height } = clientRect(element);
  const cells: Point[] = [];
  for (let row = Math.max(y, -originRow); row < Math.min(y + height, screen.height - originRow); row++) {
    for (let column = Math.max(x, 0); column < Math.min(x + width, screen.width); column++) {
      cells.push({ x: column, y: row });
    }
  }
  const distance = (cell: Point): number =>
    Math.hypot(cell.x - x - (width - 1) / 2, cell.y - y - (height - 1) / 2);
  return cells.sort((a, b) => distance(a) - distance(b));
}
