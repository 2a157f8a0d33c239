import { type CellBuffer, type DiffOptions, type DiffView, moveCursor, ScreenDiff } from '@inkpaw/cells';

/**
 * A diff for tmux, which rewraps a line at the greatest width it ever had unless it was erased from
 * its first column. A row that gets shorter is written again, so that `rowWidths` stays true.
 */
export class TightDiff extends ScreenDiff {
  private readonly oneRow: ScreenDiff;

  constructor(options: DiffOptions) {
    super(options);
    this.oneRow = new ScreenDiff(options);
  }

  override update(next: CellBuffer, view: DiffView, cursor: { x: number; y: number }): string {
    const before = this.rowWidths();
    // Without an origin no row is scrolled, so each can be compared with its earlier self.
    const fixedView = { ...view, originRow: undefined };
    let bytes = super.update(next, fixedView, cursor);
    for (const [y, width] of this.rowWidths().entries()) {
      if (width === 0 || width >= (before[y] ?? 0)) continue;
      const inRow = { x: 0, y: 0 };
      this.oneRow.reset();
      bytes += `${moveCursor(cursor, 0, y)}\x1b[K`;
      bytes += this.oneRow.update(next, { ...fixedView, top: view.top + y, rows: 1 }, inRow);
      cursor.x = inRow.x;
    }
    return bytes;
  }
}
