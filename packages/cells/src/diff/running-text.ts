/*
 * Plans a row whose letters the terminal may draw wider or narrower than the layout did. The text is written
 * with no jump, so nothing is overwritten. The drift is how far the terminal's cursor may then be to the
 * right of the layout's column. The column is set again only across a gap that is sure to hold the drift:
 *
 *   layout     │ AAAA     next │        AAAA is drawn two cells wider
 *   terminal   │ AAAAAA   next │        a gap of five holds it
 *
 *   layout     │ AAAA │
 *   terminal   │ AAAAAA │               a gap of one may not: the border is ragged, and no letter is lost
 */
import { SPACE, TAIL, WIDE } from '../buffer.ts';
import { isDisputed, type MeasuredWidths, type WidthRange, widthRange } from './disputed.ts';
import type { Row } from './row.ts';

/** Cells from `start` up to `end`, written with no jump. */
export interface Run {
  readonly start: number;
  readonly end: number;
  /** It starts in its own column, and not wherever the run before it ended. */
  readonly isAligned: boolean;
}

/** How to write a row. */
export interface RunningText {
  readonly runs: readonly Run[];
  /** The borders from this column on are drawn first, so that a letter which needs their cell wins. */
  readonly bordersFrom: number;
  /** The fewest cells that the row can have taken. */
  readonly leastWidth: number;
  /** For each column, how far to the right it is known to be drawn. The last entry holds for the rest. */
  readonly shifts: readonly number[];
}

/** Box drawing and blocks: borders and scrollbars. */
const isBorder = (glyph: number | undefined): boolean =>
  glyph !== undefined && glyph >= 0x2500 && glyph < 0x25a0;

export function planRunningText(row: Row, columns: number, widths: MeasuredWidths | undefined): RunningText {
  const { glyphs, width } = row;
  let lettersEnd = width;
  while (glyphs[lettersEnd - 1] === SPACE || isBorder(glyphs[lettersEnd - 1])) lettersEnd--;

  const runs: Run[] = [];
  const shifts: number[] = [];
  let run = { start: 0, isAligned: true };
  let drift: WidthRange = { least: 0, most: 0 };
  for (let x = 0; x < width; x++) {
    const gapStart = x;
    while (x < width && glyphs[x] === SPACE) x++;
    const gap = x - gapStart;
    while (shifts.length <= x) shifts.push(certain(drift));
    const atBorder = x === width || isBorder(glyphs[x]);
    // Words keep a space between them, but may touch a border.
    const room = atBorder ? gap : gap - 1;
    if (gapStart === lettersEnd && (drift.most <= room || x === width || width + drift.most > columns)) {
      runs.push({ ...run, end: gapStart });
      const leastWidth = drift.most <= room && x < width ? width : lettersEnd + Math.min(0, drift.least);
      return { runs, bordersFrom: lettersEnd, leastWidth, shifts: x < width ? shifts.with(x, 0) : shifts };
    }
    if ((atBorder || room > 0) && (drift.least !== 0 || drift.most !== 0)) {
      // A gap that may be too small still gives up what is sure to be needed, or what keeps letters in the window.
      const isAligned = drift.most <= room;
      const needed = Math.max(0, drift.least, lettersEnd + drift.most - columns);
      const dropped = isAligned ? gap : Math.min(room, needed);
      if (isAligned || dropped > 0) {
        runs.push({ ...run, end: x - dropped });
        run = { start: x, isAligned };
        drift = isAligned
          ? { least: 0, most: 0 }
          : { least: drift.least - dropped, most: drift.most - dropped };
      }
    }
    shifts[x] = certain(drift);
    if (x < width) addDrift(drift, row, x, widths);
  }
  runs.push({ ...run, end: width });
  shifts.push(certain(drift));
  return { runs, bordersFrom: width, leastWidth: width + Math.min(0, drift.least), shifts };
}

const certain = ({ least, most }: WidthRange): number => (least === most ? least : 0);

function addDrift(drift: WidthRange, row: Row, x: number, widths: MeasuredWidths | undefined): void {
  const glyph = row.glyphs[x] ?? TAIL;
  const text = row.textAt(x);
  if (!isDisputed(glyph, text)) return;
  const cells = glyph & WIDE ? 2 : 1;
  const { least, most } = widthRange(text, cells, widths?.widthOf(text));
  drift.least += least - cells;
  drift.most += most - cells;
}
