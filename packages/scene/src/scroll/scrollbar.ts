import { intersect, type Point, type Rect } from '@inkpaw/cells';
import type { LayoutBox } from '../layout/box.ts';
import { originOf, scrollLimit, thumbOn, viewportOf } from '../layout/geometry.ts';

const AXES = {
  y: { position: 'top', length: 'height' },
  x: { position: 'left', length: 'width' },
} as const;

interface Bar {
  readonly axis: 'x' | 'y';
  readonly track: Rect;
  readonly thumb: Rect;
  /** How many cells the thumb can move. */
  readonly travel: number;
}

/** The scrollbars of a view whose top left is at `origin`. */
export function barsOf(view: LayoutBox, origin: Point): Bar[] {
  const { scroll } = view;
  if (!scroll) return [];
  const port = viewportOf(view);
  const x = origin.x + port.x;
  const y = origin.y + port.y;
  const bar = (axis: 'x' | 'y', track: Rect): Bar => {
    const { position, length } = AXES[axis];
    const [start, end] = thumbOn(track[length], scroll[position], scroll.limit[position]);
    const thumb = intersect(track, { ...track, [axis]: track[axis] + start, [length]: end - start });
    return { axis, track, thumb, travel: track[length] - thumb[length] };
  };
  return [
    ...(scroll.hasVerticalBar ? [bar('y', { x: x + port.width, y, width: 1, height: port.height })] : []),
    ...(scroll.hasHorizontalBar ? [bar('x', { x, y: y + port.height, width: port.width, height: 1 })] : []),
  ];
}

/** What moves the thumb with the pointer, after a press on a scrollbar. A press beside the thumb first brings it there. */
export function grabScrollbar(view: LayoutBox, press: Point): ((point: Point) => void) | undefined {
  const cell = { ...press, width: 1, height: 1 };
  const isUnder = (rect: Rect): boolean => {
    const { width, height } = intersect(rect, cell);
    return width * height > 0;
  };
  const bar = barsOf(view, originOf(view)).find(({ track }) => isUnder(track));
  if (!bar) return undefined;
  const { axis, track, thumb, travel } = bar;
  const { position, length } = AXES[axis];
  const grip = isUnder(thumb) ? press[axis] - thumb[axis] : Math.floor(thumb[length] / 2);
  const follow = (point: Point): void => {
    // Read at each move, since a virtual list learns its height as it scrolls.
    const limit = scrollLimit(view)[position];
    view.element.scrollTo({ [position]: ((point[axis] - grip - track[axis]) * limit) / Math.max(1, travel) });
  };
  if (!isUnder(thumb)) follow(press);
  return follow;
}
