import {
  type AmbiguousWidth,
  CellBuffer,
  type ColorLevel,
  drawLine,
  type Line,
  NO_LOOK,
  nearestColor,
  type Point,
  restyle,
  type StyledText,
  styledText,
  wrap,
} from '@inkpaw/cells';
import type { Frame } from '@inkpaw/react/internal';
import { copyCells } from './copy-cells.ts';

/** What a window of a given size shows: the end of what was printed, and the frame beneath it. */
export class Window {
  columns: number;
  rows: number;
  frame: Frame = { buffer: new CellBuffer(0, 0), cursor: undefined };
  readonly #colorLevel: ColorLevel;
  readonly #ambiguousWidth: AmbiguousWidth;
  #printed: { readonly text: StyledText<undefined>; readonly line: Line }[] = [];

  constructor(columns: number, rows: number, colorLevel: ColorLevel, ambiguousWidth: AmbiguousWidth) {
    this.columns = columns;
    this.rows = rows;
    this.#colorLevel = colorLevel;
    this.#ambiguousWidth = ambiguousWidth;
  }

  /** The row on which the frame starts; negative when its top has scrolled off. */
  get originRow(): number {
    return Math.min(this.#printed.length, this.rows - this.frame.buffer.height);
  }

  get cursor(): Point | undefined {
    const { cursor } = this.frame;
    return cursor && { x: cursor.x, y: cursor.y + this.originRow };
  }

  print(raw: string): void {
    const text = styledText(raw.replace(/\n$/, '') || ' ', NO_LOOK, undefined, this.#ambiguousWidth);
    const lines = wrap(text, this.columns, 'hard').slice(-this.rows);
    this.#printed = [...this.#printed, ...lines.map((line) => ({ text, line }))].slice(-this.rows);
  }

  /** The window's cells, with colours rounded to its level. */
  capture(): CellBuffer {
    const { columns, rows, originRow } = this;
    const screen = new CellBuffer(columns, rows);
    const clip = { x: 0, y: 0, width: columns, height: rows };
    const above = originRow > 0 ? this.#printed.slice(-originRow) : [];
    for (const [y, { text, line }] of above.entries()) drawLine(screen, text, line, 0, y, clip);
    const { buffer } = this.frame;
    copyCells(buffer, { x: 0, y: 0, width: buffer.width, height: buffer.height }, screen, originRow);
    if (this.#colorLevel < 3) this.#roundColors(screen);
    return screen;
  }

  #roundColors({ styles }: CellBuffer): void {
    const level = this.#colorLevel;
    for (const [index, style] of styles.entries()) {
      if (!(style.fg | style.bg | style.underlineColor)) continue;
      styles[index] = restyle(style, {
        fg: nearestColor(style.fg, level),
        bg: nearestColor(style.bg, level),
        underlineColor: nearestColor(style.underlineColor, level),
      });
    }
  }
}
