const values = new WeakMap<Promise<unknown>, unknown>();

/** React 19's `use(promise)`, for tests that also run on React 18. */
export function suspendUntil<Value>(promise: Promise<Value>): Value {
  if (values.has(promise)) return values.get(promise) as Value;
  throw promise.then((value) => values.set(promise, value));
}
