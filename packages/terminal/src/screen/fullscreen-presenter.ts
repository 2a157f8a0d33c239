import { moveCursor, type ScreenDiff } from '@inkpaw/cells';
import { WRAP_OFF, WRAP_ON } from '../modes/sequences.ts';
import type { Size } from '../streams/window-size.ts';
import type { Frame } from '../types.ts';
import type { Presenter } from './presenter.ts';

const CLEAR = '\x1b[H\x1b[J';
/** More static lines than any window shows. The alternate screen has no history for the rest. */
const STATIC_LINES = 1000;

/** Draws on the alternate screen. As in Ink, static lines come first and a tall frame shows its end. */
export class FullscreenPresenter implements Presenter {
  originRow = 0;
  showsCursor = false;
  readonly redrawAt = Number.POSITIVE_INFINITY;
  private readonly diff: ScreenDiff;
  private readonly window: Size;
  private readonly cursor = { x: 0, y: 0 };
  private staticLines: string[] = [];
  private isStale = true;

  constructor(diff: ScreenDiff, window: Size) {
    this.diff = diff;
    this.window = window;
  }

  draw({ buffer, cursor }: Frame): string {
    const { columns, rows } = this.window;
    const originRow = Math.min(this.staticLines.length, rows - buffer.height);
    const staticRows = Math.max(0, originRow);
    const top = Math.max(0, -originRow);
    const isFresh = this.isStale || staticRows !== Math.max(0, this.originRow);
    this.originRow = originRow;
    const start = isFresh ? this.startAfresh(staticRows) : '';
    const view = { top, rows: buffer.height - top, columns, originRow: staticRows };
    const bytes = start + this.diff.update(buffer, view, this.cursor);
    const y = cursor ? Math.floor(cursor.y) - top : -1;
    this.showsCursor = y >= 0 && staticRows + y < rows;
    if (!cursor || !this.showsCursor) return bytes;
    return bytes + moveCursor(this.cursor, Math.max(0, Math.min(columns - 1, Math.floor(cursor.x) || 0)), y);
  }

  addStatic(text: string): string {
    this.staticLines = this.staticLines.concat(text.replace(/\n$/, '').split('\n')).slice(-STATIC_LINES);
    this.isStale = true;
    return '';
  }

  erase(): string {
    this.isStale = true;
    this.showsCursor = false;
    return CLEAR;
  }

  skip(): void {
    this.isStale = true;
  }

  putCursorBack(): string {
    return `\x1b[${Math.max(0, this.originRow) + this.cursor.y + 1};${this.cursor.x + 1}H`;
  }

  stepAside(): string {
    return '';
  }

  distrust(): void {
    this.isStale = true;
  }

  resized(): void {
    this.isStale = true;
  }

  finish(): string {
    return '';
  }

  private startAfresh(staticRows: number): string {
    this.isStale = false;
    this.diff.reset();
    this.cursor.x = 0;
    this.cursor.y = 0;
    if (staticRows === 0) return CLEAR;
    const lines = this.staticLines.slice(-staticRows).join('\r\n');
    return `${CLEAR}${WRAP_OFF}${lines}${WRAP_ON}\x1b[${staticRows + 1}H`;
  }
}
