import { type CellBuffer, SPACE, TAIL, WIDE } from '../buffer.ts';
import type { Rect } from '../rect.ts';
import type { Style } from '../style.ts';
import { CELLS, sizeOf } from './grapheme.ts';
import { ELLIPSIS, type Line } from './line.ts';
import { spansOf } from './spans.ts';
import type { StyledText } from './styled-text.ts';

/** Draws a line with its first cell at `x`, `y`, inside `clip`, which must lie inside the buffer. */
export function drawLine(
  buffer: CellBuffer,
  text: StyledText<unknown>,
  line: Line,
  x: number,
  y: number,
  clip: Rect,
): void {
  const left = Math.max(x, clip.x);
  const right = Math.min(x + line.width, clip.x + clip.width);
  if (!(left < right && y >= clip.y && y < clip.y + clip.height)) return;
  buffer.makeRoom(y, left, right, line, text, x);
  const onlyRun = text.runs.length === 1 && !line.elided ? text.runs[0] : undefined;
  if (onlyRun) {
    drawRange(buffer, text, line.start, line.end, onlyRun.style, x, y, left, right);
    return;
  }
  let column = x;
  for (const { start, end, style, isEllipsis } of spansOf(text, line)) {
    if (isEllipsis) {
      drawGrapheme(buffer, ELLIPSIS, text.ambiguousWidth, style, column, y, left, right);
      column += text.ambiguousWidth;
    } else {
      column = drawRange(buffer, text, start, end, style, column, y, left, right);
    }
    if (column >= right) return;
  }
}

/** Returns the column after the range, or one at or past `right`. */
function drawRange(
  buffer: CellBuffer,
  { text, widths }: StyledText<unknown>,
  start: number,
  end: number,
  style: Style,
  x: number,
  y: number,
  left: number,
  right: number,
): number {
  const { glyphs, styles } = buffer;
  const row = buffer.startOf(y);
  if (!widths) {
    const stop = Math.min(right, x + end - start);
    for (let column = Math.max(x, left); column < stop; column++) {
      glyphs[row + column] = text.charCodeAt(start + column - x);
      styles[row + column] = style;
    }
    return x + end - start;
  }
  let column = x;
  for (let offset = start; offset < end && column < right; ) {
    const cells = (widths[offset] ?? 0) & CELLS;
    let next = offset + 1;
    while (next < end && widths[next] === 0) next++;
    const code = text.codePointAt(offset) ?? SPACE;
    if (cells > 0 && next - offset === sizeOf(code) && column >= left && column + cells <= right) {
      glyphs[row + column + cells - 1] = TAIL;
      styles[row + column + cells - 1] = style;
      glyphs[row + column] = cells === 2 ? code | WIDE : code;
      styles[row + column] = style;
    } else if (cells > 0 && column + cells > left) {
      drawGrapheme(buffer, text.slice(offset, next), cells, style, column, y, left, right);
    }
    column += cells;
    offset = next;
  }
  return column;
}

function drawGrapheme(
  buffer: CellBuffer,
  grapheme: string,
  cells: number,
  style: Style,
  x: number,
  y: number,
  left: number,
  right: number,
): void {
  if (x + cells <= left || x >= right) return;
  const index = buffer.startOf(y) + Math.max(x, left);
  // The half of an old wide character found here would make `put` blank the cell just drawn.
  buffer.glyphs[index] = SPACE;
  buffer.styles[index] = style;
  if (x >= left && x + cells <= right) buffer.put(x, y, grapheme, cells, style);
}
