import { shared } from '../shared.ts';

/** Runs in place of a method. It must call `proceed` with the arguments to pass on, and return its result. */
export type Interceptor = (values: unknown[], proceed: (values: unknown[]) => unknown) => unknown;

const calls = shared('own-calls', () => ({ depth: 0 }));

/** Runs work whose calls no interceptor sees. */
export function unintercepted<Result>(work: () => Result): Result {
  calls.depth += 1;
  try {
    return work();
  } finally {
    calls.depth -= 1;
  }
}

/** Sees other code's calls of a method, until the returned function is called. */
export function intercept(owner: object, name: string, interceptor: Interceptor): () => void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return () => {};
  const wasOwn = Object.hasOwn(owner, name);
  let active: Interceptor | undefined = interceptor;
  // A proxy keeps the method's properties, which a test's spy needs.
  const proxy = new Proxy(original, {
    apply(method, self, values) {
      const proceed = (passed: unknown[]): unknown => Reflect.apply(method, self, passed);
      const current = active;
      return current && calls.depth === 0 ? unintercepted(() => current(values, proceed)) : proceed(values);
    },
  });
  Reflect.set(owner, name, proxy);
  return () => {
    active = undefined;
    // Whoever has wrapped the method since still calls the proxy, which now only passes calls on.
    if (Reflect.get(owner, name) !== proxy) return;
    if (wasOwn) Reflect.set(owner, name, original);
    else Reflect.deleteProperty(owner, name);
  };
}
