import { type Color, colorKind, colorValue, DIM, INVERSE, RGB, type Style, toRgb } from '@inkpaw/cells';

/** A terminal's colours, each as `0xRRGGBB`. */
export interface Theme {
  readonly foreground: number;
  readonly background: number;
  readonly palette: readonly number[];
}

export const THEMES: ReadonlyMap<string, Theme> = new Map([
  [
    'dark',
    {
      foreground: 0xd9dee8,
      background: 0x171a21,
      palette: [
        0x232732, 0xef6b73, 0x8fd07a, 0xecc369, 0x5b94ee, 0xc689e8, 0x56c5d3, 0xcdd3de, 0x737c91, 0xff8f95,
        0xaee69b, 0xffdb8c, 0x8bb8ff, 0xddaaf7, 0x86e0ea, 0xffffff,
      ],
    },
  ],
  [
    'light',
    {
      foreground: 0x272c36,
      background: 0xfcfcfa,
      palette: [
        0x1d2129, 0xc9353f, 0x2f8a3c, 0xb07b06, 0x2563d0, 0x9340bf, 0x10879a, 0xd5d9e0, 0x7a8292, 0xe5535c,
        0x41a650, 0xcf9a1c, 0x4a85ec, 0xb062db, 0x22a4b8, 0xffffff,
      ],
    },
  ],
]);

/** `share` of one colour and the rest of another. */
export function mix(color: number, other: number, share: number): number {
  const channel = (shift: number): number =>
    Math.round(((color >> shift) & 255) * share + ((other >> shift) & 255) * (1 - share)) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** The colours in which a cell is seen. */
export interface CellColors {
  readonly ink: number;
  readonly paper: number;
  readonly underline: number;
}

export function cellColors(style: Style, theme: Theme): CellColors {
  const resolve = (color: Color, fallback: number): number =>
    (color && colorKind(color) !== RGB ? theme.palette[colorValue(color)] : undefined) ??
    toRgb(color, fallback);
  const fg = resolve(style.fg, theme.foreground);
  const bg = resolve(style.bg, theme.background);
  const [fullInk, paper] = style.flags & INVERSE ? [bg, fg] : [fg, bg];
  const ink = style.flags & DIM ? mix(fullInk, paper, 0.55) : fullInk;
  return { ink, paper, underline: resolve(style.underlineColor, ink) };
}
