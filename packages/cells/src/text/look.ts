import type { Color } from '../color.ts';
import { DIM, PLAIN, restyle, type Style } from '../style.ts';
import { sanitizeLink } from './sanitize.ts';

/** The props of one `<Text>`. Zero and the empty string mean "not set". */
export interface Look {
  fg: Color;
  bg: Color;
  flags: number;
  /** Untrusted: sanitised before it reaches a style. */
  link: string;
}

/** The look of a `<Text>` without props. */
export const NO_LOOK: Look = Object.freeze({ fg: 0, bg: 0, flags: 0, link: '' });

const SLOT_BITS = 11;
/** One style per slot, overwritten on a collision: bounded, and found without building a key. */
const recent = new Array<Style>(1 << SLOT_BITS).fill(PLAIN);

/** The style of plain text in a `<Text>` with this look. */
export function lookStyle({ fg, bg, flags, link }: Look): Style {
  if (link) return restyle(PLAIN, { fg, bg, flags, link: sanitizeLink(link) });
  if (!(fg | bg | flags)) return PLAIN;
  const slot = Math.imul(fg ^ Math.imul(bg ^ (flags << 12), 0x85ebca6b), 0x9e3779b1) >>> (32 - SLOT_BITS);
  const known = recent[slot] ?? PLAIN;
  if (known.fg === fg && known.bg === bg && known.flags === flags) return known;
  const style: Style = { fg, bg, underlineColor: 0, flags, link: '', order: '' };
  recent[slot] = style;
  return style;
}

/** The style of a border, which Ink opens in another order than text: dim, background, foreground. */
export function borderStyle(fg: Color, bg: Color, dim: boolean): Style {
  return dim
    ? restyle(PLAIN, { fg, bg, flags: DIM, order: 'dgf' })
    : lookStyle({ fg, bg, flags: 0, link: '' });
}
