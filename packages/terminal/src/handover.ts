import type { TerminalInput } from './input/terminal-input.ts';
import type { ImageStore } from './modes/image-store.ts';
import type { ModeKeeper } from './modes/mode-keeper.ts';
import type { OpenScreen } from './screen/screen.ts';

/** All that must be put back when the app gives up the terminal. */
export interface HandoverParts {
  readonly screen: OpenScreen;
  readonly images: ImageStore;
  readonly modes: ModeKeeper;
  readonly input: TerminalInput;
  readonly hasJobControl: boolean;
  flush(): Promise<void>;
  /** The app has the terminal again. */
  onReturn(): void;
}

/** Gives the terminal to a child, to the shell for a while, or back for good, with each step in its order. */
export class Handover {
  readonly #parts: HandoverParts;
  /** How many of a suspension and a stop are in force. */
  #absences = 0;
  #isSuspended = false;
  #isClosed = false;

  constructor(parts: HandoverParts) {
    this.#parts = parts;
  }

  get isAway(): boolean {
    return this.#absences > 0;
  }

  async suspend(): Promise<void> {
    if (this.#isSuspended) throw new Error('The terminal is already suspended. Resume it first.');
    this.#isSuspended = true;
    try {
      this.leave();
      await Promise.all([this.#parts.input.drained(), this.#parts.flush()]);
    } catch (error) {
      this.resume();
      throw error;
    }
    // Node stops reading its stdin a tick later, and until then would take the child's keys.
    await new Promise((resolve) => process.nextTick(resolve));
  }

  resume(): void {
    if (!this.#isSuspended) return;
    this.#isSuspended = false;
    this.comeBack();
  }

  leave(): void {
    if (this.#absences++ > 0 || this.#isClosed) return;
    this.#parts.screen.leave();
    this.#restoreModes();
  }

  /** The app has the terminal again even if this throws. */
  comeBack(): void {
    if (--this.#absences > 0 || this.#isClosed) return;
    const { screen, images, modes, hasJobControl, onReturn } = this.#parts;
    // Only the foreground job hears of a resize, so make Node read the size again. A real signal would
    // arrive after the first frame.
    if (hasJobControl) process.emit('SIGWINCH', 'SIGWINCH');
    try {
      modes.setActive(true);
    } catch (error) {
      // Raw mode was refused. Without a second try the app would never hear another key.
      modes.setActive(true);
      throw error;
    } finally {
      images.comeBack();
      screen.comeBack();
      onReturn();
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#parts.screen.close(() => this.#restoreModes());
  }

  #restoreModes(): void {
    const { images, modes, input } = this.#parts;
    images.leave(this.#isClosed);
    modes.setActive(false);
    input.drainOwnTerminal();
  }
}
