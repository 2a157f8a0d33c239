import { install } from '@sinonjs/fake-timers';
import type { TestApp } from 'inkpaw/testing';

const NOW = Date.UTC(2025, 0, 1, 12);
const STEP_MS = 10;

/** `Date` and `setInterval`, standing still. `setTimeout` stays real, so that a story can wait for data. */
export class FrozenTime {
  readonly #clock = install({
    now: NOW,
    toFake: ['Date', 'setInterval', 'clearInterval'],
    shouldClearNativeTimers: true,
  });

  /** The same driver, whose `advanceTime` moves this time along with the app's animations. */
  drive(app: TestApp): TestApp {
    const advanceTime = async (ms: number): Promise<void> => {
      let left = ms;
      do {
        // Renders come between the ticks of an interval, as they do in real time.
        const step = this.#clock.countTimers() > 0 && Number.isFinite(left) ? Math.min(left, STEP_MS) : left;
        await app.advanceTime(step);
        this.#clock.tick(step);
        await app.advanceTime(0);
        left -= step;
      } while (left > 0);
    };
    return Object.assign(Object.create(app), { advanceTime });
  }

  thaw(): void {
    this.#clock.uninstall();
  }
}
