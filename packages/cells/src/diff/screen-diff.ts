import type { CellBuffer } from '../buffer.ts';
import type { ColorLevel } from '../color.ts';
import { areSameStrokes, type Stroke } from '../stroke.ts';
import type { Cursor } from './cursor.ts';
import type { MeasuredWidths } from './disputed.ts';
import { FrameWriter } from './frame-writer.ts';
import { PenSet } from './pen.ts';
import { BLANK_ROW, Row } from './row.ts';
import { applyScroll, findScroll } from './scroll.ts';

/** What a terminal can show. */
export interface DiffOptions {
  readonly colorLevel: ColorLevel;
  /** Whether bold, inverse and the like, and links, are written. */
  readonly attributes: boolean;
  /** The alternate screen has no scrollback to protect, so its first row may be scrolled too. */
  readonly alternateScreen?: boolean;
  /** A row that changed is written from its first column to its last, so that its text can be read in the bytes. */
  readonly wholeRows?: boolean;
  readonly widths?: MeasuredWidths;
}

/** The part of a buffer that a region of the screen shows. */
export interface DiffView {
  /** The buffer row shown on the region's first row. */
  readonly top: number;
  readonly rows: number;
  readonly columns: number;
  /** The screen row of the region's first row. Rows are scrolled only when it is known. */
  readonly originRow: number | undefined;
  /** This many first rows are written as lines of text. They must be blank, with a row under them. */
  readonly flowingRows?: number;
  /**
   * A row that gets shorter is erased and written again. Otherwise tmux would rewrap it at the greatest width
   * that it ever had, and `rowWidths` would not be true.
   */
  readonly erasesShorterRows?: boolean;
}

/** Remembers what a region of the screen shows, and gives the bytes that turn it into a buffer. */
export class ScreenDiff {
  readonly #pens: PenSet;
  readonly #options: DiffOptions;
  #shown: Row[] = [];
  readonly #spareRows: Row[] = [];
  #lastLineage: symbol | undefined;
  #lastTop = 0;
  #lastColumns = 0;
  #widthsVersion = 0;
  #frame = 0;
  /** How far below its new place the last row that was found again had been. */
  #lastDistance = 0;

  constructor(options: DiffOptions) {
    this.#pens = new PenSet(options.colorLevel, options.attributes);
    this.#options = options;
  }

