import { type CellBuffer, moveCursor, type Point, type ScreenDiff } from '@inkpaw/cells';
import { up } from '../../modes/sequences.ts';
import type { ResizeHabits } from '../../resize-habits.ts';
import type { Size } from '../../streams/window-size.ts';
import { hasDirtyRows } from '../dirty-rows.ts';
import type { Origin } from '../origin.ts';
import type { OldRegion } from './old-frame.ts';

// Erasing down from the top left cell makes tmux copy the screen into history, so start one cell in.
const ERASE_DOWN = '\r\x1b[K\x1b[C\x1b[J\r';

/** What a region is made from. */
export interface RegionParts {
  readonly diff: ScreenDiff;
  readonly window: Size;
  readonly origin: Origin;
  habits(): ResizeHabits;
}

/**
 * The rows on screen that belong to an inline app. Each method returns the bytes that do what it says.
 *
 *     margin      blank rows, only while the window is dragged
 *     shown       the frame, or its end
 *     rest row    where a hidden cursor waits, and another writer's text lands
 *     spare row   only while the mouse is tracked: on the window's last row, a line feed would scroll the
 *                 frame and leave the cursor where it was, so no report could tell
 *
 * The last two exist only where the window has room for them.
 */
export class Region {
  /** The rows of the region without its margin, or 0 while there is none. */
  height = 0;
  margin = 0;
  /** The cursor waits in its first cell. */
  isParked = false;
  readonly cursor = { x: 0, y: 0 };
  readonly #parts: RegionParts;
  #shown = 0;
  /** The size of the window when the region was last painted. */
  readonly #window = { columns: 0, rows: 0 };

  constructor(parts: RegionParts) {
    this.#parts = parts;
  }

  /** The cells in use on each row that shows the frame. */
  get widths(): number[] {
    return this.#parts.diff.rowWidths();
  }

  get fillsWindow(): boolean {
    return this.height === this.#window.rows;
  }

  /** The rows that a frame needs under it. */
  get rowsBelowFrame(): number {
    return this.#parts.origin.isWatched ? 2 : 1;
  }

  /** The region together with its margin, given the screen row on which it starts. */
  describe(originRow: number | undefined, widthsAbove: number[]): OldRegion {
    const { widths, cursor, margin, isParked } = this;
    const window = this.#window;
    const toBottom =
      this.#parts.habits().pinsLastRow && originRow !== undefined ? window.rows - originRow : 0;
    const used = Math.min(this.height, this.#shown + this.rowsBelowFrame);
    return {
      window,
      widths: Array.from(
        { length: margin + Math.max(cursor.y + 1, used, toBottom) },
        (_, y) => widths[y - margin] ?? 0,
      ),
      widthsAbove,
      cursor: { x: cursor.x, y: cursor.y + margin },
      originRow: originRow === undefined ? undefined : originRow - margin,
      isParked,
    };
  }

  /** Starts on the cursor's row, or some blank rows lower. */
  open(margin = 0): string {
    this.height = 1;
    this.margin = margin;
    return ERASE_DOWN + '\n'.repeat(margin);
  }

  /** Erases the region from where `move` takes the cursor, which is the app's first row by default. */
  erase(move = up(this.cursor.y + this.margin)): string {
    this.abandon();
    return move + ERASE_DOWN;
  }

  /** Forgets the region, and leaves its rows as they are. */
  abandon(): void {
    this.margin = 0;
    this.height = 0;
    this.isParked = false;
    this.cursor.x = 0;
    this.cursor.y = 0;
    this.#shown = 0;
    this.#parts.diff.reset();
    this.#parts.origin.erased();
  }

  /** Shows a frame from its row `top` on. `flows` is for a blank region whose width may be out of date. */
  paint(buffer: CellBuffer, top: number, flows = false): string {
    const { diff, origin, window, habits } = this.#parts;
    const { columns, rows } = window;
    const shown = Math.min(rows, buffer.height - top);
    const height = Math.min(rows, shown + this.rowsBelowFrame);
    this.#shown = shown;
    this.#window.columns = columns;
    this.#window.rows = rows;
    // A move to the window's last row stops there, and would hide that the cursor had been displaced.
    const mayReachBottom = height > this.height || (this.fillsWindow && hasDirtyRows(buffer));
    const bytes = (mayReachBottom ? origin.check(this.cursor) : '') + this.#growTo(height);
    // Without an origin, the diff moves no rows by deleting and inserting lines.
    const originRow = this.fillsWindow ? 0 : origin.currentRow;
    const view = {
      top,
      rows: shown,
      columns,
      originRow: habits().isHarmedByInserting ? undefined : originRow,
      flowingRows: flows ? Math.min(shown, this.height - 1) : 0,
      erasesShorterRows: habits().rewrapsErasedCells,
    };
    return bytes + diff.update(buffer, view, this.cursor);
  }

  /** Sends the first rows of a region that fills the window into the scrollback. */
  scroll(count: number): string {
    this.#parts.diff.forgetTop(count);
    return this.#feedLines(count);
  }

  /** Ends a frame with the cursor on a cell. */
  moveTo({ x, y }: Point): string {
    this.isParked = false;
    return moveCursor(this.cursor, x, y);
  }

  /** Ends a frame with the cursor under it. With no spare row, it is the column that shows a line feed. */
  rest(): string {
    const y = Math.min(this.#shown, this.height - 1);
    const { columns, rows } = this.#window;
    return this.moveTo({ x: this.#parts.origin.isWatched && y === rows - 1 && columns > 1 ? 1 : 0, y });
  }

  /**
   * Ends a frame with the cursor high up, if the frame fills the window. A shorter window then drops rows from
   * under the cursor, and pushes none into the scrollback. What others print stays above the cursor, where no
   * later frame erases it.
   */
  park(): string {
    const { rows } = this.#window;
    if (this.#shown < rows - 1) return this.rest();
    const usedRows = this.widths.findLastIndex((width) => width > 0) + 1;
    // Some terminals trim blank rows as they rewrap, and then the frame could be anywhere.
    if (rows - usedRows > 1) return this.moveTo({ x: 0, y: usedRows });
    const bytes = this.moveTo({ x: 0, y: 0 });
    this.isParked = true;
    return bytes;
  }

  /** Puts the cursor at the start of the row under the frame, or of its last row if there is none. */
  moveBelow(): string {
    return this.moveTo({ x: 0, y: Math.min(this.#shown, this.height - 1) });
  }

  /** Leaves the frame for good, with the cursor on a new line under it. As in Ink, an empty one keeps a row. */
  leave(): string {
    return this.moveBelow() + (this.#shown > 0 && this.#shown < this.height ? '' : '\r\n');
  }

  #growTo(height: number): string {
    if (height <= this.height) return '';
    const bytes = this.#feedLines(height - this.height);
    this.height = height;
    this.cursor.y = height - 1;
    this.#parts.origin.moved();
    return bytes;
  }

  #feedLines(count: number): string {
    return moveCursor(this.cursor, 0, this.height - 1) + '\n'.repeat(count);
  }
}
