/*
 * A text area keeps only the offset at which each row starts. What follows a row's start wraps the same
 * whatever came before it, so an edit is wrapped from just above it until a row starts where one did before:
 *
 *   kept as they are │ wrapped again: ··· edit ··· │ kept, and moved by what the text grew
 */
import { lineEnd, type Span } from '../model/boundaries.ts';
import { previousBoundary, snap } from '../model/graphemes.ts';
import type { Ruler } from './ruler.ts';

/** A long line is wrapped a piece at a time. Pieces double up to this length, since an edit needs few rows. */
const LONGEST_PIECE = 16_384;
/** How far past an edit a line is wrapped again, before its old breaks are kept as they are. */
const REFLOW_REACH = 4 * LONGEST_PIECE;
/** A break depends on the two rows after it, and on this many units more that a dictionary may read. */
const LOOKAHEAD = 80;
const BLOCK = 4096;

/** A text wrapped to a width. */
export interface Rows {
  readonly text: string;
  readonly columns: number;
  readonly ruler: Ruler;
  /** The offset at which each row starts. There is always one. */
  readonly starts: Uint32Array;
}

/** The row that holds an offset. At a soft break it is the later one. */
export function rowAt({ starts }: Rows, offset: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A row's text, without its line break. */
export function rowSpan({ text, starts }: Rows, row: number): Span {
  const start = starts[row] ?? text.length;
  return { start, end: start + lineEnd(text.slice(start, starts[row + 1]), 0) };
}

/** The offset nearest to a cell, which stays on its row where that ends in a soft break. */
export function offsetAtCell(rows: Rows, column: number, row: number): number {
  const { text, starts, ruler } = rows;
  if (row < 0 || row >= starts.length) return row < 0 ? 0 : text.length;
  const offset = ruler.offsetAt(text, rowSpan(rows, row), column);
  return offset === starts[row + 1] ? previousBoundary(text, offset) : offset;
}

/** The cell of an offset. In spaces that hang past the edge, it is the cell after the row. */
export function cellAt(rows: Rows, offset: number): { readonly x: number; readonly y: number } {
  const y = rowAt(rows, offset);
  return { x: Math.min(rows.columns, rows.ruler.width(rows.text.slice(rows.starts[y], offset))), y };
}

function* rowStartsFrom(text: string, from: number, columns: number, ruler: Ruler): Generator<number> {
  let pieceLength = 1024 + 8 * columns;
  for (let start = from; start <= text.length; ) {
    const piece = text.slice(start, start + pieceLength);
    const length = lineEnd(piece, 0);
    const starts = ruler.rowStarts(piece.slice(0, length), columns);
    // The last rows of a piece depend on what follows it, so the next piece begins with them.
    const firstUnsure = Math.max(1, starts.findLastIndex((at) => at < length - LOOKAHEAD) - 2);
    const isCut = length === pieceLength;
    for (const at of isCut ? starts.slice(0, firstUnsure) : starts) yield start + at;
    if (isCut) start = snap(text, start + (starts[firstUnsure] ?? length));
    else start += length + (piece[length] === '\r' ? 2 : 1);
    if (isCut && pieceLength < LONGEST_PIECE) pieceLength *= 2;
  }
}

/** How many units two texts share at their start, or with a `direction` of -1 at their end. */
function sharedLength(one: string, other: string, most: number, direction: 1 | -1): number {
  const part = (text: string, from: number, size: number): string =>
    direction === 1
      ? text.slice(from, from + size)
      : text.slice(text.length - from - size, text.length - from);
  let shared = 0;
  for (const size of [BLOCK, 512, 64, 8, 1]) {
    while (shared + size <= most && part(one, shared, size) === part(other, shared, size)) shared += size;
  }
  return shared;
}

/** Wraps a text, taking from the rows of its previous version all that the edit did not touch. */
export function wrapRows(text: string, columns: number, ruler: Ruler, old?: Rows): Rows {
  if (old?.columns !== columns || old.ruler !== ruler) {
    return { text, columns, ruler, starts: Uint32Array.from(rowStartsFrom(text, 0, columns, ruler)) };
  }
  if (old.text === text) return old;
  const shortest = Math.min(text.length, old.text.length);
  const editStart = sharedLength(text, old.text, shortest, 1);
  const editEnd = text.length - sharedLength(text, old.text, shortest - editStart, -1);
  const growth = text.length - old.text.length;

  let firstRow = Math.max(0, rowAt(old, editStart - LOOKAHEAD) - 2);
  const above = old.starts[firstRow] ?? 0;
  const lastBreak = text.slice(above, editStart).lastIndexOf('\n');
  if (lastBreak >= 0) firstRow = rowAt(old, above + lastBreak + 1);
  const fresh: number[] = [];
  let keptRow = old.starts.length;
  for (const start of rowStartsFrom(text, old.starts[firstRow] ?? 0, columns, ruler)) {
    const oldRow = start > editEnd ? rowAt(old, start - growth) : -1;
    if (old.starts[oldRow] === start - growth || start > editEnd + REFLOW_REACH) {
      keptRow = oldRow;
      break;
    }
    fresh.push(start);
  }
  const kept = old.starts.subarray(keptRow);
  while ((fresh.at(-1) ?? -1) >= (kept[0] ?? Infinity) + growth) fresh.pop();

  const starts = new Uint32Array(firstRow + fresh.length + kept.length);
  starts.set(old.starts.subarray(0, firstRow));
  starts.set(fresh, firstRow);
  const keptAt = firstRow + fresh.length;
  for (let row = 0; row < kept.length; row++) starts[keptAt + row] = (kept[row] ?? 0) + growth;
  return { text, columns, ruler, starts };
}
