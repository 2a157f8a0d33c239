import type { Rect } from '@inkpaw/cells';
import type { Scene } from '../scene.ts';
import { viewsAround } from '../scroll/reveal.ts';
import { closest, isShown } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { HostProps } from '../tree/props.ts';
import { clientRect, shownViewport } from './geometry.ts';
import { confine, type Margins, place } from './placement.ts';

const layerOf = (element: Element | undefined): Element | undefined =>
  closest(element, (node) => node.props.isLayer);

/** A layer opened from another is never beneath it. */
const levelOf = (layer: Element): number => {
  const outer = layerOf(layer.parentNode);
  const own = layer.props.zIndex ?? 0;
  return outer ? Math.max(own, levelOf(outer)) : own;
};

/** A layer's greatest width or height in cells, given its limit and the window's size. */
export function withinWindow(limit: number | string | undefined, size: number): number {
  const cells = typeof limit === 'string' ? (Number.parseFloat(limit) * size) / 100 : limit;
  return cells !== undefined && cells < size ? cells : size;
}

/** The layers of a scene: where each sits, their order, and what a modal one shuts out. */
export class Layers {
  /** In the order they opened. */
  readonly all = new Set<Element>();
  /** Those that show, bottom first. */
  stack: readonly Element[] = [];
  /** The topmost modal layer. */
  modal: Element | undefined;

  /** Stacks and positions the layers, and returns the row below the lowest. */
  arrange(scene: Scene): number {
    if (this.all.size === 0 && this.stack.length === 0) return 0;
    const stack = [...this.all].filter(isShown).sort((a, b) => levelOf(a) - levelOf(b));
    if (stack.length !== this.stack.length || stack.some((layer, at) => layer !== this.stack[at])) {
      scene.damage.addAll();
    }
    this.stack = stack;
    this.modal = stack.findLast((layer) => layer.props.modal);
    let bottom = 0;
    for (const layer of stack) {
      position(layer, scene);
      bottom = Math.max(bottom, layer.top + layer.extentBottom);
    }
    return bottom;
  }

  /** Whether input may reach an element; no element means the app outside every layer. */
  admits(element: Element | undefined): boolean {
    if (!this.modal) return true;
    const layer = layerOf(element);
    return layer !== undefined && this.stack.indexOf(layer) >= this.stack.indexOf(this.modal);
  }
}

function position(layer: Element, scene: Scene): void {
  const anchor = anchorOf(layer);
  const { columns, rows, root } = scene;
  // Inline, an anchored layer may grow the frame as far as the window; any other stays within the app.
  const height = anchor || scene.options.fillsWindow ? rows : Math.min(rows, root.height);
  const bounds = { x: 0, y: Math.max(0, root.height - rows), width: columns, height };
  const { x, y } = place(
    layer,
    layer.props.placement ?? (anchor ? 'bottom-start' : 'center'),
    anchor,
    bounds,
    marginsOf(layer.props),
  );
  if (x === layer.left && y === layer.top) return;
  scene.damage.addElement(layer);
  layer.left = x;
  layer.top = y;
  scene.damage.addElement(layer);
}

function marginsOf(props: HostProps): Margins {
  const cells = (side: number | undefined, axis: number | undefined): number => {
    const margin = Math.round(side ?? axis ?? props.margin ?? 0);
    return Number.isFinite(margin) ? margin : 0;
  };
  return {
    top: cells(props.marginTop, props.marginY),
    right: cells(props.marginRight, props.marginX),
    bottom: cells(props.marginBottom, props.marginY),
    left: cells(props.marginLeft, props.marginX),
  };
}

const lastAnchors = new WeakMap<Element, Rect>();

/** What a layer sits beside. It stays where it was when its element goes, rather than leap away. */
function anchorOf(layer: Element): Rect | undefined {
  const { anchor } = layer.props;
  if (!anchor) return undefined;
  const target = 'current' in anchor ? anchor.current : anchor;
  if (target && !('nodeName' in target)) {
    return { x: Math.round(target.x) || 0, y: Math.round(target.y) || 0, width: 1, height: 1 };
  }
  const element = target as Element | null | undefined;
  if (element && isShown(element)) lastAnchors.set(layer, withinViews(element));
  return lastAnchors.get(layer);
}

/** The part of an element that its scroll views show, or else the edge by which it left. */
function withinViews(element: Element): Rect {
  const views = viewsAround(element).filter((view) => view !== element);
  return views.reduce((rect, view) => confine(rect, shownViewport(view)), clientRect(element));
}
