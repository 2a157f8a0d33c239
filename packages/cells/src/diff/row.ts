import { type CellBuffer, CLUSTER, SPACE, TAIL, WIDE } from '../buffer.ts';
import type { Stroke } from '../stroke.ts';
import { PLAIN } from '../style.ts';
import { isCluster, isLetterCluster } from './disputed.ts';
import { mix, mixText } from './hash.ts';
import { type Pen, type PenSet, PLAIN_PEN } from './pen.ts';

/** One row as the terminal shows it. Rows are objects so that scrolling moves them without copying. */
export class Row {
  /** Cells from here on are blank, whatever the arrays hold. */
  width = 0;
  /** Equal for equal rows. It only guides scrolling, so a collision costs bytes and nothing else. */
  hash = 0;
  /** It holds letters whose width terminals disagree on, so it is always written whole. */
  hasLetterClusters = false;
  /** How such a row was written. */
  plan: { readonly leastWidth: number; readonly shifts: readonly number[] } | undefined;
  /** What it was drawn by, if the same strokes may be shown by this very row. */
  strokes: Stroke | undefined;
  /** The last frame in which it was wanted. */
  frame = 0;
  glyphs = new Int32Array(0);
  pens: Pen[] = [];
  readonly clusters = new Map<number, string>();

  /** Becomes row `y` of a buffer, cut to `columns`. A row that the buffer lacks is blank. */
  load(buffer: CellBuffer, y: number, columns: number, penSet: PenSet): void {
    if (this.glyphs.length < columns) {
      this.glyphs = new Int32Array(columns);
      this.pens = new Array<Pen>(columns).fill(PLAIN_PEN);
    }
    if (this.clusters.size > 0) this.clusters.clear();
    this.width = y < 0 || y >= buffer.height ? 0 : usedWidth(buffer, y, columns, penSet);
    this.hasLetterClusters = false;
    this.plan = undefined;
    this.#copyCells(buffer, y, penSet);
    while (this.width > 0 && this.#isBlank(this.width - 1)) this.width--;
    this.strokes = this.hasLetterClusters ? undefined : buffer.strokesOn(y);
  }

  /** The fewest cells that the terminal can have used for it. */
  get leastWidth(): number {
    const { glyphs, width } = this;
    // An emoji at the end may be drawn in one cell.
    const endsInEmoji = glyphs[width - 1] === TAIL && ((glyphs[width - 2] ?? SPACE) & ~WIDE) > 0xffff;
    return this.plan?.leastWidth ?? (endsInEmoji ? width - 1 : width);
  }

  /** The terminal's column for one of the layout's. They differ only after letter clusters. */
  terminalColumn(x: number): number {
    const shifts = this.plan?.shifts;
    return x + (shifts?.[Math.min(x, shifts.length - 1)] ?? 0);
  }

  glyphAt(x: number): number {
    return x < this.width ? (this.glyphs[x] ?? SPACE) : SPACE;
  }

  /** The grapheme that starts in a column; empty for the second half of a wide one. */
  textAt(x: number): string {
    const glyph = this.glyphs[x] ?? TAIL;
    return glyph === TAIL ? '' : (this.clusters.get(x) ?? String.fromCodePoint(glyph & ~WIDE));
  }

  /** Whether the terminal would show `other` the same. */
  looksLike(other: Row): boolean {
    return this.width === other.width && this.nextDifference(other, 0) >= this.width;
  }

  // The loop stands alone, since V8 compiles a hot function together with all that it calls.
  #copyCells(buffer: CellBuffer, y: number, penSet: PenSet): void {
    const { glyphs, pens, width } = this;
    const { glyphs: sourceGlyphs, styles } = buffer;
    const start = buffer.startOf(y);
    let hash = 0;
    let style = PLAIN;
    let pen = PLAIN_PEN;
    for (let x = 0; x < width; x++) {
      let glyph = (sourceGlyphs[start + x] ?? SPACE) | 0;
      const cellStyle = styles[start + x] ?? PLAIN;
      if (cellStyle !== style) {
        style = cellStyle;
        pen = penSet.penFor(style);
      }
      if (glyph >= CLUSTER) {
        if (glyph & WIDE && x + 1 === width) glyph = SPACE;
        else if (isCluster(glyph)) {
          const text = buffer.textAt(x, y);
          this.clusters.set(x, text);
          this.hasLetterClusters ||= isLetterCluster(text);
          hash = mixText(hash, text);
        }
      } else if (glyph === TAIL && !((glyphs[x - 1] ?? SPACE) & WIDE)) glyph = SPACE;
      glyphs[x] = glyph;
      if (pens[x] !== pen) pens[x] = pen;
      hash = mix(hash, glyph ^ pen.hash);
    }
    this.hash = hash;
  }

  /** The first column from `start` on where this row differs from `other`, or else this row's width. */
  nextDifference(other: Row, start: number): number {
    const { glyphs, pens, width } = this;
    const { glyphs: otherGlyphs, pens: otherPens } = other;
    const shared = Math.min(width, other.width);
    let x = start;
    for (; x < shared; x++) {
      const glyph = glyphs[x] ?? SPACE;
      if (glyph !== otherGlyphs[x]) return x;
      const pen = pens[x] ?? PLAIN_PEN;
      if (pen !== otherPens[x] && !pen.looksLike(otherPens[x] ?? PLAIN_PEN)) return x;
      if (glyph >= CLUSTER && isCluster(glyph) && this.clusters.get(x) !== other.clusters.get(x)) return x;
    }
    while (x < width && this.#isBlank(x)) x++;
    return x;
  }

  #isBlank(x: number): boolean {
    return this.glyphs[x] === SPACE && this.pens[x] === PLAIN_PEN;
  }
}

/** Stands for every blank row, and is never loaded. */
export const BLANK_ROW: Row = new Row();

function usedWidth(buffer: CellBuffer, y: number, columns: number, pens: PenSet): number {
  const { glyphs, styles, rowEnds } = buffer;
  const start = buffer.startOf(y);
  let last = start + Math.min(rowEnds[y] ?? 0, columns) - 1;
  let blankStyle = PLAIN;
  for (; last >= start && glyphs[last] === SPACE; last--) {
    const style = styles[last] ?? PLAIN;
    if (style === blankStyle) continue;
    if (pens.penFor(style) !== PLAIN_PEN) break;
    blankStyle = style;
  }
  return last + 1 - start;
}
