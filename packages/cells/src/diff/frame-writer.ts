import { SPACE, TAIL, WIDE } from '../buffer.ts';
import { type Cursor, csi, moveCursor } from './cursor.ts';
import { isDisputed, type MeasuredWidths } from './disputed.ts';
import { OutputText } from './output-text.ts';
import { type Pen, PLAIN_PEN } from './pen.ts';
import type { Row } from './row.ts';
import { planRunningText } from './running-text.ts';
import type { Scroll } from './scroll.ts';

const ERASE_TO_END = '\x1b[K';
const WRAP_OFF = '\x1b[?7l';
const WRAP_ON = '\x1b[?7h';
/** Up to this many unchanged characters are shorter to write again than to jump. */
const LONGEST_BRIDGE = 3;

/** Gathers the bytes of one frame, following the terminal's cursor and pen. */
export class FrameWriter {
  readonly #cursor: Cursor;
  readonly #columns: number;
  readonly #bytes = new OutputText();
  #pen: Pen = PLAIN_PEN;
  #wraps = true;

  constructor(cursor: Cursor, columns: number) {
    this.#cursor = cursor;
    this.#columns = columns;
  }

  /**
   * Deletes lines at one end of the band and inserts as many at the other, which puts back all that
   * lies below. Unlike a scroll region this needs no absolute position and leaves no margin behind.
   */
  scroll({ top, bottom, distance }: Scroll): void {
    const count = Math.abs(distance);
    this.#use(PLAIN_PEN);
    // Some terminals go to the first column on these commands and some stay, so start there.
    this.#bytes.add(moveCursor(this.#cursor, 0, distance > 0 ? top : bottom - count) + csi(count, 'M'));
    this.#bytes.add(moveCursor(this.#cursor, 0, distance > 0 ? bottom - count : top) + csi(count, 'L'));
  }

