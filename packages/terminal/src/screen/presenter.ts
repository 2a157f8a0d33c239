import type { Point } from '@inkpaw/cells';
import type { Frame } from '../types.ts';

/** Turns frames into the bytes that show them. It remembers the screen, so every result must be written. */
export interface Presenter {
  /** The screen row of the frame's first row. */
  readonly originRow: number | undefined;
  /** Where the terminal's cursor should be, counted from the origin. Undefined while no frame is known to show. */
  readonly cursor: Point | undefined;
  /** Whether the last frame's cursor is on screen. */
  readonly showsCursor: boolean;
  /** The time at which drawing the same frame again has something to add, or infinity. */
  readonly redrawAt: number;
  /** Some row is wider than the window now is, so that it matters what the terminal does to such rows. */
  readonly mayHaveRewrapped: boolean;
  /** `isConfirmed` says that the terminal has just reported the cursor in its place. */
  draw(frame: Frame, isConfirmed: boolean): string;
  /** Adds lasting lines above the frame, which must then be drawn again. */
  addStatic(text: string): string;
  /** Removes the frame, and leaves the cursor where it began. */
  erase(): string;
  /** Removes the frame, and takes the cursor to where this text is about to be printed. */
  makeRoomFor(text: string): string;
  /** Something unknown has been printed since `erase`. */
  printedUnknown(): void;
  /** Undoes what echoed keys did to the cursor, as far as that can be done without asking. */
  restoreCursor(): string;
  /** Other code is about to draw, and expects the cursor where Ink leaves it. */
  yieldCursor(): string;
  /** The frame's cells may show anything, so the next frame is drawn whole, in the same rows. */
  invalidate(): void;
  /** Other code has printed at the cursor, so the next frame is drawn whole, and erases none of that. */
  displaced(): void;
  /** The window changed size since the last frame. */
  resized(): void;
  /** Leaves the frame for good, with the cursor on a clean row below it. */
  finish(): string;
}
