import { useCallback, useSyncExternalStore } from 'react';
import { useRuntime } from './use-runtime.ts';

/**
 * As React's `useSyncExternalStore`, for a store that changes faster than frames are drawn. Between the frames
 * of a burst a change renders nothing, and the next frame that answers no input shows the latest snapshot.
 */
export function usePacedStore<Snapshot>(
  subscribe: (onChange: () => void) => () => void,
  getSnapshot: () => Snapshot,
): Snapshot {
  const { frames } = useRuntime();
  const subscribePaced = useCallback(
    (onChange: () => void) => subscribe(() => (frames.isBetweenFrames ? frames.defer(onChange) : onChange())),
    [frames, subscribe],
  );
  return useSyncExternalStore(subscribePaced, getSnapshot);
}
