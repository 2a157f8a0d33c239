import { bufferToString } from '@inkpaw/cells';
import { Edge } from 'yoga-layout';
import type { Element } from '../tree/element.ts';
import { paintElement } from './painter.ts';
import { Picture } from './picture.ts';

/** The items that a `Static` holds right now, as lines that each end in a newline. */
export function paintStatic(element: Element): string {
  const margin = (edge: Edge): number => Math.round(element.yogaNode?.getComputedMargin(edge) ?? 0) || 0;
  const x = margin(Edge.Left);
  const y = margin(Edge.Top);
  const width = Math.max(element.scene.columns, x + element.extentRight);
  const height = y + element.height + margin(Edge.Bottom);
  if (element.height === 0 || height <= 0) return '';
  const picture = new Picture(width, height);
  paintElement(picture, element, x, y, { x: 0, y: 0, width, height }, undefined, 'none');
  return `${bufferToString(picture.buffer)}\n`;
}
