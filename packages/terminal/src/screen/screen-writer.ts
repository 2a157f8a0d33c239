import { BEGIN_FRAME, END_FRAME, HIDE_CURSOR, SHOW_CURSOR } from '../modes/sequences.ts';
import { isStandardStream } from '../streams/stream-traits.ts';
import type { StreamName } from '../types.ts';
import { Backlog } from './backlog.ts';
import { OpenStyles } from './open-styles.ts';
import { withCarriageReturns } from './printed-text.ts';
import type { ScreenParts } from './screen.ts';

/** Writes the app's bytes and printed text to one terminal, so that neither is drawn in the other's style. */
export class ScreenWriter {
  /** Text that waits until the shell's screen is there to be written on. */
  readonly backlog = new Backlog();
  readonly #parts: Pick<ScreenParts, 'can' | 'outputs'>;
  readonly #styles = new OpenStyles();
  /** The app's bytes have ended the styles that printed text left open. */
  #areStylesClosed = false;
  #isCursorShown = true;
  #bytes = '';

  constructor(parts: Pick<ScreenParts, 'can' | 'outputs'>) {
    this.#parts = parts;
  }

  /** Whether what is printed to a stream is certain to appear among the frames. */
  sharesWindow(to: StreamName): boolean {
    const { stdout, stderr } = this.#parts.outputs;
    return (
      to === 'stdout' ||
      stdout.stream === stderr.stream ||
      [stdout.stream, stderr.stream].every(isStandardStream)
    );
  }

  /** Adds bytes of the app's own to the next write. */
  add(bytes: string): void {
    if (!bytes) return;
    if (!this.#areStylesClosed) this.#bytes += this.#styles.closing;
    this.#areStylesClosed = true;
    this.#bytes += bytes;
  }

  /** Gets ready for text that is about to be printed, by the app or by other code. */
  expect(text: string): void {
    if (this.#areStylesClosed) this.#bytes += this.#styles.opening;
    this.#areStylesClosed = false;
    this.#styles.add(text);
  }

  print(text: string, to: StreamName): void {
    const { stderr } = this.#parts.outputs;
    if (this.sharesWindow(to)) this.expect(text);
    if (to === 'stdout') this.#bytes += withCarriageReturns(text);
    else {
      this.flush();
      stderr.write(stderr.stream.isTTY ? withCarriageReturns(text) : text);
    }
  }

  showCursor(isShown: boolean): void {
    if (isShown === this.#isCursorShown || !this.#parts.can.hasModes) return;
    this.#isCursorShown = isShown;
    this.#bytes += isShown ? SHOW_CURSOR : HIDE_CURSOR;
  }

  /** Writes what has been added, and returns its length. A frame is a synchronized update. */
  flush(isFrame = false): number {
    const { can, outputs } = this.#parts;
    if (!this.#bytes) return 0;
    const bytes = isFrame && can.hasModes ? BEGIN_FRAME + this.#bytes + END_FRAME : this.#bytes;
    this.#bytes = '';
    outputs.stdout.write(bytes);
    return bytes.length;
  }

  /** Writes what has been added, and leaves the cursor visible for whoever comes next. */
  handBack(): void {
    this.showCursor(true);
    this.flush();
  }

  /** Writes a question, if there is one, and says whether there was. */
  ask(question: string): boolean {
    if (question) this.#parts.outputs.stdout.write(question);
    return question !== '';
  }
}
