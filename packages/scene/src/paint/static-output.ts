import { bufferToString, type CellBuffer, OMITTED, type Rect } from '@inkpaw/cells';
import { Edge } from 'yoga-layout';
import type { LayoutBox } from '../layout/box.ts';
import { backgroundAround } from '../text/look.ts';
import type { Painter } from './painter.ts';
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

/** The `Static` boxes that have rendered since their items were last printed. */
export class StaticOutput {
  #pending: LayoutBox[] = [];

  add(box: LayoutBox): void {
    if (!this.#pending.includes(box)) this.#pending.push(box);
  }

  take(): LayoutBox[] {
    return this.#pending.splice(0).filter(({ id, props }) => id && props.hasItems);
  }
}

/** The items that a `Static` holds right now, as lines that each end in a newline. */
export function paintStatic(painter: Painter, box: LayoutBox): string {
  const margin = (edge: Edge): number => Math.round(box.yoga?.getComputedMargin(edge) ?? 0) || 0;
  const height = box.top + box.height + margin(Edge.Bottom);
  if (height <= 0) return '';
  const edge = Math.max(0, box.left + box.width + margin(Edge.Right));
  const area = { x: 0, y: 0, width: Math.max(edge, box.left + box.extentRight), height };
  const background = backgroundAround(box.element);
  return `${paintToString(area, edge, (picture) => painter.paintInto(picture, area, box, background))}\n`;
}

/** The frame that has just been painted, as Ink's string. */
export function frameToString(painter: Painter, frame: CellBuffer, columns: number): string {
  if (frame.width <= columns) return bufferToString(frame);
  const area = { x: 0, y: 0, width: frame.width, height: frame.height };
  return paintToString(area, columns, (picture) => painter.paintInto(picture, area));
}
