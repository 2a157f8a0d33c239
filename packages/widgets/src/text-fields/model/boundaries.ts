import { snap } from './graphemes.ts';

/** A part of a text, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const WORD = /[\p{L}\p{N}\p{M}_]/u;
const BLANK = /\s/;

/** The whole code point that the unit at an offset belongs to. */
function characterAt(text: string, offset: number): string {
  const pair = text.codePointAt(offset - 1) ?? 0;
  return String.fromCodePoint(pair > 0xffff ? pair : (text.codePointAt(offset) ?? 0));
}

type Test = (text: string, offset: number) => boolean;

const isWord: Test = (text, offset) => WORD.test(characterAt(text, offset));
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

/** Readline's words, which are letters and digits. */
export const wordStart = (text: string, offset: number): number =>
  snapBack(text, skipBack(text, skipBack(text, offset, isWord, false), isWord, true));

export const wordEnd = (text: string, offset: number): number =>
  snap(text, skipForward(text, skipForward(text, offset, isWord, false), isWord, true));

/** Where the run of anything but blanks that ends at an offset begins. */
export const tokenStart = (text: string, offset: number): number =>
  snapBack(text, skipBack(text, offset, isBlank, false));

/** What Ctrl+W removes: blanks, then all up to the next blank. */
export const previousTokenStart = (text: string, offset: number): number =>
  tokenStart(text, skipBack(text, offset, isBlank, true));

/** What a double click selects: a word, a run of blanks, or else one grapheme. */
export function wordAround(text: string, offset: number): Span {
  const at = Math.max(0, Math.min(offset, text.length - 1));
  const test = [isWord, isBlank].find((candidate) => candidate(text, at));
  const start = test ? skipBack(text, at, test, true) : at;
  const end = test ? skipForward(text, at, test, true) : at + 1;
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
