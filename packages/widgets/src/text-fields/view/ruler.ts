import { measureText, wrapText } from 'inkpaw';
import type { Span } from '../model/boundaries.ts';
import { type Grapheme, graphemesAfter, graphemesBefore } from '../model/graphemes.ts';

const CONTROLS = /[\0-\x1f\x7f-\x9f]/g;
const PLAIN = /^[ -~]*$/;
/** Two cells in one unit. Every stand-in is one unit long, so offsets in the value are offsets on screen. */
const TAB_STAND_IN = '\u3000';
/** Bounds the work on a run of invisible characters. */
const MOST_UNITS_PER_CELL = 64;

function standIn(control: string): string {
  if (control === '\t') return TAB_STAND_IN;
  return control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd';
}

const harmless = (text: string): string => text.replace(CONTROLS, standIn);
const wellFormed = (text: string): string => text.replace(/[\ud800-\udfff]/gu, '\ufffd');

/** How a field's text looks and how many cells it takes. Control characters show as their symbols. */
export class Ruler {
  readonly #options: { readonly ambiguousWidth: 1 | 2 };
  readonly #mask: string | undefined;

  constructor(ambiguousWidth: 1 | 2, mask?: string) {
    this.#options = { ambiguousWidth };
    this.#mask = mask;
  }

  show(text: string): string {
    if (this.#mask === undefined) return harmless(text.replaceAll('\t', '  '));
    return harmless(this.#mask).repeat([...graphemesAfter(text, 0)].length);
  }

  width(text: string): number {
    const shown = this.show(text);
    return PLAIN.test(shown) ? shown.length : measureText(shown, this.#options).width;
  }

  /**
   * Where each row of a line starts, wrapped as prose. The spaces at a break hang from the row before it.
   * If they end the line, an empty row follows, so that the caret shows where the next word will go.
   */
  rowStarts(line: string, columns: number): number[] {
    if (line.length <= columns && PLAIN.test(line)) return [0];
    const shown = wellFormed(harmless(line));
    let end = 0;
    const starts = wrapText(shown, columns, { ...this.#options, wrap: 'prose' }).map((row) => {
      const start = shown.indexOf(row, end);
      end = start + row.length;
      return start;
    });
    return end < line.length ? [...starts, line.length] : starts;
  }

  /** The offset of the grapheme that covers a column of a row, or else the row's end. */
  offsetAt(text: string, row: Span, column: number): number {
    return Math.min(row.end, this.#lastWithin(graphemesAfter(text, row.start), column)?.end ?? row.start);
  }

  /** The earliest offset from which the text up to `end` fits in some cells. */
  startFitting(text: string, end: number, cells: number): number {
    return this.#lastWithin(graphemesBefore(text, end), cells)?.start ?? end;
  }

  #lastWithin(graphemes: Iterable<Grapheme>, cells: number): Grapheme | undefined {
    let last: Grapheme | undefined;
    let used = 0;
    let units = 0;
    for (const grapheme of graphemes) {
      used += this.width(grapheme.text);
      units += grapheme.text.length;
      if (used > cells || units > cells * MOST_UNITS_PER_CELL) break;
      last = grapheme;
    }
    return last;
  }
}
