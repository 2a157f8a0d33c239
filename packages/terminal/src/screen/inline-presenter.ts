import { type CellBuffer, moveCursor, type ScreenDiff, stringWidth } from '@inkpaw/cells';
import type { Size } from '../streams/window-size.ts';
import type { Frame } from '../types.ts';
import type { Origin } from './origin.ts';
import { Overflow } from './overflow.ts';
import type { Presenter } from './presenter.ts';
import { measurePrinted, withCarriageReturns } from './printed-text.ts';

// Erasing down from the top left cell makes tmux copy the screen into history, so start one cell in.
const ERASE_DOWN = '\r\x1b[K\x1b[C\x1b[J\r';

/**
 * Draws under the shell's prompt. The region is the rows on screen that belong to the app: the frame's,
 * less any that have scrolled off, and where there is room one more for the cursor to rest on.
 */
export class InlinePresenter implements Presenter {
  showsCursor = false;
  private readonly diff: ScreenDiff;
  private readonly window: Size;
  private readonly origin: Origin;
  private readonly rewraps: boolean;
  private readonly overflow = new Overflow();
  private readonly cursor = { x: 0, y: 0 };
  /** The rows of the region, or 0 while there is none. */
  private height = 0;
  /** The rows of the region that show the frame. */
  private shown = 0;
  private buffer: CellBuffer | undefined;
  private isResized = false;
  private isStale = false;
  private mayBeMidLine = true;

  constructor(diff: ScreenDiff, window: Size, origin: Origin, rewraps: boolean) {
    this.diff = diff;
    this.window = window;
    this.origin = origin;
    this.rewraps = rewraps;
  }

  get originRow(): number | undefined {
    return this.origin.row === undefined ? undefined : this.origin.row - this.overflow.height;
  }

  /** Whether there is a region, and `cursorRow` can be trusted. */
  get isSettled(): boolean {
    return this.height > 0 && !this.isResized && !this.isStale;
  }

  /** The row of the region that the cursor is on. */
  get cursorRow(): number {
    return this.cursor.y;
  }

  draw(frame: Frame): string {
    const { buffer } = frame;
    const { rows } = this.window;
    let bytes = this.isResized || this.isStale ? this.erase() : '';
    bytes += this.reclaimOverflow(buffer.height);
    // An empty frame needs no row, so a line that others are still writing goes on.
    if (this.height === 0 && buffer.height === 0 && !frame.cursor) return bytes;
    if (this.height === 0) bytes += this.open();
    this.buffer = buffer;
    bytes += this.paint(buffer);
    // Each row is painted before it scrolls off, so that history gets the whole frame once.
    while (this.overflow.height + rows < buffer.height) {
      bytes += this.scroll(buffer, Math.min(rows, buffer.height - this.overflow.height - rows));
      bytes += this.paint(buffer);
    }
    return bytes + this.placeCursor(frame);
  }

  addStatic(text: string): string {
    const bytes = this.erase() + this.startLine();
    const fresh = this.overflow.withoutRepeats(text);
    this.skip(fresh);
    return bytes + withCarriageReturns(fresh);
  }

  erase(): string {
    this.isStale = false;
    if (this.height === 0) return '';
    const up = this.isResized ? this.rowsAboveCursorAfterResize() : this.cursor.y;
    this.height = 0;
    this.shown = 0;
    this.isResized = false;
    this.showsCursor = false;
    this.cursor.x = 0;
    this.cursor.y = 0;
    this.diff.reset();
    return (up > 0 ? `\x1b[${up}A` : '') + ERASE_DOWN;
  }

  skip(text: string | undefined): void {
    const { columns, rows } = this.window;
    const { origin } = this;
    const printed = text === undefined ? undefined : measurePrinted(text, columns);
    this.overflow.separate();
    this.mayBeMidLine = text === undefined || !(text === '' || text.endsWith('\n'));
    if (!printed) origin.forget();
    else if (!printed.isExact) origin.slip();
    origin.advance(printed?.rows ?? 0);
    origin.limit(rows - 1);
  }

  distrust(): void {
    this.isStale = true;
    this.origin.forget();
  }

  resized(): void {
    this.isResized = this.height > 0;
    this.origin.forget();
  }

  finish(): string {
    if (this.height === 0) return '';
    if (this.shown < this.height) return moveCursor(this.cursor, 0, this.shown);
    return `${moveCursor(this.cursor, 0, this.height - 1)}\r\n`;
  }

  private open(): string {
    this.height = 1;
    return this.startLine() + ERASE_DOWN;
  }

  /** Spares an unfinished line: a row's worth of spaces wraps only if the cursor was not at the start. */
  private startLine(): string {
    if (!this.mayBeMidLine) return '';
    this.mayBeMidLine = false;
    return `${' '.repeat(this.window.columns)}\r\x1b[K`;
  }

  /** A frame that has shrunk is drawn afresh when it fits, or when little of it would be left on screen. */
  private reclaimOverflow(frameHeight: number): string {
    const { rows } = this.window;
    const top = this.overflow.height;
    if (top === 0 || (frameHeight > rows && frameHeight - top > rows / 2)) return '';
    this.overflow.cutTo(Math.max(0, frameHeight - rows));
    return this.erase();
  }

  private paint(buffer: CellBuffer): string {
    const { columns, rows } = this.window;
    const top = this.overflow.height;
    this.shown = Math.min(rows, buffer.height - top);
    const growth = this.growTo(Math.min(rows, this.shown + 1));
    const originRow = this.origin.row;
    return growth + this.diff.update(buffer, { top, rows: this.shown, columns, originRow }, this.cursor);
  }

  private growTo(height: number): string {
    if (height <= this.height) return '';
    const bytes = this.feedLines(height - this.height);
    this.height = height;
    this.cursor.y = height - 1;
    this.origin.limit(this.window.rows - height);
    return bytes;
  }

  private scroll(buffer: CellBuffer, count: number): string {
    this.overflow.add(buffer, count);
    this.diff.forgetTop(count);
    return this.feedLines(count);
  }

  private feedLines(count: number): string {
    return moveCursor(this.cursor, 0, this.height - 1) + '\n'.repeat(count);
  }

  private placeCursor({ cursor }: Frame): string {
    const { columns } = this.window;
    const y = cursor ? Math.floor(cursor.y) - this.overflow.height : -1;
    this.showsCursor = y >= 0 && y < this.height;
    if (!cursor || !this.showsCursor)
      return moveCursor(this.cursor, 0, Math.min(this.shown, this.height - 1));
    return moveCursor(this.cursor, Math.max(0, Math.min(columns - 1, Math.floor(cursor.x) || 0)), y);
  }

  /** How far up the old frame now starts. Rows that the resize moved into or out of history are noted. */
  private rowsAboveCursorAfterResize(): number {
    const { columns, rows } = this.window;
    const { overflow, cursor } = this;
    const heightOf = (width: number): number => (this.rewraps ? Math.max(1, Math.ceil(width / columns)) : 1);
    const returning = overflow.adjoiningRows.map((row) => stringWidth(row));
    const widths = this.diff.rowWidths();
    const above = [...returning, ...Array.from({ length: cursor.y }, (_, y) => widths[y] ?? 0)];
    let distance = heightOf(Math.min(cursor.x + 1, widths[cursor.y] ?? 0)) - 1;
    let unreachable = above.length;
    while (unreachable > 0 && distance < rows - 1) distance += heightOf(above[--unreachable] ?? 0);
    if (unreachable < returning.length) overflow.takeBack(returning.length - unreachable);
    else if (this.buffer) overflow.add(this.buffer, unreachable - returning.length);
    return distance;
  }
}
