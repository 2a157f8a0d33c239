import type { Clock } from '@inkpaw/input';

/** Decides when a frame is drawn: at once after a pause, and no oftener than `maxFps` in a burst. */
export class FramePacer {
  isPending = false;
  readonly #clock: Clock;
  readonly #interval: number;
  readonly #draw: () => void;
  #lastFrame = -Infinity;
  #lastInputFrame = -Infinity;
  #cancelTimer: (() => void) | undefined;

  constructor(clock: Clock, maxFps: number, draw: () => void) {
    this.#clock = clock;
    this.#interval = maxFps > 0 ? 1000 / maxFps : 0;
    this.#draw = draw;
  }

  /** Draws the pending frame if it is due, and otherwise sets a timer for it. */
  drawWhenDue(isAfterInput: boolean): void {
    if (!this.isPending) return;
    const now = this.#clock.now();
    // An animation's frames must not make a key wait.
    const wait = (isAfterInput ? this.#lastInputFrame : this.#lastFrame) + this.#interval - now;
    if (wait >= 1) {
      this.#cancelTimer ??= this.#clock.after(Math.ceil(wait), () => this.flush());
      return;
    }
    if (isAfterInput) this.#lastInputFrame = now;
    this.flush();
  }

  /** Draws the pending frame now. */
  flush(): void {
    this.stop();
    if (!this.isPending) return;
    this.isPending = false;
    this.#lastFrame = this.#clock.now();
    this.#draw();
  }

  stop(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }
}
