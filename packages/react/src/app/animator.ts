import type { Clock } from '@inkpaw/input';

interface Animation {
  readonly start: number;
  readonly interval: number;
  readonly tick: (elapsed: number) => void;
  due: number;
}

/** The longest delay that a timer can hold. */
const LONGEST_WAIT = 2 ** 31 - 1;

/** Runs all of an app's animations off one timer, so that they share their renders. */
export class Animator {
  readonly #clock: Clock;
  readonly #shortestWait: number;
  readonly #animations = new Set<Animation>();
  #cancel: (() => void) | undefined;

  /** Ticks that no frame could show are skipped, so `maxFps` bounds their rate. */
  constructor(clock: Clock, maxFps: number) {
    this.#clock = clock;
    this.#shortestWait = maxFps > 0 ? 1000 / maxFps : 0;
  }

  run(interval: number, tick: Animation['tick']): () => void {
    const start = this.#clock.now();
    const animation = { start, interval, tick, due: start + interval };
    this.#animations.add(animation);
    this.#schedule(0);
    return () => {
      this.#animations.delete(animation);
      if (this.#animations.size === 0) this.#schedule(0);
    };
  }

  #schedule(shortest: number): void {
    this.#cancel?.();
    this.#cancel = undefined;
    if (this.#animations.size === 0) return;
    let due = Infinity;
    for (const animation of this.#animations) due = Math.min(due, animation.due);
    const wait = Math.ceil(Math.max(shortest, due - this.#clock.now()));
    this.#cancel = this.#clock.after(Math.min(LONGEST_WAIT, wait), () => this.#tick());
  }

  #tick(): void {
    const now = this.#clock.now();
    for (const animation of this.#animations) {
      if (animation.due > now) continue;
      const elapsed = now - animation.start;
      animation.due = animation.start + (Math.floor(elapsed / animation.interval) + 1) * animation.interval;
      animation.tick(elapsed);
    }
    this.#schedule(this.#shortestWait);
  }
}
