import { existsSync, readFileSync, realpathSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { UsageError } from '../cli/usage-error.ts';
import { ancestors } from '../load/paths.ts';
import { initialize, resolve } from './hooks.ts';

const isInkpaw = (manifest: string): boolean =>
  existsSync(manifest) && /"name":\s*"inkpaw"/.test(readFileSync(manifest, 'utf8'));

/** The package.json of the inkpaw that a folder's project has installed, under either of its names. */
export function findHost(folder: string): string {
  const manifest = [folder, process.cwd(), import.meta.dirname]
    .flatMap(ancestors)
    .flatMap((parent) => ['inkpaw', 'ink'].map((name) => join(parent, 'node_modules', name, 'package.json')))
    .find(isInkpaw);
  if (!manifest)
    throw new UsageError('This project does not have inkpaw. Run "npm install inkpaw react" first.');
  const host = realpathSync(manifest);
  try {
    createRequire(host).resolve('react');
  } catch {
    throw new UsageError('This project does not have React. Run "npm install react" first.');
  }
  return host;
}

/** From now on the whole process shares the host's inkpaw and React, even if we were installed elsewhere. */
export function adoptHost(manifest: string, { runsApp = false, needsRefresh = false } = {}): void {
  // Fast Refresh is only in React's development build.
  if (needsRefresh && process.env.NODE_ENV === 'production') process.env.NODE_ENV = 'development';
  const data = { manifest: pathToFileURL(manifest).href, runsApp };
  // Node 22.15 added hooks that need no thread, and later versions deprecate the others.
  const { registerHooks } = Module as { registerHooks?: (hooks: { resolve: typeof resolve }) => void };
  if (!registerHooks) {
    Module.register('./hooks.js', { parentURL: import.meta.url, data });
    return;
  }
  initialize(data);
  registerHooks({ resolve });
}
