import type { Point, Rect } from '../rect.ts';

/** The pixels that exist. Nothing here takes longer for a shape that reaches far beyond them. */
export interface Bounds {
  readonly width: number;
  readonly height: number;
}

/** Receives a pixel inside the bounds, and how many pixels along its path it lies. */
export type Plot = (x: number, y: number, distance: number) => void;

export const isFinitePoint = ({ x, y }: Point): boolean => Number.isFinite(x) && Number.isFinite(y);

export const roundPoint = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });

/** The whole pixels of a rectangle; none if it is not finite. */
export function pixelRect(x: number, y: number, width: number, height: number): Rect {
  const from = roundPoint({ x, y });
  const to = roundPoint({ x: x + width, y: y + height });
  if (!isFinitePoint(from) || !isFinitePoint(to)) return { x: 0, y: 0, width: 0, height: 0 };
  return {
    x: Math.min(from.x, to.x),
    y: Math.min(from.y, to.y),
    width: Math.abs(to.x - from.x),
    height: Math.abs(to.y - from.y),
  };
}

export function traceRect(area: Rect, bounds: Bounds, plot: Plot): void {
  const right = Math.min(bounds.width, area.x + area.width);
  const bottom = Math.min(bounds.height, area.y + area.height);
  for (let y = Math.max(0, area.y); y < bottom; y++) {
    for (let x = Math.max(0, area.x); x < right; x++) plot(x, y, 0);
  }
}

/** Follows lines through whole-pixel points, skipping those that end in a point that is not finite. */
export function tracePath(points: readonly Point[], bounds: Bounds, plot: Plot): void {
  let travelled = 0;
  for (const [index, to] of points.entries()) {
    if (!isFinitePoint(to)) continue;
    const previous = points[index - 1];
    const from = previous && isFinitePoint(previous) ? previous : to;
    const start = travelled;
    travelled += traceLine(from, to, bounds, (x, y, distance) => plot(x, y, start + distance));
  }
}

/** Takes one pixel for each step along the line's longer axis. Returns the number of steps. */
function traceLine(from: Point, to: Point, bounds: Bounds, plot: Plot): number {
  const isSteep = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
  const [along, across] = isSteep ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const [length, breadth] = isSteep ? [bounds.height, bounds.width] : [bounds.width, bounds.height];
  const run = to[along] - from[along];
  const rise = to[across] - from[across];
  // Measuring from the nearer end keeps precision when the other is very far away.
  const near = Math.abs(from[along]) <= Math.abs(to[along]) ? from : to;
  const last = Math.min(length - 1, Math.max(from[along], to[along]));
  for (let step = Math.max(0, Math.min(from[along], to[along])); step <= last; step++) {
    const offset = Math.round(near[across] + (rise && ((step - near[along]) * rise) / run));
    if (offset >= 0 && offset < breadth) {
      plot(isSteep ? offset : step, isSteep ? step : offset, Math.abs(step - from[along]));
    }
  }
  return Math.abs(run);
}

/** The pixels inside a closed path, whose last point repeats its first, by the non-zero rule. */
export function traceInterior(path: readonly Point[], bounds: Bounds, plot: Plot): void {
  const top = path.reduce((least, { y }) => Math.min(least, y), bounds.height);
  const bottom = path.reduce((most, { y }) => Math.max(most, y), 0);
  for (let y = Math.max(0, top); y < Math.min(bounds.height, bottom); y++) {
    let winding = 0;
    let left = 0;
    for (const { x: right, direction } of crossings(path, y)) {
      for (let x = Math.max(0, Math.ceil(left)); winding !== 0 && x <= right && x < bounds.width; x++) {
        plot(x, y, 0);
      }
      winding += direction;
      left = right;
    }
  }
}

function crossings(path: readonly Point[], y: number): { x: number; direction: number }[] {
  const found = [];
  for (const [index, to] of path.entries()) {
    const from = path[index - 1] ?? to;
    if (from.y <= y === to.y <= y) continue;
    const x = from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x);
    found.push({ x, direction: Math.sign(to.y - from.y) });
  }
  return found.sort((a, b) => a.x - b.x);
}

/** Whether a pixel some distance along a line lies on a dash. As on the web, a bad pattern is solid. */
export function dashTest(dash: readonly number[] = [], offset = 0): (distance: number) => boolean {
  const lengths = dash.length % 2 === 0 ? dash : [...dash, ...dash];
  const period = lengths.reduce((sum, length) => sum + length, 0);
  if (!(period > 0 && Number.isFinite(period + offset)) || dash.some((length) => length < 0))
    return () => true;
  return (distance) => {
    let position = (((distance + offset) % period) + period) % period;
    const index = lengths.findIndex((length) => {
      position -= length;
      return position < 0;
    });
    return index % 2 !== 1;
  };
}
