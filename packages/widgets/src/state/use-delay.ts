import { useAnimation } from 'inkpaw';
import { useLayoutEffect } from 'react';
import { useLatest } from './use-latest.ts';

/** Calls back once `isActive` has held for `ms` on the app's clock. Returns a function that starts the wait again. */
export function useDelay(ms: number, isActive: boolean, onElapsed: () => void): () => void {
  const { frame, reset } = useAnimation({ interval: ms, isActive: isActive && ms > 0 });
  const hasElapsed = isActive && (frame > 0 || ms <= 0);
  const notify = useLatest(onElapsed);
  useLayoutEffect(() => {
    if (hasElapsed) notify.current();
  }, [hasElapsed, notify]);
  return reset;
}
