import type { Rect } from './rect.ts';
import { PLAIN, type Style } from './style.ts';

export const SPACE = 32;
/** The glyph of the second cell of a wide character. */
export const TAIL = 0;
/** The glyph of a cell whose text is several code points, kept in `clusters`. */
export const CLUSTER = 0x110000;
/** Set on the glyph of the first cell of a wide character. */
export const WIDE = 0x200000;

/**
 * A screen of cells in parallel arrays, row by row. Styles and clusters are held by reference,
 * so the garbage collector reclaims them and there is no pool to sweep.
 */
export class CellBuffer {
  readonly width: number;
  readonly height: number;
  /** A code point or `CLUSTER`, with `WIDE` where it applies, or `TAIL`. */
  readonly glyphs: Uint32Array;
  styles: Style[];
  /** Meaningful only where the glyph is `CLUSTER`. Allocated by the first cluster. */
  clusters: string[] | undefined;
  /** Rows that may differ from the last frame. The painter sets them and the presenter clears them. */
  readonly dirtyRows: Uint8Array;
  /** For each row, a column from which on it is blank. Clearing and diffing stop there. */
  readonly rowEnds: Uint32Array;
  /** Shared with the buffers that this one continues, since `dirtyRows` counts from any of their frames. */
  readonly lineage: symbol;

  constructor(width: number, height: number, lineage = Symbol()) {
    this.width = width;
    this.height = height;
    this.lineage = lineage;
    this.glyphs = new Uint32Array(width * height).fill(SPACE);
    this.styles = new Array<Style>(width * height).fill(PLAIN);
    this.dirtyRows = new Uint8Array(height).fill(1);
    this.rowEnds = new Uint32Array(height);
  }

  /** A copy to go on with when the frame gains or loses rows at its end. New rows are blank and dirty. */
  withHeight(height: number): CellBuffer {
    const next = new CellBuffer(this.width, height, this.lineage);
    const rows = Math.min(height, this.height);
    const cells = rows * this.width;
    next.glyphs.set(this.glyphs.subarray(0, cells));
    next.dirtyRows.set(this.dirtyRows.subarray(0, rows));
    next.rowEnds.set(this.rowEnds.subarray(0, rows));
    next.styles = this.styles.slice(0, cells).concat(next.styles.slice(cells));
    next.clusters = this.clusters?.slice(0, cells).concat(new Array(next.glyphs.length - cells).fill(''));
    return next;
  }

  /** Blanks rows `top` up to `bottom`, and marks them dirty. */
  clearRows(top: number, bottom: number): void {
    const { glyphs, styles, rowEnds } = this;
    for (let y = top; y < bottom; y++) {
      const start = y * this.width;
      const end = start + (rowEnds[y] ?? 0);
      glyphs.fill(SPACE, start, end);
      styles.fill(PLAIN, start, end);
      rowEnds[y] = 0;
      this.dirtyRows[y] = 1;
    }
  }

  /** Call before writing to columns `left` up to `right`. Blanks the wide characters that would be cut in half. */
  makeRoom(y: number, left: number, right: number): void {
    const row = y * this.width;
    if (right > (this.rowEnds[y] ?? 0)) this.rowEnds[y] = right;
    if (left > 0 && this.glyphs[row + left] === TAIL) this.glyphs[row + left - 1] = SPACE;
    if (right < this.width && this.glyphs[row + right] === TAIL) this.glyphs[row + right] = SPACE;
  }

  /** Writes one grapheme, all of whose cells must be inside the buffer. */
  put(x: number, y: number, grapheme: string, width: number, style: Style): void {
    this.makeRoom(y, x, x + width);
    const index = y * this.width + x;
    let glyph = grapheme.codePointAt(0) ?? SPACE;
    if (grapheme.length > (glyph > 0xffff ? 2 : 1)) {
      glyph = CLUSTER;
      this.clusters ??= new Array<string>(this.glyphs.length).fill('');
      this.clusters[index] = grapheme;
    }
    this.glyphs[index] = width === 2 ? glyph | WIDE : glyph;
    this.styles[index] = style;
    if (width === 2) {
      this.glyphs[index + 1] = TAIL;
      this.styles[index + 1] = style;
    }
  }

  /** Fills a rectangle inside the buffer with one narrow character. */
  fill(area: Rect, glyph: number, style: Style): void {
    if (area.width <= 0) return;
    for (let y = area.y; y < area.y + area.height; y++) {
      const start = y * this.width + area.x;
      this.makeRoom(y, area.x, area.x + area.width);
      this.glyphs.fill(glyph, start, start + area.width);
      this.styles.fill(style, start, start + area.width);
    }
  }

  /** The grapheme that starts at a cell; empty for the second half of a wide one. */
  textAt(x: number, y: number): string {
    const index = y * this.width + x;
    const glyph = (this.glyphs[index] ?? TAIL) & ~WIDE;
    if (glyph === TAIL) return '';
    return glyph === CLUSTER ? (this.clusters?.[index] ?? '') : String.fromCodePoint(glyph);
  }

  styleAt(x: number, y: number): Style {
    return this.styles[y * this.width + x] ?? PLAIN;
  }

  /** A row without styles or trailing spaces. */
  rowText(y: number): string {
    let end = this.rowEnds[y] ?? 0;
    while (end > 0 && this.glyphs[y * this.width + end - 1] === SPACE) end--;
    let text = '';
    for (let x = 0; x < end; x++) text += this.textAt(x, y);
    return text;
  }
}
