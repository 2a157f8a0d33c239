import {
  BOLD,
  type CellBuffer,
  DIM,
  intersect,
  lookStyle,
  NO_LOOK,
  type Point,
  type Rect,
} from '@inkpaw/cells';
import { originOf, viewportOf } from '../layout/geometry.ts';
import type { Gesture } from '../pointer/gesture.ts';
import { colorAt } from '../text/look.ts';
import type { Element } from '../tree/element.ts';
import { scrollLimit } from './scroll.ts';

const AXES = {
  y: { position: 'top', length: 'height', track: '│', thumb: '┃' },
  x: { position: 'left', length: 'width', track: '─', thumb: '━' },
} as const;

interface Bar {
  readonly axis: 'x' | 'y';
  readonly track: Rect;
  readonly thumb: Rect;
  /** How many cells the thumb can move. */
  readonly travel: number;
}

function barsOf(view: Element, origin: Point): Bar[] {
  const { scroll } = view;
  if (!scroll) return [];
  const port = viewportOf(view);
  const x = origin.x + port.x;
  const y = origin.y + port.y;
  const bar = (axis: 'x' | 'y', track: Rect): Bar => {
    const { position, length } = AXES[axis];
    const cells = track[length];
    const limit = scrollLimit(view)[position];
    const size = Math.max(1, Math.min(cells - 1, Math.round((cells * cells) / (cells + limit))));
    const travel = Math.max(0, cells - size);
    let offset = Math.round((travel * scroll[position]) / limit) || 0;
    // The thumb touches an end only when the content is at that end.
    if (travel > 1 && scroll[position] > 0 && scroll[position] < limit) {
      offset = Math.max(1, Math.min(travel - 1, offset));
    }
    const thumb = intersect(track, { ...track, [axis]: track[axis] + offset, [length]: size });
    return { axis, track, thumb, travel };
  };
  return [
    ...(scroll.hasVerticalBar ? [bar('y', { x: x + port.width, y, width: 1, height: port.height })] : []),
    ...(scroll.hasHorizontalBar ? [bar('x', { x, y: y + port.height, width: port.width, height: 1 })] : []),
  ];
}

export function paintScrollbars(
  buffer: CellBuffer,
  view: Element,
  x: number,
  y: number,
  clip: Rect,
  background: string | undefined,
): void {
  const level = view.scene.options.cellColorLevel;
  const look = { ...NO_LOOK, bg: colorAt(background, level) };
  const trackStyle = lookStyle({ ...look, flags: level && DIM });
  const isFocused = view.scroll?.isFocused;
  const thumbStyle = lookStyle({
    ...look,
    fg: colorAt(view.props.scrollbarColor ?? (isFocused ? 'cyan' : undefined), level),
    flags: level && isFocused ? BOLD : 0,
  });
  const visible = intersect(clip, { x, y, width: view.width, height: view.height });
  for (const { axis, track, thumb } of barsOf(view, { x, y })) {
    buffer.fill(intersect(track, visible), AXES[axis].track.charCodeAt(0), trackStyle);
    buffer.fill(intersect(thumb, visible), AXES[axis].thumb.charCodeAt(0), thumbStyle);
  }
}

/** The drag that a press on a scrollbar begins. A press beside the thumb first brings it there. */
export function grabScrollbar(view: Element, press: Point): Gesture | undefined {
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
    view.scrollTo({ [position]: ((point[axis] - grip - track[axis]) * limit) / Math.max(1, travel) });
  };
  if (!isUnder(thumb)) follow(press);
  return { owner: view, move: follow, end() {} };
}
