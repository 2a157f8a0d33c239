import { useLayoutEffect, useMemo, useState } from 'react';
import { useRuntime } from './use-runtime.ts';

/** What `useAnimation` returns. */
export interface AnimationResult {
  /** How many intervals have passed. */
  readonly frame: number;
  /** Milliseconds since the start. */
  readonly time: number;
  /** Milliseconds since the tick before. */
  readonly delta: number;
  /** Starts again from 0. */
  readonly reset: () => void;
}

interface AnimationOptions {
  /** Milliseconds between ticks; 100 by default. */
  readonly interval?: number;
  /** Whether it runs. It starts again from 0 when this turns true. */
  readonly isActive?: boolean;
}

const START = { frame: 0, time: 0, delta: 0 };

/** Renders the component at an interval. All of an app's animations share one timer. */
export function useAnimation({ interval = 100, isActive = true }: AnimationOptions = {}): AnimationResult {
  const { animator } = useRuntime();
  const period = Number.isFinite(interval) ? Math.max(1, interval) : 100;
  const [resets, setResets] = useState(0);
  const [reset] = useState(() => () => setResets((count) => count + 1));
  const run = useMemo(() => ({ period, isActive, resets }), [period, isActive, resets]);
  const [last, setLast] = useState({ run, ...START });

  useLayoutEffect(() => {
    if (!run.isActive) return;
    let previous = 0;
    return animator.run(run.period, (time) => {
      setLast({ run, frame: Math.floor(time / run.period), time, delta: time - previous });
      previous = time;
    });
  }, [animator, run]);

  // A stopped animation holds its last values; one that has started over must not show the old run's.
  const isCurrent = last.run === run || (!isActive && last.run.resets === resets);
  const { frame, time, delta } = isCurrent ? last : START;
  return { frame, time, delta, reset };
}
