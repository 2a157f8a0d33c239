import type { CellBuffer } from '@inkpaw/cells';
import { plainLine } from './printed-text.ts';

/** The first rows of a tall inline frame, which have scrolled into history and cannot be changed. */
export class Overflow {
  private rows: string[] = [];
  /** How many of the last rows lie directly above the region, with nothing printed between. */
  private adjoining = 0;

  get height(): number {
    return this.rows.length;
  }

  /** The rows that a taller window could bring back. */
  get adjoiningRows(): string[] {
    return this.rows.slice(this.rows.length - this.adjoining);
  }

  /** The next `count` rows of a frame leave the screen. */
  add(buffer: CellBuffer, count: number): void {
    const end = Math.min(buffer.height, this.height + count);
    this.adjoining += Math.max(0, end - this.height);
    for (let y = this.height; y < end; y++) this.rows.push(buffer.rowText(y));
  }

  /** The last `count` rows are back on screen. */
  takeBack(count: number): void {
    this.rows.length -= count;
    this.adjoining -= count;
  }

  /** Something else now lies between these rows and the region. */
  separate(): void {
    this.adjoining = 0;
  }

  /** Only the first `height` rows still count as the frame's. The rest are drawn again. */
  cutTo(height: number): void {
    this.rows.length = height;
    this.separate();
  }

  /** Static text without the first lines that history already has, from when they were live. */
  withoutRepeats(text: string): string {
    let start = 0;
    let count = 0;
    for (const row of this.rows) {
      const end = text.indexOf('\n', start);
      if (end < 0 || plainLine(text.slice(start, end)) !== row) break;
      start = end + 1;
      count += 1;
    }
    this.rows = this.rows.slice(count);
    this.separate();
    return text.slice(start);
  }
}
