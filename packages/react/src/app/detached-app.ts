import { systemClock, type Terminal } from '@inkpaw/terminal';
import { App } from './app.ts';
import { INERT_TERMINAL } from './inert-terminal.ts';

/** An app that touches no stream. Its hooks still hand out the process's own, as Ink's do. */
export function createDetachedApp(terminal: Partial<Terminal> = {}): App {
  const features = { ...INERT_TERMINAL.features, colorLevel: terminal.colorLevel ?? 0 };
  const app = new App({
    isDetached: true,
    // Merely reading `process.stdin` opens it.
    get stdin() {
      return process.stdin;
    },
    stdout: process.stdout,
    stderr: process.stderr,
    clock: { now: systemClock.now, after: () => () => {} },
    openTerminal: () => ({ ...INERT_TERMINAL, features, ...terminal }),
  });
  app.scene.focus.setEnabled(false);
  return app;
}