  /** The region is now blank. */
  reset(): void {
    this.forgetTop(this.#shown.length);
  }

  /** That many rows have left the top of the region, and the others have moved up. */
  forgetTop(rows: number): void {
    this.#shown.splice(0, rows);
    this.#lastLineage = undefined;
  }

  /** The used width of each shown row: the least, where terminals disagree. */
  rowWidths(): number[] {
    return this.#shown.map((row) => row.leastWidth);
  }

  /** The terminal's column for a cell of the last buffer, kept inside the window. */
  terminalColumn(x: number, y: number): number {
    const row = this.#shown[y - this.#lastTop] ?? BLANK_ROW;
    return Math.max(0, Math.min(this.#lastColumns - 1, row.terminalColumn(Math.max(0, Math.floor(x) || 0))));
  }

  /** The column of the last buffer that the terminal shows in one of its own. */
  bufferColumn(column: number, y: number): number {
    const row = this.#shown[y - this.#lastTop];
    if (!row?.plan || !(column >= 0)) return column;
    let x = this.#lastColumns - 1;
    while (x > 0 && row.terminalColumn(x) > column) x--;
    return x;
  }

  /**
   * The bytes that make the region show `next`, or '' if it does already. Its rows must exist on the
   * screen. Moves `cursor` to where the bytes leave it, and clears the buffer's dirty rows.
   */
  update(next: CellBuffer, view: DiffView, cursor: Cursor): string {
    const { alternateScreen, wholeRows, widths } = this.#options;
    const writer = new FrameWriter(cursor, view.columns);
    const wanted = this.#loadRows(next, view);
    // What a resized terminal kept of each row is unknown.
    if (view.columns !== this.#lastColumns) this.#dropRows(writer, 0);
    this.#dropRows(writer, wanted.length);
    const shown = this.#shown;
    while (shown.length < wanted.length) shown.push(BLANK_ROW);
    const replaced = this.#retireRows(wanted);

    if (view.originRow !== undefined && replaced > 1 && !wholeRows) {
      // xterm adds lines deleted from the screen's first row to the scrollback.
      const scroll = findScroll(shown, wanted, !alternateScreen && view.originRow <= 0 ? 1 : 0);
      if (scroll) {
        writer.scroll(scroll);
        applyScroll(shown, scroll);
      }
    }
    const { flowingRows = 0 } = view;
    const hasNewWidths = widths !== undefined && widths.version !== this.#widthsVersion;
    for (let y = 0; y < Math.max(flowingRows, wanted.length); y++) {
      const from = shown[y] ?? BLANK_ROW;
      const to = wanted[y] ?? BLANK_ROW;
      const isSame = from === to || to.looksLike(from);
      if (to.hasLetterClusters) {
        if (hasNewWidths || !isSame) writer.runningText(y, to, widths);
        else to.plan = from.plan;
      } else if (y < flowingRows) writer.line(y, to);
      else if (!isSame) this.#changeRow(writer, y, from, to, view);
    }

    this.#shown = wanted;
    this.#lastLineage = next.lineage;
    this.#lastTop = view.top;
    this.#lastColumns = view.columns;
    this.#widthsVersion = widths?.version ?? 0;
    return writer.finish();
  }

  #changeRow(writer: FrameWriter, y: number, from: Row, to: Row, view: DiffView): void {
    const { wholeRows } = this.#options;
    // Where the terminal put letter clusters is not known cell by cell.
    const startsBlank = from.hasLetterClusters || (view.erasesShorterRows && to.width < from.width);
    if (startsBlank) writer.erase(0, y);
    writer.row(y, startsBlank ? BLANK_ROW : from, to, wholeRows ? to.width : 0);
  }

  #loadRows(next: CellBuffer, { top, rows, columns }: DiffView): Row[] {
    const isSameView =
      next.lineage === this.#lastLineage && top === this.#lastTop && columns === this.#lastColumns;
    const wanted = isSameView ? this.#shown.slice(0, rows) : [];
    const { dirtyRows } = next;
    const frame = ++this.#frame;
    let misses = 0;
    for (let y = 0; y < rows; y++) {
      let row = dirtyRows[top + y] === 0 ? wanted[y] : undefined;
      if (!row) {
        const strokes = columns === this.#lastColumns ? next.strokesOn(top + y) : undefined;
        // Rows do not move alone. Where all are new, searching for each would cost more than a find saves.
        const maySearch = dirtyRows[top + y + 1] !== 0 && (misses < 2 || y % 8 === 0);
        row = strokes && this.#findShown(strokes, y, maySearch);
        misses = row ? 0 : misses + 1;
        row ??= this.#load(next, top + y, columns);
        wanted[y] = row;
      }
      row.frame = frame;
    }
    dirtyRows.fill(0);
    return wanted;
  }

  #findShown(strokes: Stroke, y: number, maySearch: boolean): Row | undefined {
    const shown = this.#shown;
    const likeliest = shown[y + this.#lastDistance];
    if (areSameStrokes(strokes, likeliest?.strokes)) return likeliest;
    for (let at = 0; maySearch && at < shown.length; at++) {
      if (!areSameStrokes(strokes, shown[at]?.strokes)) continue;
      this.#lastDistance = at - y;
      return shown[at];
    }
    return undefined;
  }

  #load(buffer: CellBuffer, y: number, columns: number): Row {
    const row = this.#spareRows.pop() ?? new Row();
    row.load(buffer, y, columns, this.#pens);
    return row;
  }

  /** Keeps the shown rows that are wanted nowhere for the next frame to load, and counts the places that change. */
  #retireRows(wanted: readonly Row[]): number {
    const shown = this.#shown;
    let replaced = 0;
    for (let y = 0; y < shown.length; y++) {
      const row = shown[y] ?? BLANK_ROW;
      if (row === wanted[y] || row === BLANK_ROW) continue;
      replaced++;
      if (row.frame === this.#frame) continue;
      // One row can be shown in several places, and must be kept once.
      row.frame = this.#frame;
      row.strokes = undefined;
      this.#spareRows.push(row);
    }
    return replaced;
  }

  #dropRows(writer: FrameWriter, first: number): void {
    if (first >= this.#shown.length) return;
    for (const [offset, row] of this.#shown.splice(first).entries()) {
      if (row.width > 0) writer.erase(0, first + offset);
    }
  }
}
