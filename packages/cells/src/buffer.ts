import type { Rect } from './rect.ts';
import { CLEARED, MOST_STROKES, type Stroke } from './stroke.ts';
import { PLAIN, type Style } from './style.ts';

export const SPACE = 32;
/** The glyph of the second cell of a wide character. */
export const TAIL = 0;
/** The glyph of a cell whose text is several code points, kept in `clusters`. */
export const CLUSTER = 0x110000;
/** Set on the glyph of the first cell of a wide character. */
export const WIDE = 0x200000;

type Store = Pick<CellBuffer, 'glyphs' | 'styles' | 'dirtyRows' | 'rowEnds'> & {
  readonly rowStarts: Uint32Array;
  readonly strokes: (Stroke | undefined)[];
};

const createStore = (width: number, rows: number): Store => ({
  glyphs: new Uint32Array(width * rows).fill(SPACE),
  styles: new Array<Style>(width * rows).fill(PLAIN),
  dirtyRows: new Uint8Array(rows).fill(1),
  rowStarts: new Uint32Array(rows).map((_, y) => y * width),
  rowEnds: new Uint32Array(rows),
  strokes: new Array<Stroke | undefined>(rows).fill(undefined),
});

/**
 * A screen of cells in parallel arrays. The rows can lie in any order, so that scrolling copies none. Styles and
 * clusters are held by reference, so the garbage collector reclaims them and there is no pool to sweep.
 */
export class CellBuffer {
  readonly width: number;
  readonly height: number;
  /** A code point or `CLUSTER`, with `WIDE` where it applies, or `TAIL`. */
  readonly glyphs: Uint32Array;
  /** Write to it, or to `glyphs`, only after `makeRoom`, or the row's strokes will be untrue. */
  readonly styles: Style[];
  /** Meaningful only where the glyph is `CLUSTER`. Allocated by the first cluster. */
  clusters: string[] | undefined;
  /** Rows that may differ from the last frame. The painter sets them and the presenter clears them. */
  readonly dirtyRows: Uint8Array;
  /** For each row, a column from which on it is blank. Clearing and diffing stop there. */
  readonly rowEnds: Uint32Array;
  /** Shared with the buffers that this one continues, since `dirtyRows` counts from any of their frames. */
  readonly lineage: symbol;

  /** The rows that exist. There are more than `height` when the frame has room to grow. */
  readonly #store: Store;

  constructor(width: number, height: number, lineage = Symbol(), store = createStore(width, height)) {
    this.width = width;
    this.height = height;
    this.lineage = lineage;
    this.#store = store;
    this.glyphs = store.glyphs;
    this.styles = store.styles;
    this.dirtyRows = store.dirtyRows.subarray(0, height);
    this.rowEnds = store.rowEnds.subarray(0, height);
  }

