import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';

export const nodeBinary = (folder: string): string => join(folder, 'bin/node');

/** Replaces `folder` with conda-forge's newest Node that starts with `version`, and returns its binary. */
export function installNode(version: string, folder: string): string {
  rmSync(folder, { recursive: true, force: true });
  // The user's own channels could serve another build under the same name.
  const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${version}`];
  try {
    execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', folder, ...source], {
      stdio: 'pipe',
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    throw new Error(`Node ${version} is installed with micromamba, which is not on the PATH.`);
  }
  return nodeBinary(folder);
}
