import type { Clock } from '@inkpaw/input';

interface Timer {
  readonly due: number;
  readonly callback: () => void;
}

/** A clock that moves only when told to. */
export class ManualClock implements Clock {
  #now = 0;
  readonly #timers = new Set<Timer>();

  now(): number {
    return this.#now;
  }

  after(ms: number, callback: () => void): () => void {
    const timer = { due: this.#now + ms, callback };
    this.#timers.add(timer);
    return () => {
      this.#timers.delete(timer);
    };
  }

  /** Moves to the first timer due by `until` and runs it. With none, moves to `until` and returns false. */
  step(until: number): boolean {
    let next: Timer | undefined;
    for (const timer of this.#timers)
      if (timer.due <= until && timer.due < (next?.due ?? Infinity)) next = timer;
    this.#now = Math.max(this.#now, next?.due ?? until);
    if (!next) return false;
    this.#timers.delete(next);
    next.callback();
    return true;
  }
}