  /**
   * The buffer to go on with when the frame gains or loses rows at its end. New rows are blank and dirty.
   * It shares this one's cells while they suffice, so that a tall frame grows without being copied.
   */
  withHeight(height: number): CellBuffer {
    const { width, lineage, clusters } = this;
    const capacity = this.#store.rowEnds.length;
    if (height <= capacity && height >= capacity / 4) {
      const next = new CellBuffer(width, height, lineage, this.#store);
      next.clusters = clusters;
      next.clearRows(this.height, height);
      return next;
    }
    const store = createStore(width, this.height > 0 ? Math.ceil(height * 1.25) : height);
    const next = new CellBuffer(width, height, lineage, store);
    if (clusters) next.clusters = new Array<string>(store.glyphs.length).fill('');
    for (let y = 0; y < Math.min(height, this.height); y++) next.#copyRow(this, y);
    return next;
  }

  /** Where a row's cells are in `glyphs`, `styles` and `clusters`. */
  startOf(y: number): number {
    return this.#store.rowStarts[y] ?? Number.NaN;
  }

  /** Blanks rows `top` up to `bottom`, and marks them dirty. */
  clearRows(top: number, bottom: number): void {
    const { rowEnds } = this;
    for (let y = top; y < bottom; y++) {
      const start = this.startOf(y);
      const end = start + (rowEnds[y] ?? 0);
      this.#fillCells(start, end, SPACE, PLAIN);
      rowEnds[y] = 0;
      this.dirtyRows[y] = 1;
      this.#store.strokes[y] = CLEARED;
    }
  }

  /** Exchanges two rows without touching their cells, and marks them dirty. */
  swapRows(one: number, other: number): void {
    const { rowStarts, rowEnds, dirtyRows, strokes } = this.#store;
    const start = rowStarts[one] ?? 0;
    const end = rowEnds[one] ?? 0;
    const stroke = strokes[one];
    rowStarts[one] = rowStarts[other] ?? 0;
    rowEnds[one] = rowEnds[other] ?? 0;
    strokes[one] = strokes[other];
    rowStarts[other] = start;
    rowEnds[other] = end;
    strokes[other] = stroke;
    dirtyRows[one] = dirtyRows[other] = 1;
  }

  /** What has been drawn on a row since it was cleared, if all of that is known. */
  strokesOn(y: number): Stroke | undefined {
    return this.#store.strokes[y];
  }

  /**
   * Call before writing to columns `left` up to `right`. Blanks the wide characters that would be cut in half.
   * The rest describes the write, as a `Stroke` does. Without it, the row's strokes are no longer known.
   */
  makeRoom(y: number, left: number, right: number, what?: unknown, of?: unknown, x = left): void {
    const { strokes } = this.#store;
    const before = strokes[y];
    const isKnown = before !== undefined && what !== undefined && before.depth < MOST_STROKES;
    strokes[y] = isKnown ? { before, depth: before.depth + 1, what, of, x, left, right } : undefined;
    const row = this.startOf(y);
    if (right > (this.rowEnds[y] ?? 0)) this.rowEnds[y] = right;
    if (left > 0 && this.glyphs[row + left] === TAIL) this.glyphs[row + left - 1] = SPACE;
    if (right < this.width && this.glyphs[row + right] === TAIL) this.glyphs[row + right] = SPACE;
  }

  /** Writes one grapheme, all of whose cells must be inside the buffer. */
  put(x: number, y: number, grapheme: string, width: number, style: Style): void {
    this.makeRoom(y, x, x + width, grapheme, style);
    const index = this.startOf(y) + x;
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

  /** Gives a cell another style. */
  setStyle(x: number, y: number, style: Style): void {
    this.#store.strokes[y] = undefined;
    this.styles[this.startOf(y) + x] = style;
  }

  /** Fills a rectangle inside the buffer with one narrow character. */
  fill(area: Rect, glyph: number, style: Style): void {
    if (area.width <= 0) return;
    for (let y = area.y; y < area.y + area.height; y++) {
      const start = this.startOf(y) + area.x;
      this.makeRoom(y, area.x, area.x + area.width, glyph, style);
      this.#fillCells(start, start + area.width, glyph, style);
    }
  }

  #copyRow(source: CellBuffer, y: number): void {
    const { glyphs, styles, clusters } = this;
    const [from, to, end] = [source.startOf(y), this.startOf(y), source.rowEnds[y] ?? 0];
    for (let x = 0; x < end; x++) {
      glyphs[to + x] = source.glyphs[from + x] ?? SPACE;
      styles[to + x] = source.styles[from + x] ?? PLAIN;
      if (clusters) clusters[to + x] = source.clusters?.[from + x] ?? '';
    }
    this.rowEnds[y] = end;
    this.dirtyRows[y] = source.dirtyRows[y] ?? 1;
  }

  #fillCells(start: number, end: number, glyph: number, style: Style): void {
    const { glyphs, styles } = this;
    // `fill` leaves JavaScript, which costs more than the one cell of a border or a scrollbar.
    if (end - start === 1) {
      glyphs[start] = glyph;
      styles[start] = style;
      return;
    }
    glyphs.fill(glyph, start, end);
    styles.fill(style, start, end);
  }

  /** The grapheme that starts at a cell; empty for the second half of a wide one. */
  textAt(x: number, y: number): string {
    const index = this.startOf(y) + x;
    const glyph = (this.glyphs[index] ?? TAIL) & ~WIDE;
    if (glyph === TAIL) return '';
    return glyph === CLUSTER ? (this.clusters?.[index] ?? '') : String.fromCodePoint(glyph);
  }

  styleAt(x: number, y: number): Style {
    return this.styles[this.startOf(y) + x] ?? PLAIN;
  }

  /** A row without styles or trailing spaces. */
  rowText(y: number): string {
    let end = this.rowEnds[y] ?? 0;
    while (end > 0 && this.glyphs[this.startOf(y) + end - 1] === SPACE) end--;
    // Joined, since `+=` would leave a chain of pieces many times the size, and a tall frame's rows are kept.
    const cells = new Array<string>(end);
    for (let x = 0; x < end; x++) cells[x] = this.textAt(x, y);
    return cells.join('');
  }
}
