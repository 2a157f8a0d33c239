import { type ReactNode, version } from 'react';
import type { FiberRoot, ReconcilerAdapter } from './adapter.ts';
import type { Container } from './host-config.ts';
import { adaptReact18 } from './react-18.ts';
import { adaptReact19 } from './react-19.ts';
import { REACT_MAJOR } from './react-internals.ts';

function loadReconciler(): ReconcilerAdapter {
  if (REACT_MAJOR >= 19) return adaptReact19();
  if (REACT_MAJOR === 18) return adaptReact18();
  const error = new Error(`inkpaw needs React 18.2 or later, but this project has React ${version}.`);
  // A stack would bury the sentence under frames of ours.
  throw Object.assign(error, { stack: String(error) });
}

/** The reconciler for the project's React. The other one is never read. */
export const reconciler = loadReconciler();

/** Commits every urgent update now. Inside a render or a commit it does nothing. */
export function flushUpdates(): void {
  reconciler.flush();
}

/** Announces the renderer to React DevTools or Fast Refresh, whose global hook must be in place. */
export function injectIntoDevTools(): void {
  reconciler.injectIntoDevTools();
}

/** One React tree. */
export class Root {
  readonly #root: FiberRoot;

  constructor(container: Container, onUncaughtError: (error: unknown) => void) {
    this.#root = reconciler.createRoot(container, onUncaughtError);
  }

  /** The top fiber of the committed tree, for development tools. */
  get fiber(): unknown {
    return this.#root.current;
  }

  /** Whether React has a task queued for this tree, such as a transition. One that is suspended has none. */
  get hasPendingWork(): boolean {
    return Boolean(this.#root.callbackNode);
  }

  /** Renders before returning, unless React is at work; then as soon as it has finished. */
  render(node: ReactNode, onCommitted?: () => void): void {
    reconciler.renderUrgently(this.#root, node, onCommitted);
    flushUpdates();
  }

  /** Renders in a later task, which other work may interrupt. */
  schedule(node: ReactNode, onCommitted: () => void): void {
    reconciler.renderLater(this.#root, node, onCommitted);
  }

  /** On React 18, `setDone(true); exit()` in a timer or a promise shows the new state, as in Ink 4 and 5. */
  flushBeforeExit(): void {
    reconciler.flushBeforeExit();
  }
}
