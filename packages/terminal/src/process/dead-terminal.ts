import { closeSync, openSync } from 'node:fs';
import { isatty } from 'node:tty';

const STANDARD_DESCRIPTORS = [0, 1, 2];

/**
 * Node resets its terminal as it exits, and aborts if that terminal has been closed. It skips a
 * descriptor that now refers to something else, so the dead ones are pointed at /dev/null.
 */
function letGo(descriptor: number): void {
  if (isatty(descriptor)) return;
  closeSync(descriptor);
  openSync('/dev/null', 'r+');
}

/** Notes the process's terminal. Call the result when done with it, in case it has been closed since. */
export function guardAgainstDeadTerminal(): () => void {
  const descriptors = STANDARD_DESCRIPTORS.filter((descriptor) => isatty(descriptor));
  return () => {
    for (const descriptor of descriptors) letGo(descriptor);
  };
}
