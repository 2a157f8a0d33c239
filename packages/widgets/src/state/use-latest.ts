import { useInsertionEffect, useRef } from 'react';

/** A ref to the value of the last committed render, for effects and promises that must not depend on it. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
