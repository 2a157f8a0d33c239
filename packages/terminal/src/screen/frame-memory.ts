import { type CellBuffer, sameStyle } from '@inkpaw/cells';

/** Remembers what a buffer shows now, and returns a test of whether another shows the same. */
export function rememberFrame(buffer: CellBuffer): (next: CellBuffer) => boolean {
  const textOf = (source: CellBuffer): string =>
    Array.from({ length: source.height }, (_, y) => source.rowText(y)).join('\n');
  const text = textOf(buffer);
  const styles = buffer.styles.slice();
  return (next) =>
    next.styles.length === styles.length &&
    textOf(next) === text &&
    next.styles.every((style, index) => sameStyle(style, styles[index] ?? style));
}
