import type { Terminal } from '@inkpaw/terminal';

/** The terminal, handed to someone else. Works with `await using`. */
export interface TerminalSuspension {
  /** Takes the terminal back and draws the app again. */
  readonly resume: () => Promise<void>;
  readonly [Symbol.asyncDispose]: () => Promise<void>;
}

/** Hands the terminal to a child process, for the length of a callback or until `resume`. */
export interface SuspendTerminal {
  (callback: () => void | Promise<void>): Promise<void>;
  (): Promise<TerminalSuspension>;
}

export function createSuspendTerminal(
  terminal: Terminal,
  app: { beforeSuspend(): void; afterResume(): Promise<void> },
): SuspendTerminal {
  let isSuspended = false;

  const suspend = async (): Promise<TerminalSuspension> => {
    if (isSuspended)
      throw new Error('The terminal is already suspended. Resume it before suspending it again.');
    isSuspended = true;
    try {
      app.beforeSuspend();
      await terminal.suspend();
    } catch (error) {
      isSuspended = false;
      throw error;
    }
    let isResumed = false;
    const resume = async (): Promise<void> => {
      if (isResumed) return;
      isResumed = true;
      isSuspended = false;
      terminal.resume();
      await app.afterResume();
    };
    return { resume, [Symbol.asyncDispose]: resume };
  };

  return (async (callback?: () => void | Promise<void>) => {
    const suspension = await suspend();
    if (!callback) return suspension;
    try {
      await callback();
    } finally {
      await suspension.resume();
    }
    return undefined;
  }) as SuspendTerminal;
}
