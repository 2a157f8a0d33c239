import { useEffect, useLayoutEffect, useRef } from 'react';
import type { ActiveOptions } from './options.ts';
import { useRuntime } from './use-runtime.ts';
import { useRerender } from './use-watched.ts';

/**
 * A value that changes no oftener than frames are drawn. Between the frames of a burst it stays as it was, and it
 * catches up just before the next, so a memoised child skips the values that nobody would have seen.
 */
export function usePacedValue<Value>(value: Value, { isActive = true }: ActiveOptions = {}): Value {
  const { frames } = useRuntime();
  const rerender = useRerender();
  const committed = useRef(value);
  const paced = isActive && frames.isBetweenFrames ? committed.current : value;
  const isBehind = !Object.is(paced, value);
  useLayoutEffect(() => {
    committed.current = paced;
  }, [paced]);
  // Not a layout effect, so that a commit which changes nothing else is not followed by a layout.
  useEffect(() => {
    if (isBehind) frames.defer(rerender);
  }, [frames, isBehind, rerender]);
  return paced;
}
