import { DOUBLE, traitsOf } from './code-point.ts';

/**
 * The part that a character plays in line breaking. These are the classes of Unicode's annex 14, whose
 * two-letter names are given beside them; classes that our rules treat alike are merged.
 */
export type BreakClass =
  | 'letter' // AL, HL, AI
  | 'digit' // NU
  | 'ideograph' // ID, H2, H3, EB, RI
  | 'dictionary' // SA: Thai and its neighbours, whose words only a dictionary can find
  | 'opening' // OP
  | 'closing' // CL
  | 'parenthesis' // CP
  | 'quote' // QU
  | 'exclamation' // EX
  | 'separator' // IS
  | 'slash' // SY
  | 'nonstarter' // NS, CJ, IN
  | 'prefix' // PR
  | 'postfix' // PO
  | 'hyphen' // HY, HH
  | 'break-after' // BA
  | 'dash' // B2
  | 'glue' // GL, WJ
  | 'zero-width-space'; // ZW

/** The first pattern that matches decides. */
const PATTERNS: readonly (readonly [BreakClass, RegExp])[] = [
  ['zero-width-space', /\u200b/],
  ['glue', /[\u00a0\u2007\u2011\u202f\u2060\ufeff\u0f0c\u180e]/],
  ['parenthesis', /[)\]]/],
  ['opening', /[\p{Ps}¡¿⸘]/u],
  ['closing', /[\p{Pe}、。，．︐︑︒﹐﹒｡､]/u],
  ['quote', /["'\p{Pi}\p{Pf}]/u],
  ['exclamation', /[!?！？︕︖﹖﹗\u061b\u061f\u06d4\u0f0d-\u0f11]/],
  ['separator', /[,.:;\u037e\u0589\u060c\u060d\u2044]/],
  ['slash', /\//],
  [
    'nonstarter',
    /[․‥…‼‽⁇⁈⁉々〜〻〼゛゜ゝゞ゠・ーヽヾ︙﹔﹕：；･ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰ-ㇿｧ-ｰ\u17d6]/,
  ],
  ['postfix', /[%¢°‰-‷₧₶₻₾℃℉％￠﹪\u066a]/],
  ['prefix', /[\p{Sc}+\\±№−∓]/u],
  ['hyphen', /[-\u058a\u05be\u2010\u2012\u2013]/],
  // The bar, the dandas, and the marks that Tibetan, Burmese, Ethiopic and Khmer put between words.
  ['break-after', /[|\u2027\u0964\u0965\u0e5a\u0e5b\u0f0b\u104a\u104b\u1361\u17d4\u17d5]/],
  ['dash', /[—⸺⸻]/],
];

const DIGIT = /\p{Nd}/u;
const DICTIONARY = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u1950-\u19df\u1a20-\u1aaf\uaa60-\uaadf]/;
const NARROW_IDEOGRAPH = /[\uff66-\uff9f\u{1f000}-\u{1faff}]/u;

function classify(code: number): BreakClass {
  const character = String.fromCodePoint(code);
  const listed = PATTERNS.find(([, pattern]) => pattern.test(character));
  if (listed) return listed[0];
  if (traitsOf(code) & DOUBLE || NARROW_IDEOGRAPH.test(character)) return 'ideograph';
  if (DIGIT.test(character)) return 'digit';
  return DICTIONARY.test(character) ? 'dictionary' : 'letter';
}

const known = new Map<number, BreakClass>();

/** The class of a grapheme, by its first code point. */
export function breakClassOf(code: number): BreakClass {
  if ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) return 'letter';
  if ((code >= 0x4e00 && code < 0xa000) || (code >= 0xac00 && code < 0xd7a4)) return 'ideograph';
  const found = known.get(code) ?? classify(code);
  known.set(code, found);
  return found;
}
