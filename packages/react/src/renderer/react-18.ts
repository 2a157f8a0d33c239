// Ink 4 and 5 run React 18 in its legacy mode, where a timer or a promise that sets state renders at once.
// We keep the concurrent root, so that components behave as on React 19, and make such updates urgent:
// they commit in a microtask, or before the app exits.
import React, { type ReactNode } from 'react';
import { CONCURRENT_ROOT, type FiberRoot, type ReconcilerAdapter } from './adapter.ts';
import { type Container, hostConfig } from './host-config.ts';
import { isUrgent } from './priority.ts';
import { react18Internals } from './react-internals.ts';

interface Reconciler {
  createContainer(container: Container, tag: number, ...options: unknown[]): FiberRoot;
  updateContainer(node: ReactNode, root: FiberRoot, parent: null, onCommitted?: () => void): void;
  flushSync(update?: () => void): void;
  runWithPriority(priority: number, update: () => void): void;
  getCurrentUpdatePriority(): number;
  injectIntoDevTools(renderer: object): void;
}

// React 18's lanes.
const NO_PRIORITY = 0;
const DISCRETE = 1;
const DEFAULT = 16;

type UpdateArguments = Parameters<typeof hostConfig.commitUpdate>;

/** All that the reconciler may ask of a host without hydration or persistence. */
export const createHostConfig = (): object => ({
  ...hostConfig,
  getCurrentEventPriority: (): number => DISCRETE,
  prepareUpdate: (): boolean => true,
  commitUpdate: (
    element: UpdateArguments[0],
    _prepared: true,
    type: UpdateArguments[1],
    previous: UpdateArguments[2],
    props: UpdateArguments[3],
  ): void => hostConfig.commitUpdate(element, type, previous, props),
});

/** Between renders, React's hooks are all one function, which throws. */
function isInComponent(): boolean {
  const hooks = react18Internals.ReactCurrentDispatcher.current;
  return hooks !== null && hooks.useState !== hooks.useEffect;
}

/** Loads the reconciler for React 18. */
export function adaptReact18(): ReconcilerAdapter {
  const reconciler: Reconciler = require('react-reconciler-18')(createHostConfig());
  const errorHandlers = new WeakMap<FiberRoot, (error: unknown) => void>();
  // The reconciler's own method always says no in production. It sets a priority for a commit and for effects.
  const isAlreadyRendering = (): boolean =>
    reconciler.getCurrentUpdatePriority() !== NO_PRIORITY || isInComponent();
  return {
    createRoot(container, onUncaughtError) {
      const root = reconciler.createContainer(container, CONCURRENT_ROOT, null, false, null, 'id', () => {});
      errorHandlers.set(root, onUncaughtError);
      return root;
    },
    renderUrgently(root, node, onCommitted) {
      try {
        reconciler.flushSync(() => reconciler.updateContainer(node, root, null, onCommitted));
      } catch (error) {
        // React 18 throws what no boundary caught, such as the failure of a cleanup while the app unmounts.
        errorHandlers.get(root)?.(error);
      }
    },
    renderLater: (root, node, onCommitted) =>
      reconciler.runWithPriority(DEFAULT, () => reconciler.updateContainer(node, root, null, onCommitted)),
    flush: () => reconciler.flushSync(),
    flushBeforeExit() {
      // Ink batches what an input handler sets, so that is not shown if the handler exits.
      if (!isUrgent()) reconciler.flushSync();
    },
    isAlreadyRendering,
    injectIntoDevTools: () =>
      reconciler.injectIntoDevTools({
        bundleType: process.env.NODE_ENV === 'production' ? 0 : 1,
        version: React.version,
        rendererPackageName: 'inkpaw',
      }),
  };
}
