import { useContext } from 'react';
import { type App, AppContext } from '../app/app.ts';
import { createDetachedApp } from '../app/detached-app.ts';

let detached: App | undefined;

/** The app that is rendering this component. Under another renderer it is one that does nothing. */
export function useRuntime(): App {
  const app = useContext(AppContext);
  if (app) return app;
  detached ??= createDetachedApp();
  return detached;
}
