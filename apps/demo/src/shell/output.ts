const MOST_LINES = 2000;
const MOST_CHARACTERS = 200_000;
const LONGEST_LINE = 2000;
const CURSOR_TO_FIRST_COLUMN = /\x1b\[[01]?G/g;
const CUT_ESCAPE = /\x1b(\[[01]?)?$/;
const BACKSPACED = /[^\x08]?\x08/gu;

/** The end of what a command has printed. */
export interface Excerpt {
  readonly lines: readonly string[];
  /** How many lines came before them. */
  readonly skipped: number;
  /** How many bytes were left out for not being text. */
  readonly binaryBytes: number;
}

/** What is left of a line that was redrawn after carriage returns, as progress bars are. */
function lastDrawn(line: string): string {
  const drafts = line.replace(CURSOR_TO_FIRST_COLUMN, '\r').split('\r');
  const last = (drafts.findLast(Boolean) ?? '').replace(BACKSPACED, '');
  const cut =
    last.length > LONGEST_LINE ? `${last.slice(0, LONGEST_LINE).replace(/[\ud800-\udbff]$/, '')}…` : last;
  // What follows may be the line feed of a CR LF, or the next draft.
  return drafts.length > 1 && drafts.at(-1) === '' ? `${cut}\r` : cut;
}

/** A command's output as lines, in bounded memory however much there is. `Text` deals with the escapes. */
export class Output {
  readonly #decoder = new TextDecoder();
  #lines: string[] = [];
  #unfinished = '';
  #cutEscape = '';
  #lineCount = 0;
  #binaryBytes = 0;

  /** Takes the next bytes, which may end anywhere. From a zero byte on, the output counts as binary. */
  write(bytes: Uint8Array): void {
    if (this.#binaryBytes > 0 || bytes.includes(0)) {
      this.#binaryBytes += bytes.length;
      return;
    }
    const text = this.#unfinished + this.#cutEscape + this.#decoder.decode(bytes, { stream: true });
    this.#cutEscape = CUT_ESCAPE.exec(text)?.[0] ?? '';
    const lines = text.slice(0, text.length - this.#cutEscape.length).split('\n');
    this.#unfinished = lastDrawn(lines.pop() ?? '');
    this.#lineCount += lines.length;
    this.#lines = this.#lines.concat(lines.slice(-MOST_LINES).map(lastDrawn)).slice(-MOST_LINES);
  }

  /** The last `count` lines at most, or fewer if they are very long. */
  tail(count = MOST_LINES): Excerpt {
    const unfinished = this.#unfinished ? [this.#unfinished] : [];
    const lines = [...this.#lines.slice(-count), ...unfinished].slice(-count);
    let characters = 0;
    const first =
      1 +
      lines.findLastIndex((line) => {
        characters += line.length;
        return characters > MOST_CHARACTERS;
      });
    const kept = lines.slice(first).map((line) => line.replace(/\r$/, ''));
    return {
      lines: kept,
      skipped: this.#lineCount + unfinished.length - kept.length,
      binaryBytes: this.#binaryBytes,
    };
  }
}
