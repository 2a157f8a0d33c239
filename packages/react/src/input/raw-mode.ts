import type { Terminal } from '@inkpaw/terminal';

/** Keeps the terminal in raw mode for as long as anything wants keys. */
export class RawMode {
  readonly #terminal: Terminal;
  readonly #releases: (() => void)[] = [];
  #releaseKeys: (() => void) | undefined;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** Ink's `setRawMode`: each `true` needs its own `false`. */
  set(isEnabled: boolean): void {
    if (isEnabled) this.#releases.push(this.#terminal.holdInput());
    else this.#releases.pop()?.();
  }

  /** Reads keys where there are any to read. Pastes are bracketed, so that they set off no shortcut. */
  readKeys(): () => void {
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
    if (isWanted) this.#releaseKeys ??= this.readKeys();
    else {
      this.#releaseKeys?.();
      this.#releaseKeys = undefined;
    }
  }
}
