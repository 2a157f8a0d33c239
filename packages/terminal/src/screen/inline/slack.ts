/*
 * tmux keeps its last row at the bottom when it rewraps, even a blank one. A frame near the top of a pane
 * would be pushed into the scrollback with room to spare. Blank rows that are marked as wrapped join into
 * one at that moment, which gives the frame their room.
 */

/** The cells that marking leaves in use on each row. */
const MARK_WIDTH = 2;

/** Marks the rows under the cursor's, which is blank. There may be fewer than `count`, or none. */
export function laySlack(count: number, columns: number): string {
  // Down and up again stops short of the last row, where wrapping would scroll.
  // A wide character in the last column then wraps without writing on the row that it leaves.
  const markRow = `\x1b[B\x1b[A\x1b[${columns}G\u3000\r\x1b[${MARK_WIDTH}X`;
  // Erasing a row that is in use unmarks it and the one above, which are reached when there is no room.
  return `\x1b7\x1b[B${markRow.repeat(count - 1)}\x1b8 \r\x1b[K`;
}

/** The rows that `count` marked ones take once they have joined. */
export const joinedHeight = (count: number, columns: number): number =>
  count === 0 ? 0 : Math.ceil(((count - 1) * MARK_WIDTH) / columns);
