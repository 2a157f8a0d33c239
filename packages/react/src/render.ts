import { openLogFile, openTerminal, shared, systemClock } from '@inkpaw/terminal';
import type { ReactNode } from 'react';
import { App, type AppOptions } from './app/app.ts';
import { captureLogs } from './app/capture-logs.ts';
import { checkOptions, type RenderOptions } from './app/options.ts';
import { connectDevTools } from './renderer/devtools.ts';

/** A running app. */
export interface Instance {
  /** Replaces the root node, or gives it new props. */
  rerender: (node: ReactNode) => void;
  /** Ends the app, leaving its last frame. As in Ink, the argument is ignored. */
  unmount: (error?: Error | number | null) => void;
  /** Settles with what `exit` was given, once the terminal is back as it was found. */
  waitUntilExit: () => Promise<unknown>;
  /** Resolves when what has been rendered so far is written. */
  waitUntilRenderFlush: () => Promise<void>;
  /** Ends the app, so that its stream is free for another. */
  cleanup: () => void;
  /** Erases the frame. */
  clear: () => void;
}

const instances = shared('instances', () => new WeakMap<NodeJS.WritableStream, Instance>());

/** Apps whose end is awaited. With nothing left to do they must end, or the await would never return. */
const awaited = shared('awaited', () => {
  const apps = new Set<App>();
  process.on('beforeExit', () => {
    for (const app of apps) app.exit();
  });
  return apps;
});

/** How `render` makes an app. Development tools put their own in its place. */
export const appFactory = { create: (options: AppOptions): App => new App(options) };

const isStream = (value: object): value is NodeJS.WritableStream => 'write' in value;

/** Shows a React tree in the terminal. A second call on the same stream updates the app that is there. */
export function render(
  node: ReactNode,
  optionsOrStdout: NodeJS.WritableStream | RenderOptions = {},
): Instance {
  const options = isStream(optionsOrStdout) ? { stdout: optionsOrStdout } : optionsOrStdout;
  const instance = instances.get(options.stdout ?? process.stdout) ?? start(options);
  instance.rerender(node);
  return instance;
}

function start(given: RenderOptions): Instance {
  checkOptions(given);
  connectDevTools();
  const { stdin = process.stdin, stdout = process.stdout, stderr = process.stderr } = given;
  const { isScreenReaderEnabled = process.env.INK_SCREEN_READER === 'true' } = given;
  const options = { ...given, stdin, stdout, stderr, isScreenReaderEnabled, clock: systemClock };
  const logFile = given.logFile === undefined ? undefined : openLogFile(given.logFile);
  const app = appFactory.create({ ...options, openTerminal: (listener) => openTerminal(options, listener) });
  captureLogs(app, logFile);
  const instance: Instance = {
    rerender: (node) => app.render(node),
    unmount: () => app.exit(),
    waitUntilExit: () => {
      if (!app.hasExited) awaited.add(app);
      return app.lifetime.outcome();
    },
    waitUntilRenderFlush: () => app.waitUntilRenderFlush(),
    cleanup: () => app.exit(),
    clear: () => {
      app.frames.run('now');
      app.terminal.clear();
    },
  };
  instances.set(stdout, instance);
  app.lifetime.atEnd(() => {
    instances.delete(stdout);
    awaited.delete(app);
  });
  return instance;
}
