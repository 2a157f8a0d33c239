import { AnsiLines } from './ansi-lines.ts';
import { findGrammar } from './grammars.ts';
import { type Highlight, type HighlightedLines, splitLines } from './span.ts';
import { SyntaxLines } from './syntax-lines.ts';

/** Highlighters throw on a language that they do not know, which is no reason to end an app. */
function attempt(highlight: Highlight, code: string, language: string | undefined): string {
  try {
    const colored = highlight(code, language);
    return typeof colored === 'string' ? colored : code;
  } catch {
    return code;
  }
}

/** Code as highlighted lines. `previous` is an earlier result for the same language and highlighter. */
export function highlightCode(
  code: string,
  language: string | undefined,
  highlight: Highlight | undefined,
  previous?: HighlightedLines,
): HighlightedLines {
  const lines = splitLines(highlight ? attempt(highlight, code, language) : code);
  if (previous) return previous.withLines(lines);
  return highlight ? new AnsiLines(lines) : new SyntaxLines(lines, findGrammar(language));
}
