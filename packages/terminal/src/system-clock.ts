import type { Clock } from '@inkpaw/input';

/** Real time. A pending callback keeps the process alive, unless it says otherwise. */
export const systemClock: Clock = {
  now: () => performance.now(),
  after(ms, callback, options) {
    const timer = setTimeout(callback, ms);
    if (options?.keepsAlive === false) timer.unref();
    return () => clearTimeout(timer);
  },
};
