import {
  type CellBuffer,
  columnAt,
  drawLine,
  INVERSE,
  type Line,
  type Rect,
  restyle,
  wrap,
} from '@inkpaw/cells';
import type { TextBlock, TextRange } from '../text/text-block.ts';
import type { Picture } from './picture.ts';

/** Draws the lines of a block that are inside `clip`. An `id` of 0 leaves the hit grid alone. */
export function paintText(
  picture: Picture,
  block: TextBlock,
  x: number,
  y: number,
  clip: Rect,
  id: number,
): void {
  const { buffer } = picture;
  const { content, lines, transformed, selected, element } = block;
  const end = Math.min(lines.length, clip.y + clip.height - y);
  for (let index = Math.max(0, clip.y - y); index < end; index++) {
    const replacement = transformed?.[index];
    const line = replacement ? wrap(replacement, Infinity, 'wrap')[0] : lines[index];
    if (!line) continue;
    drawLine(buffer, replacement ?? content, line, x, y + index, clip);
    if (id && (index >= element.height || line.width > element.width)) {
      picture.claim(id, x, y + index, line.width, 1, clip);
    }
    if (selected) highlight(buffer, block, lines[index] ?? line, selected, x, y + index, clip);
  }
}

function highlight(
  buffer: CellBuffer,
  { content }: TextBlock,
  line: Line,
  range: TextRange,
  x: number,
  y: number,
  clip: Rect,
): void {
  if (range.end <= line.start || range.start >= line.end) return;
  const left = Math.max(clip.x, x + columnAt(content, line, range.start));
  const right = Math.min(clip.x + clip.width, buffer.rowEnds[y] ?? 0, x + columnAt(content, line, range.end));
  for (let column = left; column < right; column++) {
    const style = buffer.styleAt(column, y);
    buffer.styles[y * buffer.width + column] = restyle(style, { flags: style.flags ^ INVERSE });
  }
}
