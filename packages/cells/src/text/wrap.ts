/*
 * Wrapping never copies text. A `Line` is a range of offsets into a `StyledText`, with its width:
 *
 *   text    "one two three\nfour"      in 8 columns
 *   wrap    [0, 8) [8, 13) [14, 18)    Ink's rows: the space stays, at the end of a row or the start of one
 *   prose   [0, 7) [8, 13) [14, 18)    the space at the break belongs to no row
 *
 * Each source line is wrapped on its own, from left to right. So when text only grows, the rows that
 * `settledLines` vouches for are kept, and wrapping goes on from the last of them.
 */
import { CELLS, widthBetween } from './grapheme.ts';
import type { Line } from './line.ts';
import { lineEnd } from './measure.ts';
import { breakProse } from './prose.ts';
import type { StyledText } from './styled-text.ts';
import { type TruncateMode, truncate } from './truncate.ts';

/** The `wrap` prop of `<Text>`. */
export type WrapMode = 'wrap' | 'prose' | 'hard' | TruncateMode;

const SPACE = 32;

/**
 * The rows of a text in this many columns: Ink's, but for `prose`. With no room at all, nothing is wrapped.
 * It goes on from `settled`, the first rows, where they are known.
 */
export function wrap(
  text: StyledText<unknown>,
  columns: number,
  mode: WrapMode,
  settled?: readonly Line[],
): readonly Line[] {
  const source = text.text;
  if (text.height === 1 && text.width <= columns) {
    return [{ start: 0, end: source.length, width: text.width, elided: undefined }];
  }
  const lines: Line[] = settled ? [...settled] : [];
  const last = settled?.at(-1);
  const done = last?.softBreak?.next ?? last?.end;
  let start = done === undefined ? 0 : done + Number(source[done] === '\n');
  while (text.height > 0 && start <= source.length) {
    const end = lineEnd(source, start);
    const line: Line = { start, end, width: widthBetween(text.widths, start, end), elided: undefined };
    if (!(line.width > columns)) lines.push(line);
    else if (mode !== 'wrap' && mode !== 'hard' && mode !== 'prose')
      lines.push(truncate(text, line, columns, mode));
    else if (columns <= 0) lines.push(line);
    else if (mode === 'prose') breakProse(text, line, Math.max(1, Math.floor(columns)), lines);
    else breakLine(text, line, Math.max(1, columns), mode === 'wrap', lines);
    start = end + 1;
  }
  return lines;
}

/** Spaces are kept, so one that does not fit at the end of a row starts the next. */
function breakLine(
  { text, widths }: StyledText<unknown>,
  line: Line,
  columns: number,
  keepsWords: boolean,
  lines: Line[],
): void {
  let start = line.start;
  let width = 0;
  const breakAt = (end: number): void => {
    lines.push({ start, end, width, elided: undefined });
    start = end;
    width = 0;
  };
  for (let offset = line.start; offset < line.end; ) {
    let wordEnd = offset;
    let wordWidth = 0;
    for (; wordEnd < line.end && text.charCodeAt(wordEnd) !== SPACE; wordEnd++) {
      wordWidth += widths ? (widths[wordEnd] ?? 0) & CELLS : 1;
    }
    if (width + wordWidth <= columns) {
      width += wordWidth;
    } else {
      if (keepsWords && width > 0 && startsNewRow(wordWidth, width, columns)) breakAt(offset);
      for (; offset < wordEnd; offset++) {
        const cells = widths ? (widths[offset] ?? 0) & CELLS : 1;
        if (cells > 0 && width > 0 && width + cells > columns) breakAt(offset);
        width += cells;
      }
    }
    if (wordEnd === line.end) break;
    const spaceWidth = widths ? (widths[wordEnd] ?? 0) & CELLS : 1;
    if (spaceWidth > 0 && width > 0 && width + spaceWidth - 1 >= columns) breakAt(wordEnd);
    width += spaceWidth;
    offset = wordEnd + 1;
    // Marks on a space belong to it, not to the next word.
    while (widths?.[offset] === 0) offset++;
  }
  breakAt(line.end);
}

/** A word too long for any row starts where it is, unless a new row would cut it fewer times. */
function startsNewRow(wordWidth: number, used: number, columns: number): boolean {
  if (wordWidth <= columns) return wordWidth > 0;
  return Math.floor((wordWidth - 1) / columns) < Math.floor((used + wordWidth - 1) / columns);
}
