import type { Point } from '@inkpaw/cells';
import { down, up } from '../../modes/sequences.ts';
import type { ResizeHabits } from '../../resize-habits.ts';
import type { Size } from '../../streams/window-size.ts';

/** The region as it was drawn before a resize. */
export interface OldRegion {
  readonly window: Size;
  /** The cells in use on each row, down to the last that is known to lie under the frame. */
  readonly widths: readonly number[];
  /** The same for the app's rows directly above it, in the scrollback. */
  readonly widthsAbove: readonly number[];
  readonly cursor: Point;
  /** The screen row on which it started, if that was known. */
  readonly originRow: number | undefined;
  /** The region filled the window, and the cursor waited in its first cell. */
  readonly isParked: boolean;
}

/** What a resize has done to the region. */
export interface OldFrame {
  /** Takes the cursor to the first of the app's rows that is wholly in the window. */
  readonly move: string;
  /** How many of its first rows are now in the scrollback, wholly or in part. */
  readonly pushed: number;
  /** How many rows have come back from there. */
  readonly returned: number;
}

/** A row of the old region that the cursor can be put on, wherever the resize has left it. */
interface Anchor {
  readonly move: string;
  readonly row: number;
  /** How far the cursor then is under the start of that row, which may have wrapped. */
  readonly depth: number;
  /** The screen rows that are certain to lie under it. */
  readonly rowsBelow: number;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** Works out where the old frame is. It never goes above the app's own rows, whatever the terminal kept. */
export function findOldFrame(old: OldRegion, window: Size, habits: ResizeHabits): OldFrame {
  const { columns, rows } = window;
  const heightOf = (width: number): number => (habits.rewraps ? Math.max(1, Math.ceil(width / columns)) : 1);
  const anchor = findAnchor(old, window, habits, heightOf);
  if (!anchor) return { move: '\x1b[H', pushed: 0, returned: 0 };

  const room = rows - 1 - anchor.depth - anchor.rowsBelow;
  const above = lastThatFit(old.widths.slice(0, anchor.row).map(heightOf), room);
  const pushed = anchor.row - above.length;

  const isOnLastRow = old.cursor.y === old.window.rows - 1;
  const refills = habits.refills === 'always' || (habits.refills === 'from-last-row' && isOnLastRow);
  const regained = Math.min(room - sum(above), habits.pinsLastRow ? rows : rows - old.window.rows);
  const returned = lastThatFit(old.widthsAbove.map(heightOf), refills && pushed === 0 ? regained : 0);

  const heights = [...returned, ...above];
  const rise = habits.backspaceUnwraps ? climb(anchor.depth, heights) : up(anchor.depth + sum(heights));
  return { move: anchor.move + rise, pushed, returned: returned.length };
}

/**
 * Replaces the rows from the cursor's on with new ones. zellij and GNU Screen keep the wrap mark of a row that
 * was only erased. The next frame's rows would then join at a resize, and erasing it would reach into history.
 */
export function unwrapRows({ rows }: Size, { unwrapsBy }: ResizeHabits): string {
  const remove = `\x1b[${rows}M`;
  // Deleting loses nothing anywhere. It starts a row lower, since xterm keeps lines deleted from its first.
  const unknown = `\x1b7${down(1)}${remove}\x1b8`;
  return { erasing: '', inserting: `\x1b[${rows}L`, deleting: remove, unknown }[unwrapsBy];
}

/** Undefined when the frame covers the window, and terminals differ on which end of it is missing. */
function findAnchor(
  old: OldRegion,
  { rows }: Size,
  habits: ResizeHabits,
  heightOf: (width: number) => number,
): Anchor | undefined {
  const { cursor, widths } = old;
  const isShorter = rows < old.window.rows;
  // A shorter window may have dropped what was under the cursor.
  const surviving = isShorter ? rows - (old.originRow ?? rows) : widths.length;
  const heights = widths.slice(0, Math.max(cursor.y + 1, surviving)).map(heightOf);
  const [own = 1, ...under] = heights.slice(cursor.y);
  if (habits.pinsCursor) {
    const drift = driftOver(under);
    return { move: up(drift), row: cursor.y, depth: own - 1, rowsBelow: under.length + drift };
  }

  const usedRows = widths.slice(0, heights.length).findLastIndex((width) => width > 0) + 1;
  if (old.isParked && sum(heights) > heights.length && sum(heights.slice(0, usedRows)) >= rows) {
    if (!habits.pinsLastRow) return undefined;
    return { move: down(rows), row: heights.length - 1, depth: (heights.at(-1) ?? 1) - 1, rowsBelow: 0 };
  }

  const depth = heightOf(Math.min(cursor.x + 1, widths[cursor.y] ?? 0)) - 1;
  return { move: '', row: cursor.y, depth, rowsBelow: own - 1 - depth + sum(under) };
}

/** The last of some rows, as many as fit in `room`. */
function lastThatFit(heights: readonly number[], room: number): number[] {
  let first = heights.length;
  let used = 0;
  while (first > 0 && used + (heights[first - 1] ?? 0) <= room) used += heights[--first] ?? 0;
  return heights.slice(first);
}

/**
 * The least that xterm.js has moved the cursor down over the rows under it, given their new heights. It
 * rewraps from the last row up, moves the cursor by each row it adds, and skips the row that the cursor is on.
 */
function driftOver(heights: readonly number[]): number {
  let drift = 0;
  for (let distance = heights.length; distance > 0; distance--)
    if (drift !== distance) drift += (heights[distance - 1] ?? 1) - 1;
  return drift;
}

/**
 * Goes to the start of the cursor's row and over the rows above it, even if they wrapped otherwise than was
 * thought. With reverse wrapping on, a backspace leaves a screen row only if that continues the one before.
 */
function climb(depth: number, heights: readonly number[]): string {
  const toStart = (height: number): string => '\r\b'.repeat(height);
  const steps = heights.toReversed().map((height) => up(1) + toStart(height));
  return `\x1b[?45h${toStart(depth + 1)}${steps.join('')}\x1b[?45l`;
}
