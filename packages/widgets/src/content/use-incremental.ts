import { useRef } from 'react';

/**
 * Computes a value on every render, with the last one to reuse work from. The result must not depend on which
 * earlier value is given, so a render that React throws away does no harm.
 */
export function useIncremental<Value>(compute: (previous: Value | undefined) => Value): Value {
  const latest = useRef<Value | undefined>(undefined);
  latest.current = compute(latest.current);
  return latest.current;
}
