import { snap } from './graphemes.ts';

/** A part of a text, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** With the joiners, which Persian and Hindi write inside words, and the stand-in for a chip. */
const WORD = /[\p{L}\p{N}\p{M}_\ufffc]|\u200c|\u200d/u;
/** Punctuation that a word goes on through, as in `don't`, `col·lecció` and `3.14`. */
const INNER_PUNCTUATION = /^(?:[\p{L}\p{M}]['’·׳״]\p{L}|\p{N}[.,]\p{N})$/u;
/** Scripts that put no space between words, and chips, which need none. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\ufffc]/u;
/** How many units on each side of a place the dictionary is shown. */
const DICTIONARY_CONTEXT = 64;
const BLANK = /\s/;

/** The whole code point that the unit at an offset belongs to. */
function characterAt(text: string, offset: number): string {
  const pair = text.codePointAt(offset - 1) ?? 0;
  return String.fromCodePoint(pair > 0xffff ? pair : (text.codePointAt(offset) ?? 0));
}

type Test = (text: string, offset: number) => boolean;

const isWord: Test = (text, offset) =>
  WORD.test(characterAt(text, offset)) || INNER_PUNCTUATION.test(text.slice(offset - 1, offset + 2));
const isBlank: Test = (text, offset) => BLANK.test(text.charAt(offset));

function skipBack(text: string, offset: number, test: Test, expected: boolean): number {
  let at = offset;
  while (at > 0 && test(text, at - 1) === expected) at--;
  return at;
}

function skipForward(text: string, offset: number, test: Test, expected: boolean): number {
  let at = offset;
  while (at < text.length && test(text, at) === expected) at++;
  return at;
}

/** Rounds down, so that a move to the left always gets somewhere. */
function snapBack(text: string, offset: number): number {
  let at = offset;
  while (snap(text, at) > offset) at--;
  return snap(text, at);
}

let segmenter: Intl.Segmenter | undefined;

/** The word that has a letter at an offset: a run of letters and digits, or the dictionary's part of one. */
function wordAt(text: string, offset: number): Span {
  const run = { start: skipBack(text, offset, isWord, true), end: skipForward(text, offset, isWord, true) };
  const from = Math.max(run.start, offset - DICTIONARY_CONTEXT);
  const context = text.slice(from, Math.min(run.end, offset + DICTIONARY_CONTEXT));
  if (!UNSPACED.test(context)) return run;
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  const word = segmenter.segment(context).containing(offset - from);
  return word ? { start: from + word.index, end: from + word.index + word.segment.length } : run;
}

/** The start of the word before an offset, or around it. */
export function wordStart(text: string, offset: number): number {
  const end = skipBack(text, offset, isWord, false);
  return end === 0 ? 0 : snapBack(text, wordAt(text, end - 1).start);
}

/** The end of the word after an offset, or around it. */
export function wordEnd(text: string, offset: number): number {
  const start = skipForward(text, offset, isWord, false);
  return start === text.length ? start : snap(text, wordAt(text, start).end);
}

/** Where the run of anything but blanks that ends at an offset begins. */
export const tokenStart = (text: string, offset: number): number =>
  snapBack(text, skipBack(text, offset, isBlank, false));

/** What Ctrl+W removes: blanks, then all up to the next blank. */
export const previousTokenStart = (text: string, offset: number): number =>
  tokenStart(text, skipBack(text, offset, isBlank, true));

/** What a double click selects: a word, a run of blanks, or else one grapheme. */
export function wordAround(text: string, offset: number): Span {
  const at = Math.max(0, Math.min(offset, text.length - 1));
  const blanks = { start: skipBack(text, at, isBlank, true), end: skipForward(text, at, isBlank, true) };
  const other = isBlank(text, at) ? blanks : { start: at, end: at + 1 };
  const { start, end } = isWord(text, at) ? wordAt(text, at) : other;
  return { start: snapBack(text, start), end: snap(text, end) };
}

export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

/** Before the line break, be it LF or CRLF. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  if (end < 0) return text.length;
  return end > offset && text[end - 1] === '\r' ? end - 1 : end;
}
