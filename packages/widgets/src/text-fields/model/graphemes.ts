import { splitGraphemes } from 'inkpaw';

/** How much text is split at once. */
const WINDOW = 256;
const LONGEST_FLAG_RUN = 4096;
const FLAG_UNIT = /\ud83c|[\udde6-\uddff]/;

export interface Grapheme {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

function split(text: string, from: number, to: number): Grapheme[] {
  let end = from;
  return splitGraphemes(text.slice(from, to)).map((part) => {
    const start = end;
    end += part.length;
    return { text: part, start, end };
  });
}

/** The graphemes from a boundary on. The cost is that of the ones taken, however long the text. */
export function* graphemesAfter(text: string, offset: number): Generator<Grapheme> {
  for (let start = offset; start < text.length; ) {
    const window = split(text, start, start + WINDOW);
    // The window may have cut its last grapheme, or the surrogate pair that extends the one before.
    if (start + WINDOW < text.length) window.splice(Math.max(1, window.length - 2));
    yield* window;
    start = window.at(-1)?.end ?? text.length;
  }
}

/** The graphemes before a boundary, nearest first. */
export function* graphemesBefore(text: string, offset: number): Generator<Grapheme> {
  for (let end = offset; end > 0; ) {
    let start = Math.max(0, end - WINDOW);
    // The letters of flags pair up from the start of their run.
    while (start > 0 && end - start < LONGEST_FLAG_RUN && FLAG_UNIT.test(text.charAt(start))) start--;
    const window = split(text, start, end);
    // A window that opens inside an emoji sees its parts as graphemes.
    const trusted = start === 0 ? window : window.filter((part) => part.end > start + WINDOW / 4);
    end = trusted[0]?.start ?? 0;
    yield* trusted.reverse();
  }
}

/** Nothing below U+0300 joins its neighbour but CR, so most boundaries need no splitting. */
function isPlainBoundary(text: string, offset: number): boolean {
  const before = text.charCodeAt(offset - 1);
  return before < 0x300 && before !== 0x0d && !(text.charCodeAt(offset) >= 0x300);
}

export function nextBoundary(text: string, offset: number): number {
  if (isPlainBoundary(text, offset + 1)) return offset + 1;
  return graphemesAfter(text, offset).next().value?.end ?? text.length;
}

export function previousBoundary(text: string, offset: number): number {
  if (isPlainBoundary(text, offset - 1)) return offset - 1;
  return graphemesBefore(text, offset).next().value?.start ?? 0;
}

const LETTER = /^[\p{L}\p{M}]/u;
/** Emoji, and scripts in which a letter with its accents is one letter, however it is stored. */
const GOES_WHOLE = /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hang}\p{sc=Hira}\p{sc=Kana}]|\p{VS}|\p{EMod}/u;

/**
 * How far Backspace reaches. In Thai, Hindi, Arabic and the like, each mark is typed by a key of its own
 * and is taken back on its own.
 */
export function backspaceBoundary(text: string, offset: number): number {
  const start = previousBoundary(text, offset);
  const grapheme = text.slice(start, offset);
  if (!LETTER.test(grapheme) || GOES_WHOLE.test(grapheme)) return start;
  return offset - ([...grapheme].at(-1)?.length ?? 0);
}

/** The first boundary at or after any offset. */
export function snap(text: string, offset: number): number {
  if (offset <= 0 || offset >= text.length) return offset <= 0 ? 0 : text.length;
  if (isPlainBoundary(text, offset)) return offset;
  const wholeOffset = (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset + 1 : offset;
  return nextBoundary(text, previousBoundary(text, wholeOffset));
}
