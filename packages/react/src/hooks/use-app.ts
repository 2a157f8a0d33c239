import type { SuspendTerminal } from '../app/suspension.ts';
import { perApp } from './use-per-app.ts';

/** What `useApp` returns. */
export interface AppProps {
  /** Unmounts the app. An `Error` rejects `waitUntilExit()`, and any other value resolves it. */
  readonly exit: (errorOrResult?: Error | unknown) => void;
  /** Resolves when what has been rendered so far is written. */
  readonly waitUntilRenderFlush: () => Promise<void>;
  /** Hands the terminal to a child process such as an editor, and draws the app again afterwards. */
  readonly suspendTerminal: SuspendTerminal;
}

/** The app's lifecycle: exiting, flushing and suspending. */
export const useApp: () => AppProps = perApp((app) => ({
  exit: (result?: unknown) => {
    if (!app.options.isDetached) app.exit(result);
  },
  waitUntilRenderFlush: () => app.waitUntilRenderFlush(),
  suspendTerminal: app.suspendTerminal,
}));
