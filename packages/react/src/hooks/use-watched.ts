import type { Observers } from '@inkpaw/scene';
import { useEffect, useReducer } from 'react';
import { useLatest } from './use-latest.ts';
import { useRuntime } from './use-runtime.ts';

/** A counter whose only use is to render again. */
export function useRerender(): () => void {
  return useReducer((count: number) => count + 1, 0)[1];
}

/** Reads a value of the app's, and renders again when `changes` tells of a change in it. */
export function useWatched<Value>(changes: Pick<Observers, 'subscribe'>, read: () => Value): Value {
  const app = useRuntime();
  const rerender = useRerender();
  const value = read();
  const latest = useLatest({ read, value });
  useEffect(() => {
    const check = (): void => {
      if (!Object.is(latest.current.read(), latest.current.value)) app.frames.updateState(rerender);
    };
    check();
    return changes.subscribe(check);
  }, [app, changes, latest, rerender]);
  return value;
}
