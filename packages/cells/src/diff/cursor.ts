/** Where the terminal's cursor is, in cells from the top left of the region. */
export interface Cursor {
  x: number;
  y: number;
}

/** A control sequence with one count, which is left out when it is the default. */
export const csi = (count: number, command: string): string =>
  count === 1 ? `\x1b[${command}` : `\x1b[${count}${command}`;

/** The shortest bytes that take the cursor to a cell without ever scrolling. Updates `cursor`. */
export function moveCursor(cursor: Cursor, x: number, y: number): string {
  const down = y - cursor.y;
  const vertical = down === 0 ? '' : csi(Math.abs(down), down > 0 ? 'B' : 'A');
  const horizontal = moveInRow(cursor.x, x);
  cursor.x = x;
  cursor.y = y;
  return vertical + horizontal;
}

function moveInRow(from: number, to: number): string {
  if (to === from) return '';
  if (to === 0) return '\r';
  if (to > from) return csi(to - from, 'C');
  if (from - to <= 3) return '\b'.repeat(from - to);
  return from - to <= to ? csi(from - to, 'D') : csi(to + 1, 'G');
}
