import { useAnimation } from 'inkpaw';
import { useEffectEvent, useLayoutEffect } from 'react';

/** Calls back once `isActive` has held for `ms` on the app's clock. Returns a function that starts the wait again. */
export function useDelay(ms: number, isActive: boolean, onElapsed: () => void): () => void {
  const { frame, reset } = useAnimation({ interval: ms, isActive: isActive && ms > 0 });
  const hasElapsed = isActive && (frame > 0 || ms <= 0);
  const notify = useEffectEvent(onElapsed);
  useLayoutEffect(() => {
    if (hasElapsed) notify();
  }, [hasElapsed]);
  return reset;
}
