import { BoundedCache } from './bounded-cache.ts';
import type { Color } from './color.ts';

export const BOLD = 1;
export const DIM = 2;
export const ITALIC = 4;
export const UNDERLINE = 8;
export const INVERSE = 16;
export const STRIKETHROUGH = 32;
export const BLINK = 64;
export const HIDDEN = 128;
export const OVERLINE = 256;

/** How a cell looks. Styles are immutable and shared between cells. */
export interface Style {
  readonly fg: Color;
  readonly bg: Color;
  readonly underlineColor: Color;
  readonly flags: number;
  /** The target of an OSC 8 link, free of control characters, or empty. */
  readonly link: string;
  /** The order in which the attributes were opened, which only strings care about. */
  readonly order: string;
}

export const PLAIN: Style = { fg: 0, bg: 0, underlineColor: 0, flags: 0, link: '', order: '' };

const interned = new BoundedCache<string, Style>(8192);

/** `base` with some fields changed. Equal styles are usually, but not always, one object. */
export function restyle(base: Style, changes: Partial<Style>): Style {
  const {
    fg = base.fg,
    bg = base.bg,
    underlineColor = base.underlineColor,
    flags = base.flags,
    link = base.link,
    order = base.order,
  } = changes;
  if (!(fg | bg | underlineColor | flags) && !link) return PLAIN;
  const key = `${fg},${bg},${underlineColor},${flags},${order},${link}`;
  return interned.get(key) ?? interned.set(key, { fg, bg, underlineColor, flags, link, order });
}

/** Whether two styles look the same on a screen. */
export function sameStyle(a: Style, b: Style): boolean {
  return (
    a === b ||
    (a.fg === b.fg &&
      a.bg === b.bg &&
      a.flags === b.flags &&
      a.underlineColor === b.underlineColor &&
      a.link === b.link)
  );
}
