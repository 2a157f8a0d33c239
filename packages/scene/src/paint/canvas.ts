import { Surface } from '@inkpaw/cells';
import { viewportOf } from '../layout/geometry.ts';
import type { Element } from '../tree/element.ts';

const shapes = new WeakMap<Surface, string>();

/** Runs a canvas's `draw` on a blank surface of its size. */
export function redrawCanvas(canvas: Element): void {
  const { draw, resolution = 'cell' } = canvas.props;
  const { width, height } = viewportOf(canvas);
  const shape = `${width} ${height} ${resolution}`;
  if (!canvas.surface || shapes.get(canvas.surface) !== shape) {
    canvas.surface = new Surface(width, height, resolution, canvas.scene.options.ambiguousWidth);
    shapes.set(canvas.surface, shape);
  }
  canvas.surface.context.clear();
  draw?.(canvas.surface.context);
  canvas.scene.damage.addElement(canvas);
}
