import { type CellBuffer, sameStyle } from '@inkpaw/cells';

/** A buffer's rows, without styles or trailing spaces. */
export const frameText = (buffer: CellBuffer): string =>
  Array.from({ length: buffer.height }, (_, y) => buffer.rowText(y)).join('\n');

/** Says whether a buffer shows the same as one did earlier. */
export type IsSameFrame = (buffer: CellBuffer) => boolean;

/** Remembers what a buffer shows now, since it may be painted again. */
export function rememberFrame(buffer: CellBuffer): IsSameFrame {
  const text = frameText(buffer);
  const styles = buffer.styles.slice(0, buffer.glyphs.length);
  return (next) =>
    next.glyphs.length === styles.length &&
    frameText(next) === text &&
    styles.every((style, index) => sameStyle(style, next.styles[index] ?? style));
}
