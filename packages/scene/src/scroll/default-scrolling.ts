import type { KeyInput } from '@inkpaw/input';
import type { LayoutBox } from '../layout/box.ts';
import { viewportOf } from '../layout/geometry.ts';
import type { PointerState } from '../tree/mouse-event.ts';
import type { Scrolling } from './scrolling.ts';

/** The innermost view that can move takes the wheel. A step never skips what the view has not shown. */
export function scrollByWheel(
  scrolling: Scrolling,
  views: readonly LayoutBox[],
  { deltaX, deltaY, shift }: PointerState,
  step: number,
): boolean {
  // Most wheels turn one way only, so they scroll sideways with Shift, or where nothing scrolls down.
  const isSideways = deltaX === 0 && (shift || views.every((view) => view.props.scrollAxis === 'x'));
  const [x, y] = isSideways ? [deltaY, 0] : [deltaX, deltaY];
  return views.some((view) => {
    const { width, height } = viewportOf(view);
    return scrolling.scrollBy(view, x * Math.min(step, width), y * Math.min(step, height));
  });
}

type Distance = [left: number, top: number];

const page = (view: LayoutBox): number => Math.max(1, viewportOf(view).height - 1);
const along = (view: LayoutBox, cells: number): Distance =>
  view.props.scrollAxis === 'x' ? [cells, 0] : [0, cells];

const KEYS = new Map<string, (view: LayoutBox) => Distance>([
  ['up', () => [0, -1]],
  ['down', () => [0, 1]],
  ['left', () => [-1, 0]],
  ['right', () => [1, 0]],
  ['pageup', (view) => [0, -page(view)]],
  ['pagedown', (view) => [0, page(view)]],
  ['home', (view) => along(view, -Infinity)],
  ['end', (view) => along(view, Infinity)],
]);

/** Gives a scrolling key to the first of the views that it can move. */
export function scrollByKey(scrolling: Scrolling, views: readonly LayoutBox[], key: KeyInput): void {
  const distance = KEYS.get(key.name);
  if (distance && !key.ctrl && !key.alt) views.some((view) => scrolling.scrollBy(view, ...distance(view)));
}
