import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** A folder and those above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** The nearest folder with a package.json, or else the folder itself. */
export const packageRoot = (folder: string): string =>
  ancestors(folder).find((parent) => existsSync(join(parent, 'package.json'))) ?? folder;

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

export const isInstalled = (path: string): boolean => path.split(/[\\/]/).includes('node_modules');

/** A path as messages show it: from the working folder, if it is in there. */
export const shownPath = (path: string): string =>
  isInside(process.cwd(), path) ? relative(process.cwd(), path).replaceAll(sep, '/') || '.' : path;
