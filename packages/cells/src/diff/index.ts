export { type Cursor, moveCursor } from './cursor.ts';
export { type DiffOptions, type DiffView, ScreenDiff } from './screen-diff.ts';
