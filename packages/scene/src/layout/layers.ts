import type { Rect } from '@inkpaw/cells';
import type { Scene } from '../scene.ts';
import { closest, isShown } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { Anchor } from '../tree/props.ts';
import { clientRect } from './geometry.ts';
import { place } from './placement.ts';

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
  const anchor = rectOf(layer.props.anchor);
  const { columns, rows, root } = scene;
  // Inline, an anchored layer may grow the frame as far as the window; any other stays within the app.
  const height = anchor || scene.options.fillsWindow ? rows : Math.min(rows, root.height);
  const bounds = { x: 0, y: Math.max(0, root.height - rows), width: columns, height };
  const { x, y } = place(
    layer,
    layer.props.placement ?? (anchor ? 'bottom-start' : 'center'),
    anchor,
    bounds,
  );
  if (x === layer.left && y === layer.top) return;
  scene.damage.addElement(layer);
  layer.left = x;
  layer.top = y;
  scene.damage.addElement(layer);
}

function rectOf(anchor: Anchor | null | undefined): Rect | undefined {
  const target = anchor && 'current' in anchor ? anchor.current : anchor;
  if (!target) return undefined;
  if ('nodeName' in target) return clientRect(target as Element);
  return { x: Math.round(target.x) || 0, y: Math.round(target.y) || 0, width: 1, height: 1 };
}
