import type { CellBuffer } from '@inkpaw/cells';
import type { Size } from '../../streams/window-size.ts';
import type { OldRegion } from './old-frame.ts';

/** A row that reaches this far across the window may wrap at the next step of a drag. */
const NEAR_EDGE = 0.75;

/**
 * Some terminals move a frame up by every row that rewrapping adds. While a window is dragged narrower, the
 * frame soon reaches the top, and each further step would leave part of it in the scrollback. Blank rows
 * above it are pushed there instead.
 */
export class TopMargin {
  /** The most rows that lie above the region, from a narrowing until something else moves it. */
  #rows: number | undefined;
  #lastOrigin: number | undefined;
  /** xterm.js lets a frame grow downwards until it has a scrollback. */
  #isRising = false;
  #hasNarrowed = false;
  #isDue = false;

  /** Takes a resize, which has rewrapped the region if the window is narrower. */
  resized(old: OldRegion, window: Size): void {
    const { originRow, widths } = old;
    const lowest = old.window.rows - widths.length;
    const added = widths.reduce(
      (total, width) => total + Math.max(0, Math.ceil(width / window.columns) - 1),
      0,
    );
    if (originRow !== undefined && (originRow >= lowest || originRow < (this.#lastOrigin ?? 0)))
      this.#isRising = true;
    const before = originRow ?? this.#rows ?? lowest;
    this.#lastOrigin = originRow;
    this.#rows = Math.max(0, before - added + Math.max(0, window.rows - old.window.rows));
    this.#hasNarrowed ||= added > 0;
    this.#isDue = this.#hasNarrowed && (this.#isRising || originRow === undefined);
  }

  /** Text has been printed above the region. */
  forget(): void {
    this.#rows = undefined;
    this.#lastOrigin = undefined;
    this.#hasNarrowed = false;
    this.#isDue = false;
  }

  /** The blank rows to put above the frame that follows a resize. */
  take(frame: CellBuffer, window: Size, rowsBelow: number): number {
    if (!this.#isDue) return 0;
    this.#isDue = false;
    const wideRows = frame.rowEnds.filter((end) => end > window.columns * NEAR_EDGE).length;
    return Math.max(0, Math.min(wideRows, window.rows - frame.height - rowsBelow) - (this.#rows ?? 0));
  }
}
