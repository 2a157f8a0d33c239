import { expect, onTestFinished, test, vi } from 'vitest';
import { systemClock } from './system-clock.ts';

test('a deadline that has passed is met at once, and Node is given no delay to warn of', async () => {
  const setTimeout = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => setTimeout.mockRestore());
  await new Promise<void>((resolve) => systemClock.after(-40, resolve));
  expect(setTimeout).toHaveBeenCalledWith(expect.any(Function), 0);
});
