import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const TSC = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');

/** Runs the compiler on the tsconfig.json of a folder. Returns its complaints, or `''`. */
export function tsc(folder: string): string {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [TSC, '--pretty', 'false'], {
    cwd: folder,
    encoding: 'utf8',
  });
  if (error) throw error;
  return status === 0 ? '' : stdout + stderr || `tsc ended with status ${status}`;
}
