import { commonLineCount, type HighlightedLines, type Span } from './span.ts';
import { type TokenizedLine, tokenize } from './tokenize.ts';

/** Lines highlighted beyond the one asked for. Grammars look ahead too, as for the end of a JSX tag. */
const LINES_AHEAD = 64;
/** How far back a known restart is worth going. */
const LINES_BACK = 256;

/**
 * Highlights only the lines that are asked for. A line's colours depend on what came before, such as an open
 * comment, so work begins at a restart: an earlier line known to be outside every token. After a jump far
 * into a file none is near, and one is guessed, as editors do: a line at the margin after a blank one.
 */
export class SyntaxLines implements HighlightedLines {
  readonly lines: readonly string[];
  readonly #grammar: string | undefined;
  readonly #known: (TokenizedLine | undefined)[];

  /** Without a grammar the lines are plain. */
  constructor(lines: readonly string[], grammar?: string, known: (TokenizedLine | undefined)[] = []) {
    this.lines = lines;
    this.#grammar = grammar;
    this.#known = known;
  }

  withLines(lines: readonly string[]): SyntaxLines {
    return new SyntaxLines(lines, this.#grammar, this.#known.slice(0, commonLineCount(this.lines, lines)));
  }

  spansAt(index: number): readonly Span[] {
    if (!this.#grammar)
      this.#known[index] ??= { spans: [{ text: this.lines[index] ?? '' }], isRestart: true };
    else if (!this.#known[index]) {
      const start = this.#restartBefore(index);
      const tokenized = tokenize(this.lines.slice(start, index + LINES_AHEAD), this.#grammar);
      for (const [offset, line] of tokenized.entries()) this.#known[start + offset] ??= line;
    }
    return this.#known[index]?.spans ?? [];
  }

  #restartBefore(index: number): number {
    const earliest = Math.max(0, index - LINES_BACK);
    let guess = earliest;
    for (let line = index - 1; line > earliest; line--) {
      if (this.#known[line]?.isRestart) return line;
      if (this.lines[line - 1]?.trim() === '' && /^\S/.test(this.lines[line] ?? '')) guess = line;
    }
    if (this.#known[index - 1]) {
      // Inside a very long comment or string, whose start is known.
      return Math.max(
        0,
        this.#known.findLastIndex((line, at) => at < index && line?.isRestart),
      );
    }
    return earliest === 0 ? 0 : guess;
  }
}
