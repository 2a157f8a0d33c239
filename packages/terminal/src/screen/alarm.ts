import type { Clock } from '@inkpaw/input';

/** A longer timeout fires at once. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** Calls back at a time that can be moved. It does not keep the process alive. */
export class Alarm {
  readonly #clock: Clock;
  readonly #callback: () => void;
  #time = Number.POSITIVE_INFINITY;
  #cancel: (() => void) | undefined;

  constructor(clock: Clock, callback: () => void) {
    this.#clock = clock;
    this.#callback = callback;
  }

  /** Infinity turns it off. */
  set(time: number): void {
    if (time === this.#time) return;
    this.#cancel?.();
    this.#time = time;
    if (time === Number.POSITIVE_INFINITY) return;
    const ring = (): void => {
      this.#time = Number.POSITIVE_INFINITY;
      this.#callback();
    };
    const ms = Math.max(0, Math.min(LONGEST_TIMEOUT_MS, Math.ceil(time - this.#clock.now())));
    this.#cancel = this.#clock.after(ms, ring, { keepsAlive: false });
  }
}
