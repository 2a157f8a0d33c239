import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './repository.ts';

/** Lends a new folder inside the checkout, where our dependencies resolve and renames are atomic. */
export async function withScratchFolder<Result>(
  use: (folder: string) => Result | Promise<Result>,
): Promise<Result> {
  const cache = join(REPOSITORY, '.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'scratch-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
