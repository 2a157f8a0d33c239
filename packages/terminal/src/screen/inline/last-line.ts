import { graphemes, moveCursor, stringWidth } from '@inkpaw/cells';
import { up } from '../../modes/sequences.ts';
import type { Size } from '../../streams/window-size.ts';
import { effectOf, visiblePart } from '../printed-text.ts';

const TAB_STOP = 8;
const TOKENS = /\x1b\[(\d*)([DGK])|[\r\t\b]|[^\x1b\r\t\b]+/g;

/** The most cells that a terminal is likely to give a grapheme, since a gap is better than a lost letter. */
const widestWidth = (grapheme: string): number =>
  Math.max(
    stringWidth(grapheme),
    [...grapheme].reduce((sum, part) => sum + stringWidth(part), 0),
  );

/**
 * The line of printed text above the frame. A frame starts on a row of its own, so if that line is
 * unfinished, the next text must go back up to where it stopped:
 *
 *     copying..▏      ← `resume`
 *     [the frame]     ← `startRow`
 */
export class LastLine {
  readonly #window: Size;
  /** Where printing stopped. The window's width means that the next character wraps. */
  #column: number | undefined;
  #hasText = false;
  /** The cursor has left the line for the frame. */
  #isLeft = false;

  constructor(window: Size) {
    this.#window = window;
  }

  /** Takes the cursor to the start of a row that holds no printed text. */
  startRow(): string {
    if (this.#isLeft) return '';
    const isUnknown = this.#column === undefined;
    if (isUnknown) this.end();
    this.#isLeft = true;
    // A row's worth of spaces wraps only if the cursor was not at the start.
    if (isUnknown) return `${' '.repeat(this.#window.columns)}\r\x1b[K`;
    if (this.#hasText) return '\r\n';
    return this.#column === 0 ? '' : '\r';
  }

  /** Takes the cursor from the start of the erased frame to where `output` belongs. */
  resume(output: string): string {
    const column = this.#column ?? 0;
    const { columns } = this.#window;
    if (!this.#isLeft) return '';
    this.#isLeft = false;
    if (column >= columns && !/^[\r\n\b\x1b]/.test(visiblePart(output))) {
      this.end();
      return '';
    }
    return up(this.#hasText ? 1 : 0) + moveCursor({ x: 0, y: 0 }, Math.min(column, columns - 1), 0);
  }

  /** Follows the cursor through output that has been printed. */
  add(output: string): void {
    const visible = visiblePart(output);
    const start = visible.lastIndexOf('\n') + 1;
    if (start > 0) this.end();
    const rest = visible.slice(start);
    if (effectOf(rest) === 'drawing') this.lose();
    else
      for (const [token, count, command] of rest.matchAll(TOKENS))
        this.#follow(command ?? token, token, count);
  }

  /** The line cannot be continued, and the next one starts on the cursor's row. */
  end(): void {
    this.#column = 0;
    this.#hasText = false;
  }

  /** The cursor may be anywhere in a line. */
  lose(): void {
    this.#column = undefined;
    this.#hasText = true;
    this.#isLeft = false;
  }

  /** The screen has changed around the line, so its row and column are no longer known. */
  invalidate(): void {
    if (this.#isLeft) this.end();
    else if (this.#hasText) this.lose();
  }

  #follow(command: string, token: string, count: string | undefined): void {
    const { columns } = this.#window;
    const number = Number(count) || 1;
    const isEscape = command !== token;
    if (token === '\r') this.#column = 0;
    else if (isEscape && command === 'G') this.#column = Math.min(columns, number) - 1;
    else if (this.#column === undefined) return;
    else if (isEscape && command === 'K')
      this.#hasText &&= !(number === 2 || (!Number(count) && this.#column === 0));
    else if (isEscape || token === '\b')
      this.#column = Math.max(0, Math.min(this.#column, columns - 1) - number);
    else if (token === '\t')
      this.#column = Math.min(columns - 1, (Math.floor(this.#column / TAB_STOP) + 1) * TAB_STOP);
    else {
      this.#hasText = true;
      this.#column = advance(this.#column, token, columns);
    }
  }
}

/** The column after some characters, which wrap. */
function advance(start: number, text: string, columns: number): number {
  if (!/[^ -~]/.test(text)) return ((start + text.length - 1) % columns) + 1;
  let column = start;
  for (const width of graphemes(text).map(widestWidth))
    column = (column + width > columns ? 0 : column) + width;
  return column;
}
