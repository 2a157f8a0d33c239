import type { Point, Rect } from '@inkpaw/cells';
import type { Placement } from '../tree/props.ts';

/** A rectangle's reach along one axis. */
interface Span {
  readonly start: number;
  readonly size: number;
}

export type Margins = Readonly<Record<'top' | 'right' | 'bottom' | 'left', number>>;

type Size = Pick<Rect, 'width' | 'height'>;

const across = (rect: Rect): Span => ({ start: rect.x, size: rect.width });
const down = (rect: Rect): Span => ({ start: rect.y, size: rect.height });

function align(size: number, within: Span, alignment: string | undefined): number {
  if (alignment === 'start') return within.start;
  const slack = within.size - size;
  return within.start + (alignment === 'end' ? slack : Math.floor(slack / 2));
}

/** Before or after the anchor, flipping when the other side has room that this one lacks. */
function beside(size: number, anchor: Span, bounds: Span, prefersAfter: boolean): number {
  const roomBefore = anchor.start - bounds.start;
  const roomAfter = bounds.start + bounds.size - anchor.start - anchor.size;
  const fits = (prefersAfter ? roomAfter : roomBefore) >= size;
  const isAfter = fits ? prefersAfter : roomAfter >= roomBefore;
  return isAfter ? anchor.start + anchor.size : anchor.start - size;
}

const keepInside = (start: number, size: number, bounds: Span): number =>
  Math.max(bounds.start, Math.min(start, bounds.start + bounds.size - size));

/** The part of a rectangle that is in `bounds`, or the nearest cells of `bounds` if none is. */
export function confine(rect: Rect, bounds: Rect): Rect {
  const along = (span: (rect: Rect) => Span): [start: number, size: number] => {
    const { start, size } = span(rect);
    const first = keepInside(start, 1, span(bounds));
    return [first, size && keepInside(start + size - 1, 1, span(bounds)) - first + 1];
  };
  const [[x, width], [y, height]] = [along(across), along(down)];
  return { x, y, width, height };
}

/** Where a layer's top left goes: beside `anchor` if there is one, otherwise in that part of `bounds`. */
export function place(
  size: Size,
  placement: Placement,
  anchor: Rect | undefined,
  bounds: Rect,
  margins: Margins,
): Point {
  const [side, alignment] = placement === 'over' ? ['over', 'start'] : placement.split('-');
  const isAfter = side === 'bottom' || side === 'right';
  const along = (
    own: number,
    before: number,
    after: number,
    span: (rect: Rect) => Span,
    isMainAxis: boolean,
  ): number => {
    const length = before + own + after;
    let start: number;
    if (!isMainAxis) start = align(length, span(anchor ?? bounds), alignment);
    else if (anchor) start = beside(length, span(anchor), span(bounds), isAfter);
    else start = align(length, span(bounds), isAfter ? 'end' : 'start');
    // Margins give way before the layer itself leaves the screen.
    return keepInside(keepInside(start, length, span(bounds)) + before, own, span(bounds));
  };
  return {
    x: along(size.width, margins.left, margins.right, across, side === 'left' || side === 'right'),
    y: along(size.height, margins.top, margins.bottom, down, side === 'top' || side === 'bottom'),
  };
}
