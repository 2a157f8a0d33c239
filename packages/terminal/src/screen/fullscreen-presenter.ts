import { moveCursor, type Point, type ScreenDiff } from '@inkpaw/cells';
import type { Clock } from '@inkpaw/input';
import { WRAP_OFF, WRAP_ON } from '../modes/sequences.ts';
import type { Size } from '../streams/window-size.ts';
import type { Frame } from '../types.ts';
import { hasDirtyRows } from './dirty-rows.ts';
import type { Origin } from './origin.ts';
import type { Presenter } from './presenter.ts';

const HOME = '\x1b[H';
const CLEAR = `${HOME}\x1b[J`;
/** More static lines than any window shows. The alternate screen has no history for the rest. */
const STATIC_LINES = 1000;
/** While the cursor waits at the top, another writer spoils cells but moves none, so a check can be this rare. */
const CHECK_MS = 250;

/** What a full-screen presenter is made from. */
export interface FullscreenParts {
  readonly diff: ScreenDiff;
  readonly window: Size;
  readonly origin: Origin;
  readonly clock: Clock;
  /** False where the alternate screen is certain, and its scrolled lines would be kept as history. */
  readonly mayBeMainScreen: boolean;
}

/**
 * Draws on the alternate screen. As in Ink, static lines come first and a tall frame shows its end. A terminal
 * may lack that screen without saying so, so the first frame and the last step are right on the main one too.
 */
export class FullscreenPresenter implements Presenter {
  originRow = 0;
  showsCursor = false;
  readonly redrawAt = Number.POSITIVE_INFINITY;
  readonly mayHaveRewrapped = false;
  readonly #parts: FullscreenParts;
  /** Counted from the first row under the static lines. */
  readonly #cursor = { x: 0, y: 0 };
  #staticLines: string[] = [];
  /** What the screen holds: the shell's lines, anything, or the last frame. */
  #content: 'shell' | 'unknown' | 'frame' = 'shell';
  #usedRows = 0;
  #checkedAt = Number.NEGATIVE_INFINITY;

  constructor(parts: FullscreenParts) {
    this.#parts = parts;
  }

  get cursor(): Point | undefined {
    return this.#content === 'frame' ? this.#cursor : undefined;
  }

  draw({ buffer, cursor }: Frame): string {
    const { diff, origin, window } = this.#parts;
    const { columns, rows } = window;
    const originRow = Math.min(this.#staticLines.length, rows - buffer.height);
    const staticRows = Math.max(0, originRow);
    const top = Math.max(0, -originRow);
    if (staticRows !== Math.max(0, this.originRow)) this.invalidate();
    this.originRow = originRow;
    this.#usedRows = originRow + buffer.height;
    const isWatched = origin.isWatched && this.#content === 'frame';
    const check = isWatched && hasDirtyRows(buffer) ? this.#checkIfDue() : '';
    const start = isWatched ? this.restoreCursor() : this.#startAfreshIfStale(staticRows);
    const view = { top, rows: buffer.height - top, columns, originRow: staticRows };
    const cells = diff.update(buffer, view, this.#cursor);
    const y = cursor ? Math.floor(cursor.y) - top : -1;
    this.showsCursor = y >= 0 && staticRows + y < rows;
    let move = '';
    if (cursor && this.showsCursor)
      move = moveCursor(this.#cursor, diff.terminalColumn(cursor.x, y + top), y);
    // Lines that others print there scroll nothing, so clicks still land on what shows.
    else if (origin.isWatched) move = moveCursor(this.#cursor, 0, 0);
    return check + (isWatched && !cells && !move ? '' : start) + cells + move + origin.measure(this.#cursor);
  }

  addStatic(text: string): string {
    this.#staticLines = this.#staticLines.concat(text.replace(/\n$/, '').split('\n')).slice(-STATIC_LINES);
    this.invalidate();
    return '';
  }

  erase(): string {
    this.showsCursor = false;
    this.#usedRows = 0;
    return this.#clear();
  }

  makeRoomFor(): string {
    this.invalidate();
    return '';
  }

  printedUnknown(): void {
    this.#content = 'shell';
  }

  restoreCursor(): string {
    const [row, column] = [Math.max(0, this.originRow) + this.#cursor.y, this.#cursor.x];
    if (this.#content !== 'frame') return '';
    return row + column === 0 ? HOME : `\x1b[${row + 1};${column + 1}H`;
  }

  yieldCursor(): string {
    return '';
  }

  invalidate(): void {
    if (this.#content === 'frame') this.#content = 'unknown';
    this.#parts.origin.forget();
  }

  displaced(): void {
    this.invalidate();
  }

  resized(): void {
    this.invalidate();
  }

  finish(): string {
    return this.#usedRows > 0 && this.#parts.mayBeMainScreen ? `\x1b[${this.#usedRows}H\n` : '';
  }

  #checkIfDue(): string {
    const { clock, origin } = this.#parts;
    const now = clock.now();
    if (!this.showsCursor && now - this.#checkedAt < CHECK_MS) return '';
    this.#checkedAt = now;
    return origin.check(this.#cursor);
  }

  #clear(): string {
    const { origin, window, mayBeMainScreen } = this.#parts;
    // Line feeds send the shell's lines to the scrollback, where clearing would destroy them.
    const save = this.#content === 'shell' && mayBeMainScreen ? '\n'.repeat(window.rows) : '';
    this.#content = 'unknown';
    origin.erased();
    return save + CLEAR;
  }

  #startAfreshIfStale(staticRows: number): string {
    if (this.#content === 'frame') return '';
    const clear = this.#clear();
    this.#content = 'frame';
    this.#parts.diff.reset();
    this.#cursor.x = 0;
    this.#cursor.y = 0;
    if (staticRows === 0) return clear;
    const lines = this.#staticLines.slice(-staticRows).join('\r\n');
    return `${clear}${WRAP_OFF}${lines}${WRAP_ON}\x1b[${staticRows + 1}H`;
  }
}
