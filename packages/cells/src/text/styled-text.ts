import type { Style } from '../style.ts';
import type { AmbiguousWidth } from './code-point.ts';

/** A stretch of text with one style and one owner. It starts where the run before it ends. */
export interface Run<Owner> {
  readonly end: number;
  readonly style: Style;
  /** The style without the outermost look. */
  readonly inner: Style;
  /** `inner` in the order that a wrapped line opens it in. */
  readonly reopened: Style;
  readonly owner: Owner;
}

/** Offsets into a text, from `start` up to but not including `end`. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** Text that has been parsed and measured, ready to be wrapped and drawn any number of times. */
export interface StyledText<Owner> {
  /** Without escapes, and without controls other than `\n`. Tabs are expanded. */
  readonly text: string;
  /** Of the widest line, unwrapped. */
  readonly width: number;
  /** The number of source lines; 0 for empty text. */
  readonly height: number;
  readonly runs: readonly Run<Owner>[];
  /** The style of the outermost look. */
  readonly base: Style;
  /** See `measureGraphemes`. Absent for ASCII. */
  readonly widths: Uint8Array | undefined;
  /** The spaces that stand for each tab. */
  readonly tabs: readonly TextRange[] | undefined;
  readonly ambiguousWidth: AmbiguousWidth;
  /** Set on a finished line, such as a `Transform` returns, whose codes keep the order they were given in. */
  readonly isFinished?: boolean;
}

/** The index of the first range that ends after `offset`, or the number of ranges. */
export function indexAt(ranges: readonly { readonly end: number }[], offset: number): number {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ranges[middle]?.end ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The owner of the innermost look around a character. */
export function ownerAt<Owner>(text: StyledText<Owner>, offset: number): Owner | undefined {
  return offset >= 0 ? text.runs[indexAt(text.runs, offset)]?.owner : undefined;
}

/** Where the grapheme at an offset starts. */
export function graphemeStart({ widths }: StyledText<unknown>, offset: number): number {
  let start = offset;
  while (widths?.[start] === 0) start--;
  return start;
}

/** Where the grapheme at an offset ends. */
export function graphemeEnd({ text, widths }: StyledText<unknown>, offset: number): number {
  let end = Math.min(offset + 1, text.length);
  while (widths?.[end] === 0) end++;
  return end;
}

/** The line around an offset, before wrapping and without its newline. */
export function sourceLineAt({ text }: StyledText<unknown>, offset: number): TextRange {
  const end = text.indexOf('\n', offset);
  return { start: offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0, end: end < 0 ? text.length : end };
}

/** A part of the text as the user wrote it, with its tabs. */
export function sourceText({ text, tabs = [] }: StyledText<unknown>, start: number, end: number): string {
  let source = '';
  let offset = Math.max(0, start);
  for (let index = indexAt(tabs, offset); offset < end; index++) {
    const tab = tabs[index];
    if (!tab || tab.start >= end) return source + text.slice(offset, end);
    source += `${text.slice(offset, tab.start)}\t`;
    offset = tab.end;
  }
  return source;
}
