import type { Clock } from '@inkpaw/input';

/** Why a frame is wanted: it must be `now`, it answers `input`, or something else changed. */
export type Urgency = 'now' | 'input' | 'paced';

/** Decides when a frame is drawn: at once after a pause, and no oftener than `maxFps` in a burst. */
export class FramePacer {
  readonly #clock: Clock;
  readonly #interval: number;
  #lastFrame = -Infinity;
  #lastInputFrame = -Infinity;
  #cancelTimer: (() => void) | undefined;

  constructor(clock: Clock, maxFps: number) {
    this.#clock = clock;
    this.#interval = maxFps > 0 ? 1000 / maxFps : 0;
  }

  /** Whether a paced frame would have to wait. */
  get isTooSoon(): boolean {
    return this.#waitAfter(this.#lastFrame) >= 1;
  }

  /** Whether a frame may be drawn now. If not, `retry` is called when one may. */
  admit(urgency: Urgency, retry: () => void): boolean {
    // An animation's frames must not make a key wait.
    const wait = this.#waitAfter(urgency === 'input' ? this.#lastInputFrame : this.#lastFrame);
    if (wait >= 1 && urgency !== 'now') {
      this.#drawIn(wait, retry);
      return false;
    }
    this.stop();
    this.#lastFrame = this.#clock.now();
    if (urgency === 'input') this.#lastInputFrame = this.#lastFrame;
    return true;
  }

  /** Calls back when a paced frame may be drawn, unless a frame is drawn or already awaited before then. */
  whenDue(draw: () => void): void {
    this.#drawIn(this.#waitAfter(this.#lastFrame), draw);
  }

  stop(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }

  #waitAfter(frame: number): number {
    return frame + this.#interval - this.#clock.now();
  }

  #drawIn(wait: number, draw: () => void): void {
    this.#cancelTimer ??= this.#clock.after(Math.max(0, Math.ceil(wait)), draw);
  }
}
