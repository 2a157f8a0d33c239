import type { Clock } from '@inkpaw/input';

/** Why a frame is wanted: it must be `now`, it answers `input`, only `deferred` renders wait, or something else changed. */
export type Urgency = 'now' | 'input' | 'deferred' | 'paced';

/** Deferred renders, such as a streaming reply's, get this share of the time, and at least ten frames a second. */
const DEFERRED = { share: 1 / 20, longestWaitMs: 100 };
/** How far one frame moves the estimate of their cost, so that a single slow one holds up nothing. */
const COST_WEIGHT = 1 / 8;

/** Decides when a frame is drawn: at once after a pause, and no oftener than `maxFps` in a burst. */
export class FramePacer {
  readonly #clock: Clock;
  readonly #interval: number;
  #lastFrame = -Infinity;
  #lastInputFrame = -Infinity;
  #deferredCost = 0;
  /** The last frame that answered no input. Only those hold deferred renders. */
  #lastOtherFrame = -Infinity;
  #timer: { readonly due: number; cancel(): void } | undefined;

  constructor(clock: Clock, maxFps: number) {
    this.#clock = clock;
    this.#interval = maxFps > 0 ? 1000 / maxFps : 0;
  }

  /** Whether a render that can be put off should be. */
  get isTooSoon(): boolean {
    return this.#interval > 0 && this.#deferredDue - this.#clock.now() >= 1;
  }

  /** Whether a frame may be drawn now. If not, `retry` is called when one may. */
  admit(urgency: Urgency, retry: () => void): boolean {
    const now = this.#clock.now();
    // An animation's frames must not make a key wait.
    const last = urgency === 'input' ? this.#lastInputFrame : this.#lastFrame;
    const due = urgency === 'deferred' ? this.#deferredDue : last + this.#interval;
    if (due - now >= 1 && urgency !== 'now') {
      this.#drawAt(due, retry);
      return false;
    }
    this.stop();
    this.#lastFrame = now;
    if (urgency === 'input') this.#lastInputFrame = now;
    else this.#lastOtherFrame = now;
    return true;
  }

  /** Calls back when deferred renders are due, unless a frame is drawn or already awaited before then. */
  whenDue(draw: () => void): void {
    this.#drawAt(this.#deferredDue, draw);
  }

  /** Call at the end of a frame that had deferred renders. */
  noteDeferredCost(): void {
    const cost = Math.min(this.#clock.now() - this.#lastFrame, 2 * DEFERRED.share * DEFERRED.longestWaitMs);
    this.#deferredCost += (cost - this.#deferredCost) * COST_WEIGHT;
  }

  stop(): void {
    this.#timer?.cancel();
    this.#timer = undefined;
  }

  get #deferredDue(): number {
    const affordable = Math.min(this.#deferredCost / DEFERRED.share, DEFERRED.longestWaitMs);
    return this.#lastOtherFrame + Math.max(this.#interval, affordable);
  }

  #drawAt(due: number, draw: () => void): void {
    if (this.#timer && this.#timer.due <= due) return;
    this.stop();
    this.#timer = { due, cancel: this.#clock.after(Math.max(0, Math.ceil(due - this.#clock.now())), draw) };
  }
}
