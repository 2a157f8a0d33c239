// The version changes whenever the shape of an entry does.
const REGISTRY = Symbol.for('inkpaw.registry.v2');

/** The one value under `key` in this process, however many copies of the package are loaded. */
export function shared<T>(key: string, create: () => T): T {
  const host = globalThis as { [REGISTRY]?: Map<string, unknown> };
  host[REGISTRY] ??= new Map();
  const registry = host[REGISTRY];
  if (!registry.has(key)) registry.set(key, create());
  return registry.get(key) as T;
}
