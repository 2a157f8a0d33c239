import type { CellBuffer, Point } from '@inkpaw/cells';
import type { App } from '@inkpaw/react/internal';
import { type Element, listenersOf } from '@inkpaw/scene';
import { pathOf } from '../../elements.ts';
import { locate, type Target, type View } from '../../locate.ts';
import { Owners } from '../../owners.ts';
import { accessibleName } from '../../roles.ts';

/** A press anywhere on one of these does the same. */
const WHOLE_ROLE =
  /^(button|checkbox|columnheader|combobox|link|menuitem|option|radio|row|switch|tab|treeitem)$/;
const READS_POSITION = /\blocal[XY]\b|\.([xy]|target)\b|[{,]\s*([xy]|target)\s*[,}:]/;
const MOUSE_HANDLER = /^on(?!Key|Scroll)/;
/** Words with single spaces between them. Borders and brackets end one. */
const PHRASE = /[\p{L}\p{N}][\p{L}\p{M}\p{N}\p{P}]*(?: [\p{L}\p{N}][\p{L}\p{M}\p{N}\p{P}]*)*/gu;
const LONGEST_NAME = 50;

/** The phrases of a row, those nearest to a column first, and then their words. */
export function phrasesNear(screen: CellBuffer, { x, y }: Point): string[] {
  if (!(y >= 0 && y < screen.height)) return [];
  let at = 0;
  for (let column = 0; column < Math.min(x, screen.width); column++) at += screen.textAt(column, y).length;
  const nearestFirst = (pattern: RegExp): string[] =>
    [...screen.rowText(y).matchAll(pattern)]
      .map(({ 0: text, index }) => ({
        text,
        distance: Math.max(index - at, at - index - text.length + 1, 0),
      }))
      .sort((a, b) => a.distance - b.distance)
      .map(({ text }) => text);
  return [...nearestFirst(PHRASE), ...nearestFirst(/[\p{L}\p{M}\p{N}]+/gu)].slice(0, 12);
}

const listens = (element: Element): boolean =>
  element.handlerNames.some((name) => MOUSE_HANDLER.test(name)) ||
  Boolean(listenersOf(element).length || element.props.scrollAxis || element.props['aria-role']);

/** Whether it matters where in an element the pointer is. Only a handler's source can say that. */
function readsPosition(element: Element): boolean {
  const handlers = [element.props, ...listenersOf(element).map((listener) => listener.handlers ?? {})];
  return handlers
    .flatMap((set) => Object.entries(set))
    .some(([name, handler]) => MOUSE_HANDLER.test(name) && READS_POSITION.test(String(handler)));
}

/** Chooses what a test should call a cell, so that the app does the same for it as for the cell itself. */
export class TargetNamer {
  readonly #app: App;
  readonly #view: View;
  readonly #secrets: readonly string[];

  /** No name holds any of the `secrets`. */
  constructor(app: App, view: View, secrets: readonly string[]) {
    this.#app = app;
    this.#view = view;
    this.#secrets = secrets;
  }

  /** For a click, a hover or the wheel: any cell that meets the same handlers will do. */
  near(point: Point): Target {
    return this.#choose(point, (cell) => this.#actsAlike(cell, point));
  }

  /** For the ends of a drag, whose distance counts. */
  exactly(point: Point): Target {
    return this.#choose(point, () => false);
  }

  get hasModal(): boolean {
    return this.#view.scene.layers.modal !== undefined;
  }

  pathAt({ x, y }: Point): Element[] {
    return pathOf(this.#view.scene.painter.elementAt(x, y - this.#view.originRow));
  }

  #choose(point: Point, isAsGood: (cell: Point) => boolean): Target {
    const fits = (target: Target): boolean => {
      if (
        this.#secrets.some((secret) => JSON.stringify(target).includes(JSON.stringify(secret).slice(1, -1)))
      )
        return false;
      try {
        const cell = locate(target, this.#view);
        return (cell.x === point.x && cell.y === point.y) || isAsGood(cell);
      } catch {
        return false;
      }
    };
    return this.#candidates(point).find(fits) ?? { x: point.x, y: point.y };
  }

  /** The best first: roles, the element's own text, text nearby, and then what a person can't see. */
  #candidates(point: Point): Target[] {
    const path = this.pathAt(point);
    const isShort = (text: string): boolean => text !== '' && text.length <= LONGEST_NAME;
    const roles = path.flatMap((element): Target[] => {
      const role = element.props['aria-role'];
      if (!role || !(WHOLE_ROLE.test(role) || role === 'textbox' || role === 'slider')) return [];
      const names = [
        ...this.#labelsOf(element),
        ...new Set([accessibleName(element).split(', ')[0] ?? '', accessibleName(element)]),
      ].filter(isShort);
      return [...names.map((name) => ({ role, name })), { role }];
    });
    const listener = path.find(listens);
    const own = [path[0]?.nodeName.endsWith('text') ? path[0].textContent.trim() : ''].filter(isShort);
    const inside = (listener?.textContent.slice(0, 500).match(PHRASE) ?? []).slice(0, 3);
    const testIDs = path.flatMap(({ props: { testID } }) => (testID ? { testID } : []));
    return [
      ...roles,
      ...own,
      ...phrasesNear(this.#view.screen, point).filter(isShort),
      ...inside,
      ...testIDs,
    ];
  }

  #propOf(element: Element, name: string): string[] {
    const values = new Owners(this.#app).of(element).map(({ props }) => props[name]);
    return values.filter((value) => typeof value === 'string');
  }

  /** A field's name without its value, which the next version of the test may not have. */
  #labelsOf(element: Element): string[] {
    if (!/^(textbox|combobox|slider)$/.test(element.props['aria-role'] ?? '')) return [];
    return [...this.#propOf(element, 'label'), ...this.#propOf(element, 'aria-label').reverse()];
  }

  #actsAlike(a: Point, b: Point): boolean {
    const [pathA, path] = [this.pathAt(a), this.pathAt(b)];
    const listeners = path.filter(listens);
    const others = pathA.filter(listens);
    if (listeners.length !== others.length || listeners.some((element, at) => element !== others[at]))
      return false;
    if (path[0]?.props.scrollAxis || path.some(({ props }) => props.draw)) return false;
    const control = listeners.find(({ props }) => props['aria-role']);
    if (control?.props['aria-role'] === 'textbox') return this.#placesCaretAlike(control, a, b);
    const isWhole = WHOLE_ROLE.test(control?.props['aria-role'] ?? '');
    if (isWhole && control) return !listeners.slice(0, listeners.indexOf(control)).some(readsPosition);
    return control?.props['aria-role'] !== 'slider' && !listeners.some(readsPosition);
  }

  #placesCaretAlike(field: Element, a: Point, b: Point): boolean {
    const isEmpty = this.#propOf(field, 'placeholder').some((text) => field.textContent.includes(text));
    const { right } = field.getBoundingClientRect();
    const isPastText = ({ x, y }: Point): boolean => {
      for (let column = x; column < right; column++)
        if (/[^\s\u2500-\u257f]/.test(this.#view.screen.textAt(column, y))) return false;
      return true;
    };
    return isEmpty || (a.y === b.y && isPastText(a) && isPastText(b));
  }
}
