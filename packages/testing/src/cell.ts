import {
  BASIC,
  BOLD,
  type CellBuffer,
  type Color,
  colorKind,
  colorValue,
  DIM,
  INDEXED,
  INVERSE,
  ITALIC,
  STRIKETHROUGH,
  UNDERLINE,
} from '@inkpaw/cells';

/** One cell of the screen, in the words of `Text`'s props. */
export interface Cell {
  /** Its grapheme; empty for the second half of a wide one. */
  readonly text: string;
  /** A name such as `red`, `ansi256(n)` or `#rrggbb`; undefined for the terminal's default. */
  readonly color: string | undefined;
  readonly backgroundColor: string | undefined;
  readonly bold: boolean;
  readonly dimColor: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly inverse: boolean;
  readonly strikethrough: boolean;
  readonly href: string | undefined;
}

const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

function nameOf(color: Color): string | undefined {
  const value = colorValue(color);
  if (color === 0) return undefined;
  if (colorKind(color) === INDEXED) return `ansi256(${value})`;
  if (colorKind(color) !== BASIC) return `#${value.toString(16).padStart(6, '0')}`;
  return value === 8 ? 'gray' : `${HUES[value % 8]}${value > 8 ? 'Bright' : ''}`;
}

export function readCell(screen: CellBuffer, x: number, y: number): Cell {
  if (
    !(Number.isInteger(x) && Number.isInteger(y) && x >= 0 && y >= 0 && x < screen.width && y < screen.height)
  ) {
    throw new RangeError(`There is no cell ${x}, ${y} on a screen of ${screen.width} by ${screen.height}.`);
  }
  const { fg, bg, flags, link } = screen.styleAt(x, y);
  return {
    text: screen.textAt(x, y),
    color: nameOf(fg),
    backgroundColor: nameOf(bg),
    bold: (flags & BOLD) !== 0,
    dimColor: (flags & DIM) !== 0,
    italic: (flags & ITALIC) !== 0,
    underline: (flags & UNDERLINE) !== 0,
    inverse: (flags & INVERSE) !== 0,
    strikethrough: (flags & STRIKETHROUGH) !== 0,
    href: link || undefined,
  };
}

/** The screen without styles, trailing spaces or trailing blank rows. */
export function screenText(screen: CellBuffer): string {
  const rows = Array.from({ length: screen.height }, (_, y) => screen.rowText(y));
  return rows.slice(0, rows.findLastIndex(Boolean) + 1).join('\n');
}
