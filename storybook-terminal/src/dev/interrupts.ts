import { setImmediate } from 'node:timers/promises';

/**
 * Ctrl+C outside raw mode signals both the supervisor and the app, while `kill` signals only the supervisor.
 * Returns what to call when the supervisor is interrupted, so that the app is too, once in either case.
 */
export function relayInterrupts(): () => Promise<void> {
  const { emit } = process;
  /** How many more interrupts the app has had than the supervisor. */
  let lead = 0;
  // A listener would keep the signal from ending the process.
  process.emit = ((...args: unknown[]) => {
    if (args[0] === 'SIGINT') lead++;
    return Reflect.apply(emit, process, args);
  }) as typeof emit;
  return async () => {
    // A signal that came with the supervisor's word may be emitted only in the next turn of the event loop.
    await setImmediate();
    await setImmediate();
    if (--lead < 0) process.kill(process.pid, 'SIGINT');
  };
}
