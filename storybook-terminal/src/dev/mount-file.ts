import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { MountOptions, TestApp } from 'inkpaw/testing';
import { adoptHost, findHost } from '../host/host.ts';

/** The options of `mountFile`. */
export interface MountFileOptions extends MountOptions {
  /** The app's command line, after its own name. */
  readonly args?: readonly string[];
}

const RENDER_LIMIT_MS = 10_000;

let isHostAdopted = false;

/** Gives the app its own `process.argv`, and a `process.exit` that spares the test runner, until released. */
function lendProcess(argv: string[], onExit: () => void): () => void {
  const own = { argv: process.argv, exit: process.exit };
  Object.assign(process, { argv, exit: onExit });
  return () => void Object.assign(process, own);
}

/**
 * Runs an app's file as `inkpaw-dev` does, but on a terminal in memory, and resolves with the test driver
 * once it has called `render`. Each call runs the project's modules afresh.
 */
export async function mountFile(
  file: string | URL,
  { args = [], ...options }: MountFileOptions = {},
): Promise<TestApp> {
  const entry = realpathSync(file);
  if (!isHostAdopted) adoptHost(findHost(dirname(entry)), { runsApp: true, needsRefresh: true });
  isHostAdopted = true;
  const [{ devTools }, { HotGraph }] = await Promise.all([
    import('../host/dev-tools.ts'),
    import('../hot/graph.ts'),
  ]);
  const next = devTools().mountNextRender(options);
  let app: TestApp | undefined;
  const release = lendProcess([process.execPath, entry, ...args], () => void app?.unmount());
  const waiting = new AbortController();
  const silence = new HotGraph(entry).import(entry).then(async () => {
    await setTimeout(RENDER_LIMIT_MS, undefined, { signal: waiting.signal });
    throw new Error(`${entry} did not call render within ${RENDER_LIMIT_MS} ms.`);
  });
  try {
    app = await Promise.race([next.app, silence]);
  } catch (error) {
    next.cancel();
    release();
    throw error;
  } finally {
    waiting.abort();
  }
  // Many apps call `process.exit` as soon as they have ended.
  const ended = app
    .waitUntilExit()
    .catch(() => {})
    .then(() => setImmediate())
    .then(release);
  const { unmount } = app;
  return Object.assign(app, { unmount: () => unmount().finally(() => ended) });
}
