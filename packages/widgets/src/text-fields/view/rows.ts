import { lineEnd, type Span } from '../model/boundaries.ts';
import { snap } from '../model/graphemes.ts';
import type { Ruler } from './ruler.ts';

/** A longer line is wrapped a piece at a time. */
const PIECE = 16_384;
/** How far past an edit a line is wrapped again, before its old breaks are kept as they are. */
const REFLOW_REACH = 4 * PIECE;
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

function* rowStartsFrom(text: string, from: number, columns: number, ruler: Ruler): Generator<number> {
  const pieceLength = Math.max(PIECE, columns * 256);
  for (let start = from; start <= text.length; ) {
    const piece = text.slice(start, start + pieceLength);
    const length = lineEnd(piece, 0);
    const isCut = length === pieceLength;
    const lengths = ruler.rowLengths(piece.slice(0, length), columns);
    // The last rows of a piece depend on what follows it.
    if (isCut) lengths.splice(Math.max(1, lengths.length - 2));
    let rowStart = start;
    for (const rowLength of lengths) {
      yield rowStart;
      rowStart += rowLength;
    }
    start = isCut ? snap(text, rowStart) : start + length + (piece[length] === '\r' ? 2 : 1);
  }
}

/** How many units two texts share at their start, or with a `direction` of -1 at their end. */
function sharedLength(one: string, other: string, most: number, direction: 1 | -1): number {
  const part = (text: string, from: number, size: number): string =>
    direction === 1
      ? text.slice(from, from + size)
      : text.slice(text.length - from - size, text.length - from);
  let shared = 0;
  for (const size of [BLOCK, 64, 1]) {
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

  const lookback = Math.max(0, editStart - PIECE);
  const firstRow = rowAt(old, lookback + text.slice(lookback, editStart).lastIndexOf('\n') + 1);
  const fresh: number[] = [];
  let keptRow = old.starts.length;
  for (const start of rowStartsFrom(text, old.starts[firstRow] ?? 0, columns, ruler)) {
    if (start > editEnd && (text[start - 1] === '\n' || start > editEnd + REFLOW_REACH)) {
      keptRow = rowAt(old, start - growth);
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
