import { screenText } from './cell.ts';
import { screenError } from './locate.ts';
import { pause, realNow } from './real-time.ts';
import type { Session } from './session.ts';

const POLL_MS = 10;

/** Checks a condition after each pause until it holds, or fails with the screen. */
export async function waitFor(
  session: Session,
  condition: string | RegExp | (() => unknown),
  timeout: number,
): Promise<void> {
  const holds = async (): Promise<boolean> => {
    if (typeof condition === 'function') {
      // A function that only asserts returns nothing, and fails by throwing.
      const result = await condition();
      return result === undefined || Boolean(result);
    }
    const text = screenText(session.screen);
    return typeof condition === 'string' ? text.includes(condition) : text.search(condition) >= 0;
  };
  const deadline = realNow() + timeout;
  for (;;) {
    await session.settle();
    let reason = '';
    try {
      if (await holds()) return;
    } catch (error) {
      reason = `\n${error instanceof Error ? error.message : String(error)}`;
    }
    if (realNow() >= deadline) {
      const name = typeof condition === 'string' ? JSON.stringify(condition) : String(condition);
      throw screenError(`Waited ${timeout} ms for ${name}.${reason}`, session.screen);
    }
    await pause(POLL_MS);
  }
}
