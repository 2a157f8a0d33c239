import { bufferToString, type CellBuffer, OMITTED, type Rect } from '@inkpaw/cells';
import { Edge } from 'yoga-layout';
import type { Scene } from '../scene.ts';
import { backgroundAround } from '../text/look.ts';
import type { Element } from '../tree/element.ts';
import { paintElement, paintLayer } from './painter.ts';
import { Picture } from './picture.ts';

/** Ink's strings keep what overflows the right edge, but not the gaps between the pieces of it. */
function paintToString(area: Rect, edge: number, paint: (picture: Picture) => void): string {
  const picture = new Picture(area.width, area.height);
  for (let y = 0; y < area.height; y++) {
    picture.buffer.styles.fill(OMITTED, y * area.width + edge, (y + 1) * area.width);
  }
  paint(picture);
  return bufferToString(picture.buffer);
}

/** The items that a `Static` holds right now, as lines that each end in a newline. */
export function paintStatic(element: Element): string {
  const margin = (edge: Edge): number => Math.round(element.yogaNode?.getComputedMargin(edge) ?? 0) || 0;
  const { left, top } = element;
  const height = top + element.height + margin(Edge.Bottom);
  if (height <= 0) return '';
  const edge = Math.max(0, left + element.width + margin(Edge.Right));
  const area = { x: 0, y: 0, width: Math.max(edge, left + element.extentRight), height };
  const paint = (picture: Picture): void =>
    paintElement(picture, element, left, top, area, backgroundAround(element), 'none');
  return `${paintToString(area, edge, paint)}\n`;
}

/** The frame that a scene has just painted, as Ink's string. */
export function frameToString(scene: Scene, frame: CellBuffer): string {
  if (frame.width <= scene.columns) return bufferToString(frame);
  const area = { x: 0, y: 0, width: frame.width, height: frame.height };
  return paintToString(area, scene.columns, (picture) => {
    paintElement(picture, scene.root, 0, 0, area, undefined, 'none');
    for (const layer of scene.layers.stack) paintLayer(picture, layer, area);
  });
}
