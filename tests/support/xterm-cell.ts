import type { IBufferCell } from '@xterm/headless';

/** A palette index, `#rrggbb`, or `undefined` for the terminal's default. */
export type CellColor = number | string | undefined;

/** What one cell of the emulator shows. */
export interface Cell {
  /** A space when blank; empty in the second half of a wide character. */
  text: string;
  width: number;
  color: CellColor;
  backgroundColor: CellColor;
  bold: boolean;
  dim: boolean;
  italic: boolean;
  underline: boolean;
  inverse: boolean;
  strikethrough: boolean;
  link: string | undefined;
}

interface CellInternals {
  fg: number;
  hasExtendedAttrs(): number;
  extended: { urlId: number };
}

// xterm's isUnderline() is also true of every link, so the SGR flag is read directly.
const UNDERLINE_FLAG = 0x10000000;

function toColor(value: number, isDefault: boolean, isRgb: boolean): CellColor {
  if (isDefault) return undefined;
  return isRgb ? `#${value.toString(16).padStart(6, '0')}` : value;
}

/** Copies one of xterm's cells into plain data. */
export function readCell(cell: IBufferCell, linkById: (id: number) => string | undefined): Cell {
  const internals = cell as unknown as CellInternals;
  return {
    text: cell.getChars() || ' '.repeat(cell.getWidth()),
    width: cell.getWidth(),
    color: toColor(cell.getFgColor(), cell.isFgDefault(), cell.isFgRGB()),
    backgroundColor: toColor(cell.getBgColor(), cell.isBgDefault(), cell.isBgRGB()),
    bold: Boolean(cell.isBold()),
    dim: Boolean(cell.isDim()),
    italic: Boolean(cell.isItalic()),
    underline: Boolean(internals.fg & UNDERLINE_FLAG),
    inverse: Boolean(cell.isInverse()),
    strikethrough: Boolean(cell.isStrikethrough()),
    link: internals.hasExtendedAttrs() ? linkById(internals.extended.urlId) : undefined,
  };
}
