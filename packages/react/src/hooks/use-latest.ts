import { type RefObject, useInsertionEffect, useRef } from 'react';

/** The value from the last committed render, for listeners that outlive a render. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
