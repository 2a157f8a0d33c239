import { type CellBuffer, moveCursor, type Point, type ScreenDiff } from '@inkpaw/cells';
import { up } from '../../modes/sequences.ts';
import type { ResizeHabits } from '../../resize-habits.ts';
import type { Size } from '../../streams/window-size.ts';
import type { OldRegion } from './old-frame.ts';
import type { Origin } from './origin.ts';
import { laySlack } from './slack.ts';

// Erasing down from the top left cell makes tmux copy the screen into history, so start one cell in.
const ERASE_DOWN = '\r\x1b[K\x1b[C\x1b[J\r';

/** What a region is made from. */
export interface RegionParts {
  readonly diff: ScreenDiff;
  readonly window: Size;
  readonly origin: Origin;
  habits(): ResizeHabits;
  /** Whether only the app writes here. A child's output would be spoilt by slack or a parked cursor. */
  isAlone(): boolean;
}

/**
 * The rows on screen that belong to an inline app: those that show the frame, and where there is room one
 * more for the cursor to rest on. Each method returns the bytes that do what it says.
 */
export class Region {
  /** The rows of the region, or 0 while there is none. */
  height = 0;
  /** Blank rows above it that are the app's too. */
  padding = 0;
  /** The cursor waits in its first cell. */
  isParked = false;
  readonly cursor = { x: 0, y: 0 };
  private readonly parts: RegionParts;
  /** The rows that show the frame. */
  private shown = 0;
  private slack = 0;
  /** The size of the window when the region was last painted. */
  private readonly window = { columns: 0, rows: 0 };

  constructor(parts: RegionParts) {
    this.parts = parts;
  }

  /** The cells in use on each row that shows the frame. */
  get widths(): number[] {
    return this.parts.diff.rowWidths();
  }

  get fillsWindow(): boolean {
    return this.height === this.window.rows;
  }

  /** The region together with its padding, given the screen row on which it starts. */
  describe(originRow: number | undefined, widthsAbove: number[]): OldRegion {
    const { widths, cursor, padding, window, isParked, slack } = this;
    const length = padding + Math.max(cursor.y + 1, Math.min(this.height, this.shown + 1));
    return {
      window,
      widths: Array.from({ length }, (_, y) => widths[y - padding] ?? 0),
      widthsAbove,
      cursor: { x: cursor.x, y: cursor.y + padding },
      originRow: originRow === undefined ? undefined : originRow - padding,
      isParked,
      slack,
    };
  }

  /** Starts on the cursor's row, or some blank rows lower. */
  open(padding = 0): string {
    this.height = 1;
    this.padding = padding;
    return ERASE_DOWN + '\n'.repeat(padding);
  }

  /** Erases the region from where `move` takes the cursor, which is the app's first row by default. */
  erase(move = up(this.cursor.y + this.padding)): string {
    if (this.padding > 0) this.parts.origin.forget();
    this.padding = 0;
    this.height = 0;
    this.shown = 0;
    this.slack = 0;
    this.isParked = false;
    this.cursor.x = 0;
    this.cursor.y = 0;
    this.parts.diff.reset();
    return move + ERASE_DOWN;
  }

  /** Shows a frame from its row `top` on. `flows` is for a blank region whose width may be out of date. */
  paint(buffer: CellBuffer, top: number, flows = false): string {
    const { diff, origin, window } = this.parts;
    const { columns, rows } = window;
    const shown = Math.min(rows, buffer.height - top);
    let bytes = shown === this.shown ? '' : this.dropSlack();
    this.shown = shown;
    this.window.columns = columns;
    this.window.rows = rows;
    bytes += this.growTo(Math.min(rows, shown + 1));
    const flowingRows = flows ? this.height - 1 : 0;
    const view = { top, rows: shown, columns, originRow: origin.row, flowingRows };
    return bytes + diff.update(buffer, view, this.cursor);
  }

  /** Sends the first rows of a region that fills the window into the scrollback. */
  scroll(count: number): string {
    this.parts.diff.forgetTop(count);
    return this.feedLines(count);
  }

  /** Ends a frame with the cursor on a cell. */
  moveTo({ x, y }: Point): string {
    this.isParked = false;
    return this.addSlack() + moveCursor(this.cursor, x, y);
  }

  /** Ends a frame with the cursor under it. */
  rest(): string {
    return this.moveTo({ x: 0, y: Math.min(this.shown, this.height - 1) });
  }

  /**
   * Ends a frame with the cursor high up, if the region fills the window. A shorter window then drops rows
   * from under the cursor, and pushes none into the scrollback.
   */
  park(): string {
    const { window, habits, isAlone } = this.parts;
    if (this.shown < window.rows - 1 || !habits().dropsRowsBelowCursor || !isAlone()) return this.rest();
    const usedRows = this.widths.findLastIndex((width) => width > 0) + 1;
    // Some terminals trim blank rows as they rewrap, and then the frame could be anywhere.
    if (window.rows - usedRows > 1) return this.moveTo({ x: 0, y: usedRows });
    const bytes = this.moveTo({ x: 0, y: 0 });
    this.isParked = true;
    return bytes;
  }

  /** Leaves the screen as other code expects to find it, with a hidden cursor under the frame. */
  stepAside(showsCursor: boolean): string {
    const { x, y } = showsCursor ? this.cursor : { x: 0, y: Math.min(this.shown, this.height - 1) };
    this.isParked = false;
    return this.dropSlack() + moveCursor(this.cursor, x, y);
  }

  /** Leaves the frame for good, with the cursor on a new line under it. */
  leave(): string {
    return this.stepAside(false) + (this.shown < this.height ? '' : '\r\n');
  }

  private growTo(height: number): string {
    if (height <= this.height) return '';
    const bytes = this.feedLines(height - this.height);
    this.height = height;
    this.cursor.y = height - 1;
    this.parts.origin.limit(this.window.rows - height);
    return bytes;
  }

  private feedLines(count: number): string {
    return moveCursor(this.cursor, 0, this.height - 1) + '\n'.repeat(count);
  }

  private addSlack(): string {
    const { habits, origin } = this.parts;
    if (!habits().joinsBlankRows || this.slack > 0) return '';
    const { columns, rows } = this.window;
    const count = rows - origin.highestRow - this.shown - 1;
    if (count < 2 || columns < 3 || !this.parts.isAlone()) return '';
    this.slack = count;
    return moveCursor(this.cursor, 0, this.shown) + laySlack(count, columns);
  }

  private dropSlack(): string {
    if (this.slack === 0) return '';
    this.slack = 0;
    return moveCursor(this.cursor, 0, this.shown) + ERASE_DOWN;
  }
}
