import type { CellBuffer } from '@inkpaw/cells';

/**
 * The first dirty row from `from` on, or -1. `Buffer` searches with `memchr`, while a typed array's own
 * `indexOf` takes longer over a transcript's 50,000 rows than the rest of the frame does.
 */
export const nextDirtyRow = ({ dirtyRows }: CellBuffer, from: number): number =>
  Buffer.from(dirtyRows.buffer, dirtyRows.byteOffset, dirtyRows.length).indexOf(1, from);

export const hasDirtyRows = (buffer: CellBuffer): boolean => nextDirtyRow(buffer, 0) >= 0;
