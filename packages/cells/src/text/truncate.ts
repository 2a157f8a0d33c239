import { CELLS, widthBetween } from './grapheme.ts';
import { advance, type Line } from './line.ts';
import { graphemeEnd, type StyledText } from './styled-text.ts';

/** Which part of a long line gives way to the ellipsis. */
export type TruncateMode = 'truncate' | 'truncate-end' | 'truncate-middle' | 'truncate-start';

/** Shortens a source line that is wider than `columns`. */
export function truncate(text: StyledText<unknown>, line: Line, columns: number, mode: TruncateMode): Line {
  const { widths, ambiguousWidth: ellipsisWidth } = text;
  const { start, end } = line;
  const room = (columns > 0 ? Math.max(1, Math.floor(columns)) : 0) - ellipsisWidth;
  if (room < 0) return { start, end: start, width: 0, elided: undefined };
  const headRoom = mode === 'truncate-start' ? 0 : mode === 'truncate-middle' ? Math.ceil(room / 2) : room;
  const headEnd = advance(widths, start, end, headRoom);
  const tailStart = retreat(text, end, room - headRoom);
  const width = widthBetween(widths, start, headEnd) + ellipsisWidth + widthBetween(widths, tailStart, end);
  const beside = mode === 'truncate-start' ? tailStart : headEnd - 1;
  const neighbour = mode !== 'truncate-middle' && width > ellipsisWidth ? beside : undefined;
  return { start, end, width, elided: { start: headEnd, end: tailStart, neighbour } };
}

/** The start of the longest stretch before `end` that fits in `room` cells. */
function retreat(text: StyledText<unknown>, end: number, room: number): number {
  if (!text.widths) return end - room;
  let offset = end;
  for (let width = 0; width <= room; ) width += (text.widths[--offset] ?? 1) & CELLS;
  return graphemeEnd(text, offset);
}
