import { fstatSync, statSync } from 'node:fs';
import { descriptorOf, type InputStream, type OutputStream } from '../streams/stream-traits.ts';

/**
 * How long after its first question a terminal is taken to be silent. Until then it cannot be told from a slow
 * one, so an app that ends sooner waits out the rest. Nearly every link is faster than the first limit, and
 * a silent terminal is nearly always a script on the same machine.
 */
export function firstAnswerMs(stdin: InputStream, stdout: OutputStream): number {
  return Object.is(stdin, stdout) || isSshTerminal(stdin) ? 3000 : 600;
}

/** The variable alone says nothing, since a script's terminal inherits it too. */
function isSshTerminal(stdin: InputStream): boolean {
  const [path, descriptor] = [process.env.SSH_TTY, descriptorOf(stdin)];
  if (!path || descriptor === undefined) return false;
  try {
    return statSync(path).rdev === fstatSync(descriptor).rdev;
  } catch {
    // The session that set the variable has ended.
    return false;
  }
}
