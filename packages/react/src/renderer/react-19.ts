// One reconciler, 0.34, serves all of React 19. What React shares with it has kept its shape since 19.0,
// apart from a transition's `types`, which `fillInTransitionTypes` supplies.
import React, { type ReactNode } from 'react';
import { CONCURRENT_ROOT, type FiberRoot, type ReconcilerAdapter } from './adapter.ts';
import { skipOwnerStacks, skipProfiling, withoutPerformanceTracks } from './development-cost.ts';
import { type Container, hostConfig } from './host-config.ts';
import { currentPriority, resolvePriority, setPriority } from './priority.ts';
import { react19Internals } from './react-internals.ts';

interface Reconciler {
  createContainer(container: Container, tag: number, ...options: unknown[]): FiberRoot;
  updateContainer(node: ReactNode, root: FiberRoot, parent: null, onCommitted?: () => void): void;
  updateContainerSync: Reconciler['updateContainer'];
  flushSyncWork(): void;
  isAlreadyRendering(): boolean;
  injectIntoDevTools(): void;
}

const nothing = (): void => {};
const no = (): boolean => false;
const none = (): null => null;

/** A terminal does not animate: a view transition's commit goes through its steps at once. */
const viewTransitions = {
  startViewTransition(
    _suspendedState: unknown,
    _container: Container,
    _types: unknown,
    mutate: () => void,
    runLayoutEffects: () => void,
    _measure: () => void,
    finish: () => void,
  ): null {
    mutate();
    runLayoutEffects();
    finish();
    return null;
  },
  createViewTransitionInstance: (name: string): object => ({ name }),
  measureInstance: none,
  measureClonedInstance: none,
  wasInstanceInViewport: no,
  hasInstanceChanged: no,
  hasInstanceAffectedParent: no,
  applyViewTransitionName: nothing,
  restoreViewTransitionName: nothing,
  cancelViewTransitionName: nothing,
  cancelRootViewTransitionName: nothing,
  restoreRootViewTransitionName: nothing,
  stopViewTransition: nothing,
  addViewTransitionFinishedListener: nothing,
  suspendOnActiveViewTransition: nothing,
};

/** All that the reconciler may ask of a host without hydration, persistence or resources. */
export const createHostConfig = (): object => ({
  ...hostConfig,
  ...viewTransitions,
  rendererPackageName: 'inkpaw',
  rendererVersion: React.version,
  extraDevToolsConfig: null,
  getCurrentUpdatePriority: currentPriority,
  setCurrentUpdatePriority: setPriority,
  resolveUpdatePriority: resolvePriority,
  bindToConsole: (method: 'log', args: unknown[]) => (): void => console[method](...args),

  // A terminal has no forms, no images or stylesheets to wait for, and no methods for a Fragment's ref.
  NotPendingTransition: null,
  HostTransitionContext: React.createContext(null),
  resetFormInstance: nothing,
  preloadInstance: (): boolean => true,
  maySuspendCommit: no,
  maySuspendCommitOnUpdate: no,
  maySuspendCommitInSyncRender: no,
  startSuspendingCommit: none,
  suspendInstance: nothing,
  waitForCommitToBeReady: none,
  getSuspendedCommitReason: none,
  createFragmentInstance: none,
  updateFragmentInstanceFiber: nothing,
  commitNewChildToFragmentInstance: nothing,
  deleteChildFromFragmentInstance: nothing,

  // Nor has it a browser's current event.
  resolveEventTimeStamp: (): number => -1.1,
  resolveEventType: none,
  shouldAttemptEagerTransition: no,
  trackSchedulerEvent: nothing,
  requestPostPaintCallback: nothing,
});

/** React 19.0 and 19.1 give a transition no `types`, and the reconciler would fail on an async one. */
function fillInTransitionTypes(onTransitionFinish: typeof react19Internals.S): void {
  react19Internals.S = (transition, result) => {
    transition.types ??= null;
    onTransitionFinish?.(transition, result);
  };
}

/** Loads the reconciler for React 19. */
export function adaptReact19(): ReconcilerAdapter {
  const reconciler: Reconciler = withoutPerformanceTracks(() =>
    require('react-reconciler')(createHostConfig()),
  );
  // Read here, since webpack 5.114 minifies a constant inside that function into a syntax error.
  fillInTransitionTypes(react19Internals.S);
  skipOwnerStacks();
  return {
    createRoot(container, onUncaughtError) {
      const options = [null, false, null, 'id', onUncaughtError, nothing, nothing, nothing, null];
      return skipProfiling(reconciler.createContainer(container, CONCURRENT_ROOT, ...options));
    },
    renderUrgently: (root, node, onCommitted) =>
      reconciler.updateContainerSync(node, root, null, onCommitted),
    renderLater: (root, node, onCommitted) => reconciler.updateContainer(node, root, null, onCommitted),
    flush: reconciler.flushSyncWork,
    flushBeforeExit: nothing,
    isAlreadyRendering: reconciler.isAlreadyRendering,
    injectIntoDevTools: reconciler.injectIntoDevTools,
  };
}
