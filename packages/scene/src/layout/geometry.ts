import type { Point, Rect } from '@inkpaw/cells';
import { blockOf, isDisplayed } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { HostProps } from '../tree/props.ts';
import type { Side } from '../tree/styles.ts';
import { boxOf, type LayoutBox } from './box.ts';

export type Rows = readonly [top: number, bottom: number];

const BORDER_PROPS = {
  Top: 'borderTop',
  Right: 'borderRight',
  Bottom: 'borderBottom',
  Left: 'borderLeft',
} as const;

export function borderOf(props: HostProps, side: Side): number {
  return props.borderStyle && props[BORDER_PROPS[side]] !== false ? 1 : 0;
}

/** The cells that the border and a scrollbar take on one side. */
export function insetOf({ props, scroll }: LayoutBox, side: Side): number {
  const hasBar = side === 'Right' ? scroll?.hasVerticalBar : side === 'Bottom' && scroll?.hasHorizontalBar;
  return borderOf(props, side) + (hasBar ? 1 : 0);
}

/** The area inside the border and scrollbars, from the box's own top left. */
export function viewportOf(box: LayoutBox): Rect {
  const x = insetOf(box, 'Left');
  const y = insetOf(box, 'Top');
  return {
    x,
    y,
    width: Math.max(0, box.width - x - insetOf(box, 'Right')),
    height: Math.max(0, box.height - y - insetOf(box, 'Bottom')),
  };
}

export const clipsX = ({ props, scroll }: LayoutBox): boolean =>
  scroll !== undefined || (props.overflowX ?? props.overflow) === 'hidden';

export const clipsY = ({ props, scroll }: LayoutBox): boolean =>
  scroll !== undefined || (props.overflowY ?? props.overflow) === 'hidden';

export const wholeCells = (offset: number | undefined): number =>
  offset !== undefined && Number.isFinite(offset) ? Math.trunc(offset) : 0;

/** How far the children are shifted left. */
export const shiftX = ({ props, scroll }: LayoutBox): number =>
  wholeCells(props.contentOffsetX) + (scroll ? scroll.left : 0);

/** How far the children are shifted up. */
export const shiftY = ({ props, scroll }: LayoutBox): number =>
  wholeCells(props.contentOffsetY) + (scroll ? scroll.top : 0);

/** The rows that a box keeps clear on one side, by its margin or its padding. */
function spacing(props: HostProps, kind: 'margin' | 'padding', side: 'Top' | 'Bottom'): number {
  return Math.round(props[`${kind}${side}`] ?? props[`${kind}Y`] ?? props[kind] ?? 0) || 0;
}

/** A box's `top`, and for a sticky one as far from there as keeps it in its view and in its parent. */
export function shownTop(box: LayoutBox): number {
  const { props, container: parent, top, height } = box;
  if (props.position !== 'sticky' || !parent) return top;
  let parentTop = 0;
  let view: LayoutBox | undefined = parent;
  for (; view && !view.scroll; view = view.container) parentTop += shownTop(view) - shiftY(view);
  if (!view) return top;
  // All in the rows of the parent's content.
  const port = viewportOf(view);
  const portTop = port.y + shiftY(view) - parentTop;
  const inset = (offset: number | string): number =>
    Math.round(typeof offset === 'string' ? (Number.parseFloat(offset) * port.height) / 100 : offset) || 0;
  const clearance = (side: 'Top' | 'Bottom'): number =>
    insetOf(parent, side) + spacing(parent.props, 'padding', side) + spacing(props, 'margin', side);
  let shown = top;
  if (props.bottom !== undefined)
    shown = Math.min(shown, portTop + port.height - inset(props.bottom) - height);
  if (props.top !== undefined) shown = Math.max(shown, portTop + inset(props.top));
  const [highest, lowest] = [clearance('Top'), parent.height - clearance('Bottom') - height];
  return Math.max(Math.min(top, highest), Math.min(Math.max(top, lowest), shown));
}

