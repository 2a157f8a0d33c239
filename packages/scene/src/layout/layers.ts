import type { Rect } from '@inkpaw/cells';
import { closest, isShown } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { HostProps } from '../tree/props.ts';
import type { LayoutBox } from './box.ts';
import { clientRect, shownViewport, viewsAround } from './geometry.ts';
import type { Layout } from './layout.ts';
import { confine, type Margins, place } from './placement.ts';

const layerOf = (element: Element | undefined): Element | undefined =>
  closest(element, (node) => node.props.isLayer);

/** A layer opened from another is never beneath it. */
const levelOf = (layer: Element): number => {
  const outer = layerOf(layer.parentNode);
  const own = layer.props.zIndex ?? 0;
  return outer ? Math.max(own, levelOf(outer)) : own;
};

/** The layers of a scene: where each sits, their order, and what a modal one shuts out. */
export class Layers {
  readonly #layout: Layout;
  #shown: readonly LayoutBox[] = [];

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Those that show, bottom first. */
  get shown(): readonly LayoutBox[] {
    return this.#shown;
  }

  /** The topmost modal layer. */
  get modal(): Element | undefined {
    return this.#shown.findLast((layer) => layer.props.modal)?.element;
  }

  /** Orders the layers, puts them beside their anchors, and returns the height of the frame with them. */
  arrange(): number {
    const { layers, root, damage } = this.#layout;
    if (layers.size === 0 && this.#shown.length === 0) return root.height;
    const shown = [...layers]
      .filter(({ element }) => isShown(element))
      .sort((a, b) => levelOf(a.element) - levelOf(b.element));
    if (shown.length !== this.#shown.length || shown.some((layer, at) => layer !== this.#shown[at])) {
      damage.addAll();
    }
    this.#shown = shown;
    for (const layer of shown) this.#position(layer);
    return Math.max(root.height, ...shown.map((layer) => layer.top + layer.extentBottom));
  }

  /** Whether input may reach an element; no element means the app outside every layer. */
  admits(element: Element | undefined): boolean {
    const modalAt = this.#shown.findLastIndex((layer) => layer.props.modal);
    if (modalAt === -1) return true;
    const own = layerOf(element);
    return this.#shown.findIndex((layer) => layer.element === own) >= modalAt;
  }

  #position(layer: LayoutBox): void {
    const anchor = anchorOf(layer.element);
    const { columns, rows, root, damage, options } = this.#layout;
    // Inline, an anchored layer may grow the frame as far as the window; any other stays within the app.
    const height = anchor || options.fillsWindow ? rows : Math.min(rows, root.height);
    const bounds = { x: 0, y: Math.max(0, root.height - rows), width: columns, height };
    const placement = layer.props.placement ?? (anchor ? 'bottom-start' : 'center');
    const { x, y } = place(layer, placement, anchor, bounds, marginsOf(layer.props));
    if (x === layer.left && y === layer.top) return;
    damage.addBox(layer);
    layer.left = x;
    layer.ownTop = y;
    damage.addBox(layer);
  }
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
  const views = viewsAround(element).filter((view) => view.element !== element);
  return views.reduce((rect, view) => confine(rect, shownViewport(view)), clientRect(element));
}
