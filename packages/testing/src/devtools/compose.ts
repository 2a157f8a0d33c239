import { CellBuffer, INVERSE, intersect, parseColor, type Rect, restyle } from '@inkpaw/cells';
import { copyCells } from '../copy-cells.ts';
import type { Tint } from './types.ts';

/** Some cells of another app's frame, and the row of this one on which they go. */
export interface Panel {
  readonly buffer: CellBuffer;
  readonly area: Rect;
  readonly top: number;
}

const TINTED_TEXT = '#ffffff';

function tintCells(buffer: CellBuffer, tint: Tint): void {
  const { x, y, width, height } = intersect(tint, { x: 0, y: 0, width: buffer.width, height: buffer.height });
  // Inverse, so that a tint shows without colours too.
  const look = { fg: parseColor(tint.color), bg: parseColor(TINTED_TEXT), flags: INVERSE };
  for (let row = y; row < y + height; row++) {
    buffer.rowEnds[row] = Math.max(buffer.rowEnds[row] ?? 0, x + width);
    for (let column = x; column < x + width; column++)
      buffer.setStyle(column, row, restyle(buffer.styleAt(column, row), look));
  }
}

/** A copy of a frame with tints and a panel over it. It grows if the panel reaches below it. */
export function compose(
  frame: CellBuffer,
  columns: number,
  tints: readonly Tint[],
  panel?: Panel,
): CellBuffer {
  const buffer = new CellBuffer(columns, Math.max(frame.height, panel ? panel.top + panel.area.height : 0));
  copyCells(frame, { x: 0, y: 0, width: frame.width, height: frame.height }, buffer, 0);
  for (const tint of tints) tintCells(buffer, tint);
  if (panel) copyCells(panel.buffer, panel.area, buffer, panel.top - panel.area.y);
  return buffer;
}
