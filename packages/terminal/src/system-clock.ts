import type { Clock } from '@inkpaw/input';

/** Real time. A pending callback keeps the process alive, unless it says otherwise. */
export const systemClock: Clock = {
  now: () => performance.now(),
  after(ms, callback, options) {
    // A deadline may have passed already, and Node prints a warning for a negative delay.
    const timer = setTimeout(callback, Math.max(0, ms));
    if (options?.keepsAlive === false) timer.unref();
    return () => clearTimeout(timer);
  },
};
