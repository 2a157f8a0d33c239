import { type CellBuffer, sameStyle } from '@inkpaw/cells';

/** A buffer's rows, without styles or trailing spaces. */
export const frameText = (buffer: CellBuffer): string =>
  Array.from({ length: buffer.height }, (_, y) => buffer.rowText(y)).join('\n');

/** Says whether a buffer shows the same as one did earlier. */
export type IsSameFrame = (buffer: CellBuffer) => boolean;

/** Remembers what a buffer shows now, since it may be painted again. */
export function rememberFrame(buffer: CellBuffer): IsSameFrame {
  const text = frameText(buffer);
  const { width, height } = buffer;
  const rows = Array.from({ length: height }, (_, y) =>
    buffer.styles.slice(buffer.startOf(y), buffer.startOf(y) + width),
  );
  return (next) =>
    next.width === width &&
    next.height === height &&
    frameText(next) === text &&
    rows.every((styles, y) => styles.every((style, x) => sameStyle(style, next.styleAt(x, y))));
}
