import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { REPOSITORY } from './repository.ts';
import { withScratchFolder } from './scratch-folder.ts';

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

/** Checks one file of the repository, with some compiler options changed. Returns the complaints, or `''`. */
export function checkFile(path: string, compilerOptions: object = {}): Promise<string> {
  return withScratchFolder(async (scratch) => {
    const files = [join(REPOSITORY, path)];
    const config = { extends: join(REPOSITORY, 'tsconfig.json'), compilerOptions, include: [], files };
    writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config));
    return tsc(scratch);
  });
}
