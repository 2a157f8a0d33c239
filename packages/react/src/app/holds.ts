import type { Terminal } from '@inkpaw/terminal';

/** What components have asked of the terminal and must give back: raw mode and the title. */
export class Holds {
  readonly #terminal: Terminal;
  readonly #rawMode: (() => void)[] = [];
  readonly #titles: { readonly text: string }[] = [];
  #releaseKeys: (() => void) | undefined;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** Ink's `setRawMode`: each `true` needs its own `false`. */
  setRawMode(isEnabled: boolean): void {
    if (isEnabled) this.#rawMode.push(this.#terminal.holdInput());
    else this.#rawMode.pop()?.();
  }

  /** Reads keys where there are any to read. Pastes are bracketed, so that they set off no shortcut. */
  keys(): () => void {
    const terminal = this.#terminal;
    if (!terminal.isRawModeSupported || terminal.mode === 'piped') return () => {};
    const releases =
      terminal.mode === 'debug' ? [terminal.holdInput()] : [terminal.holdInput(), terminal.holdPaste()];
    return () => {
      for (const release of releases) release();
    };
  }

  /** Reads keys for as long as some element has a key handler. */
  setKeysWanted(isWanted: boolean): void {
    if (isWanted) this.#releaseKeys ??= this.keys();
    else {
      this.#releaseKeys?.();
      this.#releaseKeys = undefined;
    }
  }

  /** The newest title shows, and the one before returns when it is released. */
  title(text: string): () => void {
    const title = { text };
    this.#titles.push(title);
    this.#terminal.setTitle(text);
    return () => {
      this.#titles.splice(this.#titles.indexOf(title), 1);
      this.#terminal.setTitle(this.#titles.at(-1)?.text);
    };
  }
}
