import type { InputEvent } from '@inkpaw/input';
import type { Frame, StreamName } from '../types.ts';
import { Alarm } from './alarm.ts';
import { AppendOnlyScreen } from './append-only-screen.ts';
import { frameText } from './frame-memory.ts';
import { plainLine } from './printed-text.ts';
import type { OpenScreen, ScreenParts } from './screen.ts';

/** An animation prints no more often than this. */
const FRAME_MS = 1000;

/** For `TERM=dumb`, which would print any escape as text. A frame that has changed is added as plain lines. */
export class DumbScreen extends AppendOnlyScreen implements OpenScreen {
  readonly originRow = undefined;
  readonly #parts: ScreenParts;
  readonly #alarm: Alarm;
  #wanted = '';
  #printed = '';
  #nextFrameAt = Number.NEGATIVE_INFINITY;

  constructor(parts: ScreenParts) {
    super();
    this.#parts = parts;
    this.#alarm = new Alarm(parts.clock, () => this.#printFrame());
  }

  override admit(events: InputEvent[], deliver: (events: InputEvent[]) => void): void {
    // The answer to a key is shown at once.
    this.#nextFrameAt = Number.NEGATIVE_INFINITY;
    deliver(events);
  }

  present({ buffer }: Frame): number {
    this.#wanted = buffer.height > 0 ? `${frameText(buffer)}\n` : '';
    if (this.#parts.clock.now() >= this.#nextFrameAt) return this.#printFrame();
    this.#alarm.set(this.#nextFrameAt);
    return 0;
  }

  presentText(): void {
    throw new Error('A terminal in inline mode takes frames as cells, through present.');
  }

  printStatic(text: string): void {
    this.print(text.split('\n').map(plainLine).join('\n'), 'stdout');
  }

  print(text: string, to: StreamName): void {
    this.#parts.outputs[to].write(text);
  }

  override leave(): void {
    this.#printFrame();
  }

  close(restoreModes: () => void): void {
    this.#printFrame();
    restoreModes();
  }

  #printFrame(): number {
    const text = this.#wanted === this.#printed ? '' : this.#wanted;
    this.#printed = this.#wanted;
    this.#alarm.set(Number.POSITIVE_INFINITY);
    if (!text) return 0;
    this.#nextFrameAt = this.#parts.clock.now() + FRAME_MS;
    this.print(text, 'stdout');
    return text.length;
  }
}
