import type { KeyInput } from '@inkpaw/input';
import type { Element } from '../tree/element.ts';
import { viewsAround } from './reveal.ts';
import { scrollElement } from './scroll.ts';

const nudge = (view: Element, x: number, y: number): boolean =>
  scrollElement(view, view.scrollLeft + x, view.scrollTop + y);

/** The innermost view that can move takes the wheel. A step never skips what the view has not shown. */
export function scrollByWheel(
  target: Element,
  deltaX: number,
  deltaY: number,
  shift: boolean,
  step: number,
): void {
  const views = viewsAround(target);
  // Most wheels turn one way only, so they scroll sideways with Shift, or where nothing scrolls down.
  const isSideways = deltaX === 0 && (shift || views.every((view) => view.props.scrollAxis === 'x'));
  const [x, y] = isSideways ? [deltaY, 0] : [deltaX, deltaY];
  views.some((view) =>
    nudge(view, x * Math.min(step, view.clientWidth), y * Math.min(step, view.clientHeight)),
  );
}

const page = (view: Element): number => Math.max(1, view.clientHeight - 1);

const toEnd = (view: Element, distance: number): boolean =>
  view.props.scrollAxis === 'x' ? nudge(view, distance, 0) : nudge(view, 0, distance);

const KEYS = new Map<string, (view: Element) => boolean>([
  ['up', (view) => nudge(view, 0, -1)],
  ['down', (view) => nudge(view, 0, 1)],
  ['left', (view) => nudge(view, -1, 0)],
  ['right', (view) => nudge(view, 1, 0)],
  ['pageup', (view) => nudge(view, 0, -page(view))],
  ['pagedown', (view) => nudge(view, 0, page(view))],
  ['home', (view) => toEnd(view, -Infinity)],
  ['end', (view) => toEnd(view, Infinity)],
]);

/** Gives a scrolling key to the first of the views that it can move. */
export function scrollByKey(views: readonly Element[], key: KeyInput): void {
  const scroll = KEYS.get(key.name);
  if (scroll && !key.ctrl && !key.alt) views.some(scroll);
}
