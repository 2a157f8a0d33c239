import {
  AMBIGUOUS,
  type AmbiguousWidth,
  COMPLEX,
  DOUBLE,
  EXTENDING,
  INVISIBLE,
  PICTOGRAPH,
  SPACING,
  traitsOf,
} from './code-point.ts';

/** A cluster is cut after about this many UTF-16 units. The longest emoji has 15. */
const MAX_CLUSTER_LENGTH = 64;
const JOINER = 0x200d;

/** In a table of widths, the start of a grapheme that takes no cell. */
export const UNSEEN = 16;
/** Masks an entry of a table of widths to its number of cells. */
export const CELLS = 15;

/** The UTF-16 units of a code point. */
export const sizeOf = (code: number): number => (code > 0xffff ? 2 : 1);
const isRegional = (code: number): boolean => code >= 0x1f1e6 && code <= 0x1f1ff;
const isControl = (code: number): boolean => code < 0x20 || (code >= 0x7f && code < 0xa0);

let segmenter: Intl.Segmenter | undefined;

/** The segmenter is slow to construct and quadratic on long strings, so it gets rare, short slices. */
function segmentEnd(text: string, start: number): number {
  segmenter ??= new Intl.Segmenter();
  const limit = start + MAX_CLUSTER_LENGTH;
  const slice = text.slice(start, limit - 1 + sizeOf(text.codePointAt(limit - 1) ?? 0));
  return start + (segmenter.segment(slice).containing(0)?.segment.length ?? 1);
}

/** Where the grapheme that begins at `start` ends. */
function clusterEnd(text: string, start: number): number {
  const first = text.codePointAt(start) ?? 0;
  let end = start + sizeOf(first);
  if (isControl(first)) return first === 0x0d && text[end] === '\n' ? end + 1 : end;
  const firstTraits = traitsOf(first);
  if (firstTraits & COMPLEX) return segmentEnd(text, start);
  if (isRegional(first) && isRegional(text.codePointAt(end) ?? 0)) end += 2;
  let isEmoji = (firstTraits & PICTOGRAPH) !== 0;
  let joins = false;
  while (end < text.length && end - start < MAX_CLUSTER_LENGTH) {
    const code = text.codePointAt(end) ?? 0;
    const traits = traitsOf(code);
    if (traits & COMPLEX) return segmentEnd(text, start);
    if (!(traits & EXTENDING) && !(joins && traits & PICTOGRAPH)) break;
    if ((firstTraits & (INVISIBLE | EXTENDING)) === INVISIBLE) return segmentEnd(text, start);
    if (joins && !(traits & PICTOGRAPH)) isEmoji = false;
    joins = isEmoji && code === JOINER;
    end += sizeOf(code);
  }
  return end;
}

function codePointWidth(traits: number, ambiguousWidth: AmbiguousWidth): number {
  if (traits & INVISIBLE) return 0;
  if (traits & DOUBLE) return 2;
  return traits & AMBIGUOUS ? ambiguousWidth : 1;
}

/** Flags, keycaps, and pictographs with emoji presentation, a skin tone or a joined partner. */
const EMOJI_SEQUENCE = /^(?:\p{RI}{2}|[\d#*]\ufe0f?\u20e3|\p{ExtPict}(?:\ufe0f|\p{EMod}|\u200d\p{ExtPict}))/u;

function clusterWidth(cluster: string, ambiguousWidth: AmbiguousWidth): number {
  if (EMOJI_SEQUENCE.test(cluster)) return 2;
  let width = 0;
  for (const character of cluster) {
    const traits = traitsOf(character.codePointAt(0) ?? 0);
    if (width === 0 || traits & SPACING) width += codePointWidth(traits, ambiguousWidth);
  }
  return Math.min(width, 2);
}

/**
 * One entry per UTF-16 unit: 1, 2 or `UNSEEN` where a grapheme starts, and 0 inside one.
 * Newlines and tabs are `UNSEEN`. `known` is the table of a text that this one begins with.
 */
export function measureGraphemes(
  text: string,
  ambiguousWidth: AmbiguousWidth,
  known?: Uint8Array,
): Uint8Array {
  const widths = new Uint8Array(text.length);
  // The last known grapheme may go on.
  let start = Math.max(0, known?.findLastIndex((width) => width !== 0) ?? 0);
  if (known) widths.set(known);
  while (start < text.length) {
    const code = text.codePointAt(start) ?? 0;
    if (code < 0x7f && (start + 1 === text.length || text.charCodeAt(start + 1) < 0x300)) {
      widths[start++] = code < 0x20 ? UNSEEN : 1;
      continue;
    }
    const end = clusterEnd(text, start);
    const width =
      end - start === sizeOf(code)
        ? codePointWidth(traitsOf(code), ambiguousWidth)
        : clusterWidth(text.slice(start, end), ambiguousWidth);
    widths[start] = code < 0x20 ? UNSEEN : width || UNSEEN;
    start = end;
  }
  return widths;
}

/** The cells between two offsets. Without a table of widths the text is ASCII. */
export function widthBetween(widths: Uint8Array | undefined, start: number, end: number): number {
  if (!widths) return end - start;
  let width = 0;
  for (let index = start; index < end; index++) width += (widths[index] ?? 0) & CELLS;
  return width;
}

/** Splits text into the characters that a reader sees. */
export function graphemes(text: string): string[] {
  const result: string[] = [];
  for (let start = 0; start < text.length; ) {
    const end = clusterEnd(text, start);
    result.push(text.slice(start, end));
    start = end;
  }
  return result;
}
