import { BoundedCache } from './bounded-cache.ts';

/** A colour packed in an integer: its kind in the top byte, its value below. */
export type Color = number;

/** How many colours a terminal shows: none, 16, 256 or 16 million. */
export type ColorLevel = 0 | 1 | 2 | 3;

/** The terminal's own foreground or background. */
export const DEFAULT_COLOR: Color = 0;

export const BASIC = 0x1000000;
export const INDEXED = 0x2000000;
export const RGB = 0x3000000;

export const colorKind = (color: Color): number => color & 0x3000000;
export const colorValue = (color: Color): number => color & 0xffffff;

/** One of the 16 colours of the user's theme. */
export const basic = (index: number): Color => BASIC | (index & 15);
export const indexed = (index: number): Color => INDEXED | (index & 255);
export const rgb = (red: number, green: number, blue: number): Color =>
  RGB | ((red & 255) << 16) | ((green & 255) << 8) | (blue & 255);

const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

const NAMED = new Map<string, Color>([
  ...HUES.map((name, index): [string, Color] => [name, basic(index)]),
  ...HUES.map((name, index): [string, Color] => [`${name}Bright`, basic(index + 8)]),
  ['gray', basic(8)],
  ['grey', basic(8)],
]);

const parsed = new BoundedCache<string, Color>(4096);

/** Reads a name, `#hex`, `rgb(r, g, b)` or `ansi256(n)`. Anything else is the default colour. */
export function parseColor(text: string | undefined): Color {
  if (!text || typeof text !== 'string') return DEFAULT_COLOR;
  return NAMED.get(text) ?? parsed.get(text) ?? parsed.set(text, parseNotation(text));
}

function parseNotation(text: string): Color {
  if (text.startsWith('#')) {
    const digits = /[a-f\d]{6}|[a-f\d]{3}/i.exec(text)?.[0] ?? '000';
    return RGB | Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
  }
  const channel = (digits: string | undefined): number => Math.min(255, Number(digits));
  const triple = /^rgb\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)$/.exec(text);
  if (triple) return rgb(channel(triple[1]), channel(triple[2]), channel(triple[3]));
  const index = /^ansi256\(\s*(\d+)\s*\)$/.exec(text);
  return index ? indexed(channel(index[1])) : DEFAULT_COLOR;
}
