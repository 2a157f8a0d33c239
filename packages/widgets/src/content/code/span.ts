import type { DiffColors, SyntaxColors } from '../../theme/tokens.ts';

/** The name of a colour in the theme. */
export type TokenKind = keyof SyntaxColors | Extract<keyof DiffColors, 'added' | 'removed'>;

/** A stretch of a line that has one look. */
export interface Span {
  readonly text: string;
  readonly kind?: TokenKind;
  /** The escapes that an app's own highlighter put before it. */
  readonly escapes?: string;
  /** It is one of the words that a diff changed. */
  readonly isChanged?: boolean;
}

/** Lines of code. A line's spans are worked out when first asked for, and stay the same array. */
export interface HighlightedLines {
  readonly lines: readonly string[];
  spansAt(index: number): readonly Span[];
  /** The same for other lines, keeping what was worked out for those that they begin with. */
  withLines(lines: readonly string[]): HighlightedLines;
}

/** Returns code with colour escapes. */
export type Highlight = (code: string, language: string | undefined) => string;

/** How many lines two texts begin with in common. */
export function commonLineCount(one: readonly string[], other: readonly string[]): number {
  let count = 0;
  while (count < one.length && one[count] === other[count]) count++;
  return count;
}

/** The lines of a text. A final newline ends the last line, and starts no other. */
export function splitLines(text: string): string[] {
  const lines = text.replaceAll('\r\n', '\n').split('\n');
  if (lines.length > 1 && lines.at(-1) === '') lines.pop();
  return lines;
}
