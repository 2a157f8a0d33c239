import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, release, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { CACHE, type Library, NODE, PROJECTS } from './projects.ts';

/** Ink needs these only for hover, so they are not counted in its size. */
const ADD_ONS = ['@ink-tools', 'xterm-mouse'];

export function describeHardware(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  return `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} ${release()} ${arch()}`;
}

/** The version of Node and of each package that the libraries were measured with, as installed. */
export function installedVersions(libraries: Library[]): Record<string, string> {
  const entries = libraries.flatMap((project) =>
    Object.keys(PROJECTS[project].dependencies).map((name) => {
      const manifest = readFileSync(join(CACHE, project, 'node_modules', name, 'package.json'), 'utf8');
      return [name, JSON.parse(manifest).version];
    }),
  );
  return { Node: NODE.version, ...Object.fromEntries(entries) };
}

function bytesIn(path: string): number {
  const stats = lstatSync(path);
  const own = stats.blocks * 512;
  if (!stats.isDirectory()) return own;
  const names = readdirSync(path).filter((name) => !ADD_ONS.includes(name));
  return names.reduce((sum, name) => sum + bytesIn(join(path, name)), own);
}

/** The disk space that a library and React take, as `du` counts it. */
export const installedBytes = (library: Library): number => bytesIn(join(CACHE, library, 'node_modules'));
