import type { CellBuffer } from '@inkpaw/cells';
import { nextDirtyRow } from '../dirty-rows.ts';

/** The text of each row of a tall frame, and since when it has been that. */
export class RowAges {
  lines: string[] = [];
  #changedAt: number[] = [];
  #lineage: symbol | undefined;

  /** Takes a frame whose dirty rows have not been cleared yet, and returns the first row that changed. */
  update(buffer: CellBuffer, now: number): number {
    const { lines } = this;
    const changedAt = this.#changedAt;
    const known = buffer.lineage === this.#lineage ? lines.length : 0;
    let firstChange = buffer.height;
    // Of the rows that are known only the dirty ones are read, and then all the rest.
    const nextToRead = (from: number): number => {
      if (from >= known) return from;
      const dirty = nextDirtyRow(buffer, from);
      return dirty < 0 ? known : Math.min(dirty, known);
    };
    for (let y = nextToRead(0); y < buffer.height; y = nextToRead(y + 1)) {
      const text = buffer.rowText(y);
      if (text === lines[y]) continue;
      lines[y] = text;
      changedAt[y] = now;
      firstChange = Math.min(firstChange, y);
    }
    lines.length = buffer.height;
    changedAt.length = buffer.height;
    this.#lineage = buffer.lineage;
    return firstChange;
  }

  /** When a row last changed. */
  since(y: number): number {
    return this.#changedAt[y] ?? Number.POSITIVE_INFINITY;
  }

  clear(): void {
    if (this.lines.length === 0) return;
    this.lines = [];
    this.#changedAt = [];
  }
}