/** Where a box's top left is shown in the frame. */
export function originOf(box: LayoutBox): Point {
  let x = box.left;
  let y = shownTop(box);
  for (let outer = box.container; outer; outer = outer.container) {
    x += outer.left - shiftX(outer);
    y += shownTop(outer) - shiftY(outer);
  }
  return { x, y };
}

/** The row of a view's content on which a box inside it starts. */
export function rowIn(view: LayoutBox, box: LayoutBox): number {
  let row = box.top;
  for (let outer = box.container; outer && outer !== view; outer = outer.container)
    row += outer.top - shiftY(outer);
  return row;
}

/** Whether Yoga gives a box, and all in it, no size. It lays out a layer even while that is hidden. */
export const isCollapsed = (box: LayoutBox): boolean =>
  box.container !== undefined && !isDisplayed(box.element);

/** What a box measures as: itself, or a hidden box around it. That has no size, while those in it may keep theirs. */
export function standInFor(box: LayoutBox): LayoutBox {
  let found = box;
  for (let outer = box.container; outer; outer = outer.container) if (isCollapsed(outer)) found = outer;
  return found;
}

/** Where any element is shown; for nested text, the rectangle around its characters. */
export function clientRect(element: Element): Rect {
  const box = boxOf(blockOf(element));
  if (!box) return { x: 0, y: 0, width: 0, height: 0 };
  const measured = standInFor(box);
  const { x, y } = originOf(measured);
  if (box.element === element || !measured.text)
    return { x, y, width: measured.width, height: measured.height };
  const inner = measured.text.boundsOf(element);
  return { ...inner, x: x + inner.x, y: y + inner.y };
}

/** Where a box's viewport is shown in the frame. */
export function shownViewport(box: LayoutBox): Rect {
  const { x, y } = originOf(box);
  const viewport = viewportOf(box);
  return { ...viewport, x: x + viewport.x, y: y + viewport.y };
}

/** The scroll views that an element is shown in, innermost first. A layer is outside those around it. */
export function viewsAround(element: Element | undefined): LayoutBox[] {
  const views: LayoutBox[] = [];
  for (let box = element && boxOf(blockOf(element)); box; box = box.container)
    if (box.scroll) views.push(box);
  return views;
}

/** The size of the content, and never less than the viewport's. */
export function scrollSize(box: LayoutBox): { width: number; height: number } {
  const { x, y, width, height } = viewportOf(box);
  return { width: Math.max(width, box.contentRight - x), height: Math.max(height, box.contentBottom - y) };
}

/** The farthest that a view can scroll. */
export function scrollLimit(view: LayoutBox): { left: number; top: number } {
  const size = scrollSize(view);
  const viewport = viewportOf(view);
  const { scrollAxis } = view.props;
  return {
    left: scrollAxis === 'y' ? 0 : size.width - viewport.width,
    top: scrollAxis === 'x' ? 0 : size.height - viewport.height,
  };
}

/** The cells that a thumb takes of a track of this length, as the first and the one after the last. */
export function thumbOn(cells: number, position: number, limit: number): readonly [number, number] {
  const size = Math.max(1, Math.min(cells - 1, Math.round((cells * cells) / (cells + limit)) || 0));
  const travel = Math.max(0, cells - size);
  let offset = Math.round((travel * position) / limit) || 0;
  // The thumb touches an end only when the content is at that end.
  if (travel > 1 && position > 0 && position < limit) offset = Math.max(1, Math.min(travel - 1, offset));
  return [offset, offset + size];
}

/** The rows of a box on which the thumb of its vertical scrollbar is, if it has one. */
export function thumbRows(box: LayoutBox): Rows {
  if (!box.scroll?.hasVerticalBar) return [0, 0];
  const { y, height } = viewportOf(box);
  const [start, end] = thumbOn(height, box.scroll.top, box.scroll.limit.top);
  return [y + start, y + end];
}