  /** Turns row `y`, which shows `from`, into `to`. Cells before `rewriteUpTo` are written even if they are right. */
  row(y: number, from: Row, to: Row, rewriteUpTo = 0): void {
    let spoiledUpTo = rewriteUpTo;
    // Nothing may come between the last two characters of a row that is to be read from the bytes.
    if (rewriteUpTo >= this.#columns) this.#stopWrapping();
    let x = spoiledUpTo > 0 ? 0 : to.nextDifference(from, 0);
    while (x < to.width) {
      const glyph = to.glyphs[x] ?? SPACE;
      if (glyph === TAIL) x++;
      else {
        if (x !== this.#cursor.x || y !== this.#cursor.y) this.#reach(x, y, to);
        this.#use(to.pens[x] ?? PLAIN_PEN);
        if (glyph <= 0xffff && x + 1 < this.#columns) x = this.#printRun(x, from, to);
        else {
          spoiledUpTo = Math.max(spoiledUpTo, this.#printAny(glyph, to.textAt(x)));
          x += glyph & WIDE ? 2 : 1;
        }
      }
      if (x >= spoiledUpTo) x = to.nextDifference(from, x);
    }
    if (to.width < Math.max(from.width, spoiledUpTo) && to.width < this.#columns) this.erase(to.width, y);
  }

  /** Replaces row `y` with one that has letter clusters. See `planRunningText`. */
  runningText(y: number, row: Row, widths: MeasuredWidths | undefined): void {
    const cursor = this.#cursor;
    this.#stopWrapping();
    this.#bytes.add(moveCursor(cursor, 0, y));
    // The row is about to be erased, so it is a place to measure in that nobody sees.
    for (const cluster of row.clusters.values()) this.#bytes.add(widths?.probe(cluster) ?? '');
    this.erase(0, y);
    const plan = planRunningText(row, this.#columns, widths);
    const { runs, bordersFrom } = plan;
    // Backgrounds go first, so that text which is drawn narrow leaves no hole in them.
    for (let x = 0; x < row.width; x++) {
      const pen = row.pens[x] ?? PLAIN_PEN;
      const text = x < bordersFrom ? ' ' : row.textAt(x);
      if (text === '' || (text === ' ' && pen === PLAIN_PEN)) continue;
      this.#bytes.add(moveCursor(cursor, x, y));
      this.#use(pen);
      this.#print(text, 1);
    }
    for (const { start, end, isAligned } of runs) {
      if (isAligned) this.#bytes.add(start === 0 ? '\r' : csi(start + 1, 'G'));
      for (let x = start; x < end; x++) {
        this.#use(row.pens[x] ?? PLAIN_PEN);
        this.#bytes.add(row.textAt(x));
      }
    }
    this.#bytes.add('\r');
    cursor.x = 0;
    row.plan = plan;
  }

  /**
   * Writes row `y`, which is blank, as a line of text, with no jump and a line break at its end. A window that is
   * narrower than was thought then wraps it, as it would have if it had narrowed afterwards.
   */
  line(y: number, row: Row): void {
    const cursor = this.#cursor;
    this.#bytes.add(moveCursor(cursor, 0, y) + (this.#wraps ? '' : WRAP_ON));
    this.#wraps = true;
    for (let x = 0; x < row.width; x++) {
      const glyph = row.glyphs[x] ?? SPACE;
      if (glyph === TAIL) continue;
      this.#use(row.pens[x] ?? PLAIN_PEN);
      cursor.x = x;
      const text = row.textAt(x);
      if (isDisputed(glyph, text)) this.#printDisputed(text, glyph & WIDE ? 2 : 1);
      else this.#bytes.add(text);
    }
    this.#use(PLAIN_PEN);
    // A cluster that was drawn too wide may have spilt past the end.
    if (row.clusters.size > 0 && row.width < this.#columns) this.#bytes.add(ERASE_TO_END);
    this.#bytes.add('\r\n');
    cursor.x = 0;
    cursor.y += 1;
  }

  /** Blanks a row from column `x` on. */
  erase(x: number, y: number): void {
    // Only some terminals erase in the pen's background, so it must be the default.
    this.#use(PLAIN_PEN);
    this.#bytes.add(moveCursor(this.#cursor, x, y) + ERASE_TO_END);
  }

  /** The frame, ending with the terminal's pen and modes as they were. */
  finish(): string {
    this.#use(PLAIN_PEN);
    if (!this.#wraps) this.#bytes.add(WRAP_ON);
    return this.#bytes.finish();
  }

  #use(pen: Pen): void {
    if (pen === this.#pen) return;
    this.#bytes.add(pen.after(this.#pen));
    this.#pen = pen;
  }

  #reach(x: number, y: number, row: Row): void {
    const cursor = this.#cursor;
    if (y === cursor.y && x - cursor.x <= LONGEST_BRIDGE) {
      while (cursor.x < x && row.pens[cursor.x] === this.#pen) {
        const glyph = row.glyphs[cursor.x] ?? TAIL;
        if (glyph < SPACE || glyph > 0x7e) break;
        this.#bytes.addUnit(glyph);
        cursor.x++;
      }
    }
    this.#bytes.add(moveCursor(cursor, x, y));
  }

  /** Returns the column up to which it may have spilt, or 0. */
  #printAny(glyph: number, text: string): number {
    const width = glyph & WIDE ? 2 : 1;
    if (isDisputed(glyph, text)) return this.#printDisputed(text, width);
    this.#print(text, width);
    return 0;
  }

  /**
   * Prints narrow characters of one pen for as long as they differ from `from`, and returns where they end.
   * In text that has moved, every few cells match by chance, so a lone match does not end the run.
   */
  #printRun(start: number, from: Row, { glyphs, pens, width }: Row): number {
    const last = Math.min(width, this.#columns - 1);
    let x = start;
    let glyph = glyphs[x] ?? SPACE;
    while (glyph !== TAIL && glyph <= 0xffff) {
      this.#bytes.addUnit(glyph);
      glyph = ++x < last && pens[x] === this.#pen ? (glyphs[x] ?? TAIL) : TAIL;
      if (glyph !== from.glyphAt(x)) continue;
      if (glyph > 0x7e || x + 1 >= width || glyphs[x + 1] === from.glyphAt(x + 1)) break;
    }
    this.#cursor.x = x;
    return x;
  }

  #print(text: string, width: number): void {
    const end = this.#cursor.x + width;
    if (end < this.#columns) {
      this.#bytes.add(text);
      this.#cursor.x = end;
    } else {
      this.#stopWrapping();
      this.#bytes.add(`${text}\r`);
      this.#cursor.x = 0;
    }
  }

  /** Returns the column up to which a terminal may have drawn the text. */
  #printDisputed(text: string, width: number): number {
    const { x } = this.#cursor;
    const furthest = x + Math.max(width, text.length);
    if (furthest >= this.#columns) this.#stopWrapping();
    // A terminal that draws it narrow would leave the old second cell showing.
    if (width === 2) this.#bytes.add(csi(2, 'X'));
    this.#cursor.x = x + width < this.#columns ? x + width : 0;
    this.#bytes.add(text + csi(this.#cursor.x + 1, 'G'));
    return furthest;
  }

  // Some consoles wrap as soon as the last column is written, which on the bottom row scrolls.
  #stopWrapping(): void {
    if (this.#wraps) this.#bytes.add(WRAP_OFF);
    this.#wraps = false;
  }
}
