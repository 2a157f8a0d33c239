import { onExit } from 'signal-exit';
import { shared } from '../shared.ts';

interface Guards {
  readonly pending: Set<() => void>;
  isExiting: boolean;
  unhook: (() => void) | undefined;
}

/**
 * Calls `restore` if the process ends before the returned function is called: on `process.exit`, an
 * uncaught error (before Node prints it), or a fatal signal that the app does not handle. The exit status
 * is kept. A guard that is added by another guard runs too.
 */
export function guardExit(restore: () => void): () => void {
  const guards = shared<Guards>('exit-guards', () => ({
    pending: new Set(),
    isExiting: false,
    unhook: undefined,
  }));
  const guard = (): void => restore();
  guards.pending.add(guard);
  guards.unhook ??= hookExit(() => runGuards(guards));
  return () => {
    guards.pending.delete(guard);
    // Unhooking while signal-exit walks its handlers would make it skip another library's.
    if (guards.pending.size > 0 || guards.isExiting) return;
    guards.unhook?.();
    guards.unhook = undefined;
  };
}

function hookExit(run: () => void): () => void {
  const unhook = onExit(run);
  if (!process.versions.bun) return unhook;
  // signal-exit wraps `process.emit`, which Bun goes around when it ends by itself or on an error.
  process.on('exit', run);
  return () => {
    unhook();
    process.off('exit', run);
  };
}

function runGuards(guards: Guards): void {
  guards.isExiting = true;
  const errors: unknown[] = [];
  for (const guard of guards.pending) {
    try {
      guard();
    } catch (error) {
      errors.push(error);
    }
  }
  // Throwing would change the exit status, and printing sooner could land on an alternate screen.
  for (const error of errors) console.error(error);
}
