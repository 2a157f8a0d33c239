export { type Cursor, moveCursor } from './cursor.ts';
export type { MeasuredWidths } from './disputed.ts';
export { encodeLink } from './link.ts';
export { type DiffOptions, type DiffView, ScreenDiff } from './screen-diff.ts';
