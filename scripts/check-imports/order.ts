import { posix } from 'node:path';
import { findSpecifiers } from '../specifiers.ts';

/** The folders of a package, bottom first. Each imports only those before it, types included. */
const FOLDER_ORDER: Record<string, readonly string[]> = {
  'packages/scene/src': [
    'tree',
    'text',
    'layout',
    'scroll',
    'paint',
    'events',
    'keyboard',
    'selection',
    'pointer',
  ],
  'packages/react/src': ['renderer', 'frame', 'input', 'app', 'hooks', 'mouse', 'components'],
};

const TYPE_IMPORT = /\b(import|export) type\s[^;]*?from\s*'[^']*'/g;

/** A source without the imports that vanish when it is compiled. */
export const withoutTypeImports = (source: string): string => source.replace(TYPE_IMPORT, '');

const importedFiles = (file: string, source: string): string[] =>
  findSpecifiers(source)
    .filter((specifier) => specifier.startsWith('.'))
    .map((specifier) => posix.join(posix.dirname(file), specifier));

/** The imports of one file that go against the order of its package's folders. */
export function findUpwardImports(file: string, source: string): string[] {
  const [root, order] = Object.entries(FOLDER_ORDER).find(([name]) => file.startsWith(`${name}/`)) ?? [];
  if (!root || !order) return [];
  // The files directly in `src` join the folders, and so stand above them all.
  const rankOf = (path: string): number => {
    const [folder = '', inside] = posix.relative(root, path).split('/');
    return inside === undefined ? order.length : order.indexOf(folder);
  };
  if (rankOf(file) === -1)
    return [`${file} is in a folder that scripts/check-imports/order.ts does not list`];
  return importedFiles(file, source)
    .filter((target) => rankOf(target) > rankOf(file))
    .map((target) => `${file} imports ${target}, but the folders import one way: ${order.join(' < ')}`);
}

/** The circles in which files import each other at run time, given each file's source by its path. */
export function findCircles(sources: ReadonlyMap<string, string>): string[] {
  const circles: string[] = [];
  const finished = new Set<string>();
  const visit = (file: string, path: readonly string[]): void => {
    const start = path.indexOf(file);
    if (start !== -1)
      circles.push(`Files import each other in a circle: ${[...path.slice(start), file].join(' → ')}`);
    if (start !== -1 || finished.has(file)) return;
    const source = withoutTypeImports(sources.get(file) ?? '');
    for (const target of new Set(importedFiles(file, source))) visit(target, [...path, file]);
    finished.add(file);
  };
  for (const file of sources.keys()) visit(file, []);
  return circles;
}
