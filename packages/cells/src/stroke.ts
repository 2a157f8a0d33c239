/*
 * A row is the result of the strokes made on it since it was cleared: a fill, a grapheme, a line of text. Rows
 * with equal strokes have equal cells. So after a scroll, the diff finds where each row went by comparing two or
 * three strokes, and reads the cells of the new rows alone.
 */

/** One write to a row, and those before it. */
export interface Stroke {
  readonly before: Stroke | undefined;
  readonly depth: number;
  /** What was drawn, such as a line of a text or a glyph in a style. Both are immutable. */
  readonly what: unknown;
  readonly of: unknown;
  /** Where it starts, and the columns to which it was clipped. */
  readonly x: number;
  readonly left: number;
  readonly right: number;
}

/** A row with more strokes than this is as quickly compared by its cells. */
export const MOST_STROKES = 32;

/** What a row starts from. */
export const CLEARED: Stroke = { before: undefined, depth: 0, what: '', of: '', x: 0, left: 0, right: 0 };

/** Whether two rows are certain to have the same cells. A row whose strokes are unknown is like no other. */
export function areSameStrokes(one: Stroke, other: Stroke | undefined): boolean {
  let twin = other;
  for (let stroke: Stroke | undefined = one; stroke; stroke = stroke.before) {
    if (stroke === twin) return true;
    if (!twin || stroke.what !== twin.what || stroke.of !== twin.of) return false;
    if (stroke.x !== twin.x || stroke.left !== twin.left || stroke.right !== twin.right) return false;
    twin = twin.before;
  }
  return twin === undefined;
}
