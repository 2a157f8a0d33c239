import { CELLS, widthBetween } from './grapheme.ts';
import { graphemeStart, type StyledText, type TextRange } from './styled-text.ts';

/** The part of a truncated line that an ellipsis stands for. */
export interface Elision extends TextRange {
  /** The offset of the character whose style the ellipsis takes, if any. */
  readonly neighbour: number | undefined;
}

/** One row of wrapped text. */
export interface Line extends TextRange {
  readonly width: number;
  readonly elided: Elision | undefined;
  /** Set on a row of prose that did not fit. */
  readonly softBreak?: {
    /** Where the next row starts, after the dropped spaces. */
    readonly next: number;
    /** No text from this offset on had a say in the break. */
    readonly horizon: number;
  };
}

export const ELLIPSIS = '…';

/** The offset of the grapheme that covers the cell `column` cells after `start`, or else `end`. */
export function advance(widths: Uint8Array | undefined, start: number, end: number, column: number): number {
  if (!widths) return Math.min(end, start + column);
  let width = 0;
  for (let offset = start; offset < end; offset++) {
    width += (widths[offset] ?? 0) & CELLS;
    if (width > column) return offset;
  }
  return end;
}

/** The offset of the grapheme shown at a column: `line.start` left of the line, `line.end` right of it. */
export function offsetAt(text: StyledText<unknown>, line: Line, column: number): number {
  const { widths, ambiguousWidth } = text;
  const { start, end, elided } = line;
  const cell = Math.floor(column);
  if (!(cell >= 0)) return start;
  if (cell >= line.width) return end;
  const head = elided ? widthBetween(widths, start, elided.start) : line.width;
  if (!elided || cell < head) return advance(widths, start, end, cell);
  const inTail = cell - head - ambiguousWidth;
  return inTail < 0 ? elided.start : advance(widths, elided.end, end, inTail);
}

/** The column at which the grapheme at an offset is shown, from 0 to `line.width`. */
export function columnAt(text: StyledText<unknown>, line: Line, offset: number): number {
  const { start, end, elided } = line;
  if (!(offset > start)) return 0;
  if (offset >= end) return line.width;
  const at = graphemeStart(text, offset);
  if (elided && at >= elided.end) return line.width - widthBetween(text.widths, at, end);
  return widthBetween(text.widths, start, Math.min(at, elided?.start ?? at));
}
