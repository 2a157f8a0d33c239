import type { KeyInput } from '@inkpaw/input';
import type { LayoutBox } from '../layout/box.ts';
import { viewportOf } from '../layout/geometry.ts';
import type { PointerState } from '../tree/mouse-event.ts';
import { coveredRows } from './covered-rows.ts';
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

const along = (view: LayoutBox, cells: number): Distance =>
  view.props.scrollAxis === 'x' ? [cells, 0] : [0, cells];

const KEYS = new Map<string, (view: LayoutBox) => Distance>([
  ['up', () => [0, -1]],
  ['down', () => [0, 1]],
  ['left', () => [-1, 0]],
  ['right', () => [1, 0]],
  ['home', (view) => along(view, -Infinity)],
  ['end', (view) => along(view, Infinity)],
]);

/** A page keeps one row of the last, or as many as lie under stuck boxes, so that it skips none. */
function turnPage(scrolling: Scrolling, view: LayoutBox, direction: 1 | -1): boolean {
  const { height } = viewportOf(view);
  const from = view.scroll?.top ?? 0;
  const before = coveredRows(view);
  if (!scrolling.scrollBy(view, 0, direction * Math.max(1, height - 1))) return false;
  const after = coveredRows(view);
  const hidden = direction > 0 ? before.bottom + after.top : before.top + after.bottom;
  const skipped = Math.abs((view.scroll?.top ?? 0) - from) - Math.max(1, height - hidden);
  if (hidden > 1 && skipped > 0) scrolling.scrollBy(view, 0, -direction * skipped);
  return true;
}

/** Gives a scrolling key to the first of the views that it can move. */
export function scrollByKey(scrolling: Scrolling, views: readonly LayoutBox[], key: KeyInput): void {
  if (key.ctrl || key.alt) return;
  const distance = KEYS.get(key.name);
  if (distance) views.some((view) => scrolling.scrollBy(view, ...distance(view)));
  else if (key.name === 'pageup') views.some((view) => turnPage(scrolling, view, -1));
  else if (key.name === 'pagedown') views.some((view) => turnPage(scrolling, view, 1));
}
