import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findFiles } from '../load/discover.ts';
import { formatSnapshot, parseSnapshot, UnreadableSnapshot } from './format.ts';
import type { Screen } from './screen.ts';

// Not `__snapshots__`, from which other test runners remove what they do not know.
const FOLDER = '__screens__';

export const snapshotPath = (storyFile: string, id: string): string =>
  join(dirname(storyFile), FOLDER, `${id}.txt`);

export const findSnapshots = (folder: string): Promise<string[]> => findFiles(folder, `${FOLDER}/*--*.txt`);

/** The saved screen, why it can't be read, or `undefined` if there is no such file. */
export function readSnapshot(path: string): Screen | UnreadableSnapshot | undefined {
  if (!existsSync(path)) return undefined;
  try {
    return parseSnapshot(readFileSync(path));
  } catch (error) {
    if (error instanceof UnreadableSnapshot) return error;
    return new UnreadableSnapshot(`The snapshot can’t be read: ${(error as Error).message}.`);
  }
}

/** In one step, so that an interrupted run leaves no half of a file. */
export function writeSnapshot(path: string, screen: Screen): void {
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, formatSnapshot(screen));
  renameSync(draft, path);
}
