import {
  type CellBuffer,
  type ColorLevel,
  type DefaultColors,
  downgrade,
  PLAIN,
  type Point,
  type Rect,
  restyle,
  Surface,
} from '@inkpaw/cells';
import { boxOf, type LayoutBox } from '../layout/box.ts';
import { shownViewport, viewportOf } from '../layout/geometry.ts';
import type { Layout } from '../layout/layout.ts';
import type { Element } from '../tree/element.ts';

const surfaces = new WeakMap<LayoutBox, Surface>();

/** What a canvas has drawn. */
export const surfaceOf = (box: LayoutBox): Surface | undefined => surfaces.get(box);

/** Rounds the colours that a canvas has painted. A string has no terminal behind it to do that later. */
export function roundColors(buffer: CellBuffer, area: Rect, level: ColorLevel): void {
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      const style = buffer.styleAt(x, y);
      if (!(style.fg | style.bg | style.flags)) continue;
      const rounded = { fg: downgrade(style.fg, level), bg: downgrade(style.bg, level) };
      buffer.setStyle(x, y, level === 0 ? PLAIN : restyle(style, rounded));
    }
  }
}

/** If an element is a canvas, the region that it drew in a cell of the frame. */
export function regionAt(element: Element, { x, y }: Point): string | undefined {
  const box = element.props.draw && boxOf(element);
  const port = box && shownViewport(box);
  return port && surfaceOf(box)?.regionAt(x - port.x, y - port.y);
}

/** The canvases of a scene, and which of them must draw again. */
export class Canvases {
  readonly #all = new Map<LayoutBox, { shape?: string; isDrawn?: boolean }>();
  /** Those that may have changed. A transcript can hold thousands that have not. */
  readonly #due = new Set<LayoutBox>();
  #defaults: DefaultColors | undefined;

  /** Call when a canvas is mounted or has rendered. */
  invalidate(box: LayoutBox): void {
    this.#all.set(box, { ...this.#all.get(box), isDrawn: false });
    this.#due.add(box);
  }

  remove(box: LayoutBox): void {
    this.#all.delete(box);
    this.#due.delete(box);
  }

  /** Runs the `draw` of each canvas that has rendered or changed its size, or whose terminal its colours, on a blank surface. */
  redraw(layout: Layout, defaults: DefaultColors): void {
    if (this.#all.size === 0) return;
    const { damage, options } = layout;
    for (const box of layout.takeLaidOutCanvases()) this.#due.add(box);
    if (defaults !== this.#defaults) for (const box of this.#all.keys()) this.#due.add(box);
    this.#defaults = defaults;
    for (const box of this.#due) {
      this.#due.delete(box);
      const canvas = this.#all.get(box);
      const { draw, resolution = 'cell' } = box.props;
      const { width, height } = viewportOf(box);
      const shape = `${width} ${height} ${resolution} ${defaults.foreground} ${defaults.background}`;
      if (!canvas || (canvas.isDrawn && canvas.shape === shape)) continue;
      const surface =
        (canvas.shape === shape && surfaceOf(box)) ||
        new Surface(width, height, resolution, options.ambiguousWidth, defaults);
      surfaces.set(box, surface);
      Object.assign(canvas, { shape, isDrawn: true });
      surface.context.clear();
      draw?.(surface.context);
      damage.addBox(box);
    }
  }
}
