import type { Point, Rect } from '@inkpaw/cells';
import { blockOf } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { HostProps } from '../tree/props.ts';
import type { Side } from '../tree/styles.ts';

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
export function insetOf({ props, scroll }: Element, side: Side): number {
  const hasBar = side === 'Right' ? scroll?.hasVerticalBar : side === 'Bottom' && scroll?.hasHorizontalBar;
  return borderOf(props, side) + (hasBar ? 1 : 0);
}

/** The area inside the border and scrollbars, from the element's own top left. */
export function viewportOf(element: Element): Rect {
  const x = insetOf(element, 'Left');
  const y = insetOf(element, 'Top');
  return {
    x,
    y,
    width: Math.max(0, element.width - x - insetOf(element, 'Right')),
    height: Math.max(0, element.height - y - insetOf(element, 'Bottom')),
  };
}

export const clipsX = ({ props, scroll }: Element): boolean =>
  scroll !== undefined || (props.overflowX ?? props.overflow) === 'hidden';

export const clipsY = ({ props, scroll }: Element): boolean =>
  scroll !== undefined || (props.overflowY ?? props.overflow) === 'hidden';

const wholeCells = (offset: number | undefined): number =>
  offset !== undefined && Number.isFinite(offset) ? Math.trunc(offset) : 0;

/** How far the children are shifted left. */
export const shiftX = ({ props, scroll }: Element): number =>
  wholeCells(props.contentOffsetX) + (scroll ? scroll.left : 0);

/** How far the children are shifted up. */
export const shiftY = ({ props, scroll }: Element): number =>
  wholeCells(props.contentOffsetY) + (scroll ? scroll.top : 0);

/** Where a laid-out element's top left is shown in the frame. */
export function originOf(element: Element): Point {
  let x = element.left;
  let y = element.top;
  for (let node = element; node.parentNode && !node.props.isLayer; node = node.parentNode) {
    x += node.parentNode.left - shiftX(node.parentNode);
    y += node.parentNode.top - shiftY(node.parentNode);
  }
  return { x, y };
}

/** Where any element is shown; for nested text, the box around its characters. */
export function clientRect(element: Element): Rect {
  if (!element.id) return { x: 0, y: 0, width: 0, height: 0 };
  const block = blockOf(element);
  const { x, y } = originOf(block);
  if (block === element || !block.text) return { x, y, width: element.width, height: element.height };
  const inner = block.text.boundsOf(element);
  return { ...inner, x: x + inner.x, y: y + inner.y };
}

/** Where an element's viewport is shown in the frame. */
export function shownViewport(element: Element): Rect {
  const { x, y } = originOf(element);
  const viewport = viewportOf(element);
  return { ...viewport, x: x + viewport.x, y: y + viewport.y };
}
