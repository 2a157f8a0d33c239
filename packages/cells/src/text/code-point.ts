import { eastAsianWidthType } from 'get-east-asian-width';

/** How many cells a character of ambiguous East Asian width takes. */
export type AmbiguousWidth = 1 | 2;

export const DOUBLE = 1;
export const AMBIGUOUS = 2;
/** Takes no cell of its own. */
export const INVISIBLE = 4;
/** Joins the character before it. */
export const EXTENDING = 8;
/** Joins its neighbours by rules that are left to `Intl.Segmenter`. */
export const COMPLEX = 16;
export const PICTOGRAPH = 32;
/** Adds a cell to the character that it joins. */
export const SPACING = 64;
const KNOWN = 128;

/** A cell of a picture in the kitty graphics protocol. It is private use, yet always one cell. */
const KITTY_PLACEHOLDER = 0x10eeee;

/** Hangul jamo, Thai and Lao AM, and the signs that join the character after them. */
const JOINS_BY_SCRIPT =
  /[\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u0e33\u0eb3\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u0d4e]/;

/** The blocks of Brahmic scripts, whose marks can join consonants into conjuncts. */
const formsConjuncts = (code: number): boolean =>
  (code >= 0x900 && code < 0xe00) ||
  (code >= 0x1000 && code < 0x1cd0) ||
  (code >= 0xa800 && code < 0xac00) ||
  (code >= 0x10a00 && code < 0x12000);

function classify(code: number): number {
  const type = eastAsianWidthType(code);
  let traits = KNOWN;
  if (type === 'wide' || type === 'fullwidth') traits |= DOUBLE;
  if (type === 'ambiguous' && code !== KITTY_PLACEHOLDER) traits |= AMBIGUOUS;
  // Box drawing, blocks and ideographs are common, and need not wait for the patterns to compile.
  if (code < 0xa9 || (code >= 0x2500 && code < 0x25a0) || (code >= 0x4e00 && code < 0xa000)) return traits;
  const character = String.fromCodePoint(code);
  if (/[\p{Mn}\p{Me}\p{Cf}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]/u.test(character))
    traits |= INVISIBLE;
  if (code === 0x200d || /[\p{Grapheme_Extend}\p{Emoji_Modifier}]/u.test(character)) traits |= EXTENDING;
  if (/[\p{Mc}\uff9e\uff9f]/u.test(character)) traits |= SPACING;
  if (/\p{Extended_Pictographic}/u.test(character)) traits |= PICTOGRAPH;
  const isComplexMark = traits & EXTENDING ? formsConjuncts(code) : traits & SPACING;
  const isHistoricBrahmic = code >= 0x11000 && code < 0x12000;
  return isComplexMark || isHistoricBrahmic || JOINS_BY_SCRIPT.test(character) ? traits | COMPLEX : traits;
}

let known: Uint8Array | undefined;

/** The flags above that apply to a code point. */
export function traitsOf(code: number): number {
  known ??= new Uint8Array(0x110000);
  known[code] ||= classify(code);
  return known[code] ?? 0;
}
