import type { Frame } from '../types.ts';

/** Turns frames into the bytes that show them. It remembers the screen, so every result must be written. */
export interface Presenter {
  /** The screen row of the frame's first row. */
  readonly originRow: number | undefined;
  /** Whether the last frame's cursor is on screen. */
  readonly showsCursor: boolean;
  /** The time at which drawing the same frame again has something to add, or infinity. */
  readonly redrawAt: number;
  draw(frame: Frame): string;
  /** Adds lasting lines above the frame, which must then be drawn again. */
  addStatic(text: string): string;
  /** Removes the frame, and leaves the cursor where it began. */
  erase(): string;
  /** Text was written after `erase`: this text, or something unknown. */
  skip(text: string | undefined): void;
  /** Takes the cursor to where the last frame left it, as far as that can be said without asking. */
  putCursorBack(): string;
  /** Other code is about to draw, and expects the cursor where Ink leaves it. */
  stepAside(): string;
  /** The screen may show anything, so the next frame is drawn whole. */
  distrust(): void;
  /** The window changed size since the last frame. */
  resized(): void;
  /** Leaves the frame for good, with the cursor below it. */
  finish(): string;
}
