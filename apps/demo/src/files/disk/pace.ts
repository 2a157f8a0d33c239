import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 12;

/** Cuts long work into slices, between which keys and the mouse are heard. */
export class Pace {
  #startedAt = performance.now();

  get isDue(): boolean {
    return performance.now() - this.#startedAt > SLICE_MS;
  }

  async rest(): Promise<void> {
    await setImmediate();
    this.#startedAt = performance.now();
  }
}
