/** A frame that can be drawn at any width, and whose every row says which frame it is from. */
export interface Sketch {
  name: string;
  height: number;
  /** Its rows reach the right edge, as those of a border do. */
  isWide: boolean;
  /** The row that shows the cursor, counted from the last. */
  cursorFromEnd?: number;
}

export function linesOf({ name, height, isWide }: Sketch, columns: number): string[] {
  return Array.from({ length: height }, (_, y) => `${name}r${y}`.padEnd(isWide ? columns : 0, '-'));
}

export function cursorOf({ height, cursorFromEnd }: Sketch): { x: number; y: number } | undefined {
  return cursorFromEnd === undefined ? undefined : { x: 2, y: Math.max(0, height - 1 - cursorFromEnd) };
}
