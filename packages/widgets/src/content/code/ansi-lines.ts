import { wrapText } from 'inkpaw';
import { commonLineCount, type HighlightedLines, type Span } from './span.ts';

const ESCAPES = /((?:\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\))+)/g;

interface ParsedLine {
  readonly spans: readonly Span[];
  /** The escapes of the colours that are still open at its end. */
  readonly open: string;
}

function parseLine(line: string): ParsedLine {
  const parts = ['', ...line.split(ESCAPES)];
  const spans: Span[] = [];
  for (let at = 0; at < parts.length; at += 2) spans.push({ escapes: parts[at], text: parts[at + 1] ?? '' });
  // `wrapText` starts each line with the colours that are open there.
  const next = wrapText(`${spans.map(({ escapes }) => escapes).join('')}.\n.`, 1)[1] ?? '';
  return { spans, open: next.match(/^(?:\x1b\[[\d;:]*m)+/)?.[0] ?? '' };
}

/** What an app's own highlighter returned, as lines that each carry their own colours. */
export class AnsiLines implements HighlightedLines {
  readonly lines: readonly string[];
  readonly #colored: readonly string[];
  readonly #parsed: ParsedLine[];

  constructor(colored: readonly string[], previous?: AnsiLines) {
    const kept = previous ? commonLineCount(previous.#colored, colored) : 0;
    this.#colored = colored;
    this.#parsed = previous ? previous.#parsed.slice(0, kept) : [];
    this.lines = colored.map((line, at) => (at < kept && previous?.lines[at]) || line.replace(ESCAPES, ''));
  }

  withLines(colored: readonly string[]): AnsiLines {
    return new AnsiLines(colored, this);
  }

  spansAt(index: number): readonly Span[] {
    for (let at = this.#parsed.length; at <= index; at++) {
      this.#parsed.push(parseLine((this.#parsed.at(-1)?.open ?? '') + (this.#colored[at] ?? '')));
    }
    return this.#parsed[index]?.spans ?? [];
  }
}
