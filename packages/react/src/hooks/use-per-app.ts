import type { App } from '../app/app.ts';
import { useRuntime } from './use-runtime.ts';

/** Makes a hook that gives every component of an app the same object, so that it is safe in dependency lists. */
export function perApp<Value extends object>(create: (app: App) => Value): () => Value {
  const values = new WeakMap<App, Value>();
  return function usePerApp(): Value {
    const app = useRuntime();
    const value = values.get(app) ?? create(app);
    values.set(app, value);
    return value;
  };
}
