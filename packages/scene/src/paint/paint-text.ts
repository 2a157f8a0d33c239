import { columnAt, DIM, drawLine, INVERSE, restyle, wrap } from '@inkpaw/cells';
import { colorAt } from '../text/look.ts';
import type { PaintPart } from './context.ts';

/** Draws the lines of a text. An `id` of 0 leaves the hit grid alone. */
export const paintText: PaintPart<[id: number]> = (context, box, x, y, clip, id) => {
  if (!box.text) return;
  const { picture, selected } = context;
  const { content, lines, transformed } = box.text;
  const end = Math.min(lines.length, clip.y + clip.height - y);
  for (let index = Math.max(0, clip.y - y); index < end; index++) {
    const replacement = transformed?.[index];
    const line = replacement ? wrap(replacement, Infinity, 'wrap')[0] : lines[index];
    if (!line) continue;
    drawLine(picture.buffer, replacement ?? content, line, x, y + index, clip);
    if (id && (index >= box.height || line.width > box.width))
      picture.claim(id, x, y + index, line.width, 1, clip);
    if (selected.size > 0) highlight(context, box, x, y + index, clip, index);
  }
};

const highlight: PaintPart<[index: number]> = (context, box, x, y, clip, index) => {
  const { buffer } = context.picture;
  const range = context.selected.get(box);
  const line = box.text?.lines[index];
  if (!box.text || !range || !line || range.end <= line.start || range.start >= line.end) return;
  const { content } = box.text;
  const left = Math.max(clip.x, x + columnAt(content, line, range.start));
  const right = Math.min(clip.x + clip.width, buffer.rowEnds[y] ?? 0, x + columnAt(content, line, range.end));
  // Inverse video needs no known background, and survives NO_COLOR.
  const fg = colorAt(context.selectionColor, context.options.cellColorLevel);
  for (let column = left; column < right; column++) {
    const style = buffer.styleAt(column, y);
    buffer.setStyle(column, y, restyle(style, { fg, bg: 0, flags: (style.flags & ~DIM) | INVERSE }));
  }
};
