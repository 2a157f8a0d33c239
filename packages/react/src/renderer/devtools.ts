import type { EventEmitter } from 'node:events';
import { shared } from '@inkpaw/terminal';
import { injectIntoDevTools } from './reconciler.ts';

interface Backend {
  /** Before version 6, loading the package did this. */
  initialize?(): void;
  connectToDevTools(options: { websocket: EventEmitter }): void;
}

const BACKEND = 'react-devtools-core';
const DEFAULT_PORT = 8097;

/** The optional package and its WebSocket client, found from the running script where no bundler looks. */
function loadBackend(): { backend: Backend; Socket: new (url: string) => EventEmitter } {
  const { createRequire } = process.getBuiltinModule('node:module');
  const { existsSync, realpathSync } = process.getBuiltinModule('node:fs');
  const script = process.argv[1];
  const from = script && existsSync(script) ? realpathSync(script) : `${process.cwd()}/`;
  const path = createRequire(from).resolve(BACKEND);
  const load = createRequire(path);
  // The backend is written for browsers.
  for (const name of ['self', 'window']) if (!(name in globalThis)) Reflect.set(globalThis, name, globalThis);
  return { backend: load(path), Socket: load('ws') };
}

function connect(): void {
  const { backend, Socket } = loadBackend();
  const port = Number(process.env.REACT_DEVTOOLS_PORT) || DEFAULT_PORT;
  const websocket = new Socket(`ws://localhost:${port}`);
  websocket.once('error', () => {
    console.warn(`DEV=true, but React DevTools is not on port ${port}. Start it with "npx react-devtools".`);
  });
  backend.initialize?.();
  backend.connectToDevTools({ websocket });
  injectIntoDevTools();
}

/** With `DEV=true`, shows this process's apps in React DevTools. It tries once. */
export function connectDevTools(): void {
  if (process.env.DEV !== 'true') return;
  shared('devtools', () => {
    try {
      connect();
    } catch (error) {
      const [reason] = String(error).split('\n');
      console.warn(`DEV=true needs the ${BACKEND} package, which did not load. ${reason}`);
    }
    return {};
  });
}
