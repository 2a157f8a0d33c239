import type { ReactNode } from 'react';
import createReconciler from 'react-reconciler';
import { ConcurrentRoot } from 'react-reconciler/constants.js';
import { type Container, hostConfig } from './host-config.ts';

/**
 * React's development build records every render with `performance.measure` if the console has
 * `timeStamp`. Node keeps those entries for ever, so the reconciler is created without seeing it.
 */
function withoutUserTiming<Result>(create: () => Result): Result {
  const { timeStamp } = console;
  Object.assign(console, { timeStamp: undefined });
  try {
    return create();
  } finally {
    Object.assign(console, { timeStamp });
  }
}

// The published types also demand the hydration, resource and view transition methods.
export const reconciler = withoutUserTiming(() =>
  createReconciler(hostConfig as unknown as Parameters<typeof createReconciler>[0]),
);

/** Commits every urgent update now. Inside a render or a commit it does nothing. */
export function flushUpdates(): void {
  reconciler.flushSyncWork();
}

/** One React tree. */
export class Root {
  readonly #root: unknown;

  constructor(container: Container, onUncaughtError: (error: unknown) => void) {
    const ignore = (): void => {};
    this.#root = reconciler.createContainer(
      container,
      ConcurrentRoot,
      null,
      false,
      null,
      'id',
      onUncaughtError,
      ignore,
      ignore,
      ignore,
      null,
    );
  }

  /** Whether React has a task queued for this tree, such as a transition. One that is suspended has none. */
  get hasPendingWork(): boolean {
    return Boolean((this.#root as { callbackNode?: unknown }).callbackNode);
  }

  /** Renders before returning, unless React is at work; then as soon as it has finished. */
  render(node: ReactNode, onCommitted?: () => void): void {
    reconciler.updateContainerSync(node, this.#root, null, onCommitted);
    flushUpdates();
  }

  /** Commits what an app's last frame should show. */
  flushBeforeExit(): void {}

  /** Renders in a later task, which other work may interrupt. */
  schedule(node: ReactNode, onCommitted: () => void): void {
    reconciler.updateContainer(node, this.#root, null, onCommitted);
  }
}
