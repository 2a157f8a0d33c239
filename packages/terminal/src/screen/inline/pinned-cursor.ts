/*
 * xterm.js rewraps from the last row up, moves the cursor down by every row that it adds, and by default
 * leaves alone the row that the cursor is on at that moment.
 */
import { up } from '../../modes/sequences.ts';

/** The least that the cursor has drifted down over the rows under it, given their new heights. */
export function driftOver(heights: readonly number[]): number {
  let drift = 0;
  for (let distance = heights.length; distance > 0; distance--)
    if (drift !== distance) drift += (heights[distance - 1] ?? 1) - 1;
  return drift;
}

/**
 * Goes to the start of the cursor's row, which is at most `depth` up, and over the rows above it. With
 * reverse wrapping on, a backspace leaves a screen row only if that continues the one before.
 */
export function climb(depth: number, heights: readonly number[]): string {
  if (depth === 0 && heights.every((height) => height === 1)) return up(heights.length);
  const toStart = (height: number): string => '\r\b'.repeat(height - 1);
  const steps = heights.toReversed().map((height) => up(1) + toStart(height));
  return `\x1b[?45h${toStart(depth + 1)}${steps.join('')}\x1b[?45l`;
}
