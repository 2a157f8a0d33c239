import type { Terminal } from '@inkpaw/terminal';

/** The window titles that components have asked for. */
export class Titles {
  readonly #terminal: Terminal;
  readonly #titles: { readonly text: string }[] = [];

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** The newest title shows, and the one before returns when it is released. */
  push(text: string): () => void {
    const title = { text };
    this.#titles.push(title);
    this.#terminal.setTitle(text);
    return () => {
      this.#titles.splice(this.#titles.indexOf(title), 1);
      this.#terminal.setTitle(this.#titles.at(-1)?.text);
    };
  }
}
