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
    return this.#lastFrame + this.#interval - this.#clock.now() >= 1;
  }

  /** Whether a frame may be drawn now. If not, `retry` is called when one may. */
  admit(urgency: Urgency, retry: () => void): boolean {
    const now = this.#clock.now();
    // An animation's frames must not make a key wait.
    const wait = (urgency === 'input' ? this.#lastInputFrame : this.#lastFrame) + this.#interval - now;
    if (wait >= 1 && urgency !== 'now') {
      this.#cancelTimer ??= this.#clock.after(Math.ceil(wait), retry);
      return false;
    }
    this.stop();
    if (urgency === 'input') this.#lastInputFrame = now;
    this.#lastFrame = now;
    return true;
  }

  /** Calls back when a paced frame may be drawn, unless a frame is drawn or already awaited before then. */
  whenDue(draw: () => void): void {
    const wait = this.#lastFrame + this.#interval - this.#clock.now();
    this.#cancelTimer ??= this.#clock.after(Math.max(0, Math.ceil(wait)), draw);
  }

  stop(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }
}
