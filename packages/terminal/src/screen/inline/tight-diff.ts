import { type CellBuffer, type DiffOptions, type DiffView, moveCursor, ScreenDiff } from '@inkpaw/cells';
import type { ResizeHabits } from '../../resize-habits.ts';

/**
 * A diff whose `rowWidths` are true on any terminal. tmux rewraps a line at the greatest width it ever had
 * unless it was erased from its first column, so there a row that gets shorter is written again.
 */
export class TightDiff extends ScreenDiff {
  private readonly oneRow: ScreenDiff;
  private readonly habits: () => ResizeHabits;

  constructor(options: DiffOptions, habits: () => ResizeHabits) {
    super(options);
    this.habits = habits;
    this.oneRow = new ScreenDiff(options);
  }

  override update(next: CellBuffer, view: DiffView, cursor: { x: number; y: number }): string {
    if (!this.habits().rewrapsErasedCells) return super.update(next, view, cursor);
    const before = this.rowWidths();
    // Without an origin no row is scrolled, so each can be compared with its earlier self.
    const fixedView = { ...view, originRow: undefined };
    let bytes = super.update(next, fixedView, cursor);
    for (const [y, width] of this.rowWidths().entries()) {
      if (width === 0 || width >= (before[y] ?? 0)) continue;
      const inRow = { x: 0, y: 0 };
      this.oneRow.reset();
      bytes += `${moveCursor(cursor, 0, y)}\x1b[K`;
      bytes += this.oneRow.update(next, { ...fixedView, flowingRows: 0, top: view.top + y, rows: 1 }, inRow);
      cursor.x = inRow.x;
    }
    return bytes;
  }
}
