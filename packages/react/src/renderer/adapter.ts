import type { ReactNode } from 'react';
import type { Container } from './host-config.ts';

/** React's own record of a tree. */
export interface FiberRoot {
  readonly current: { mode: number };
  /** The task that will render the tree next. */
  readonly callbackNode: unknown;
}

/** What we need of a reconciler. Each major version of React has its own, with its own API. */
export interface ReconcilerAdapter {
  createRoot(container: Container, onUncaughtError: (error: unknown) => void): FiberRoot;
  /** Queues a render for the next `flush`. */
  renderUrgently(root: FiberRoot, node: ReactNode, onCommitted?: () => void): void;
  /** Queues a render for a later task. */
  renderLater(root: FiberRoot, node: ReactNode, onCommitted: () => void): void;
  /** Commits every urgent update. Inside a render or a commit it does nothing. */
  flush(): void;
  /** Commits what the Ink of this React would have committed by the time an app exits. */
  flushBeforeExit(): void;
  /** Whether React is rendering, committing or running effects. */
  isAlreadyRendering(): boolean;
  injectIntoDevTools(): void;
}

/** The kind of root, the same in both reconcilers. */
export const CONCURRENT_ROOT = 1;
