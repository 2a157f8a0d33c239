import type { Capabilities } from '../capabilities.ts';
import { HIDE_CURSOR, SHOW_CURSOR } from '../modes/sequences.ts';
import type { StreamName } from '../types.ts';
import { AppendOnlyScreen } from './append-only-screen.ts';
import type { OpenScreen, Outputs, ScreenParts } from './screen.ts';

/** Frames as plain strings, write for write as Ink's: all of them in debug mode, and the last when piped. */
export class TextScreen extends AppendOnlyScreen implements OpenScreen {
  readonly originRow: number | undefined;
  readonly #can: Capabilities;
  readonly #outputs: Outputs;
  readonly #isDebug: boolean;
  /** In debug mode all static output so far, and when piped what is not yet written. */
  #staticText = '';
  #frame = '';
  #isCursorHidden = false;

  constructor({ can, outputs }: ScreenParts) {
    super();
    this.#can = can;
    this.#outputs = outputs;
    this.#isDebug = can.mode === 'debug';
    this.originRow = this.#isDebug ? 0 : undefined;
  }

  present(): number {
    throw new Error(`A terminal in ${this.#can.mode} mode takes frames as text, through presentText.`);
  }

  presentText(text: string): void {
    this.#frame = text;
    this.#hideCursor(this.#can.hasAlternateScreen);
    if (this.#isDebug) this.#outputs.stdout.write(this.#staticText + text);
    else if (this.#staticText) {
      this.#outputs.stdout.write(this.#staticText);
      this.#staticText = '';
    }
  }

  printStatic(text: string): void {
    this.#staticText += text;
  }

  print(text: string, to: StreamName): void {
    const { stdout, stderr } = this.#outputs;
    if (!this.#isDebug) this.#outputs[to].write(text);
    else if (to === 'stdout') stdout.write(text + this.#staticText + this.#frame);
    else {
      stderr.write(text);
      stdout.write(this.#staticText + this.#frame);
    }
  }

  override leave(): void {
    this.#hideCursor(false);
  }

  close(restoreModes: () => void): void {
    const { stdout } = this.#outputs;
    this.#hideCursor(false);
    restoreModes();
    if (!this.#isDebug) stdout.write(`${this.#staticText}${this.#frame}\n`);
    else if (!this.#can.isInteractive) stdout.write('\n');
    // Ink ends with an empty write, which ink-testing-library records as a frame.
    stdout.write('');
  }

  #hideCursor(isHidden: boolean): void {
    if (isHidden === this.#isCursorHidden) return;
    this.#isCursorHidden = isHidden;
    this.#outputs.stdout.write(isHidden ? HIDE_CURSOR : SHOW_CURSOR);
  }
}
