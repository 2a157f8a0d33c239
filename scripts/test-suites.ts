import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { listFiles } from './list-files.ts';
import { REPOSITORY } from './repository.ts';
import { findSpecifiers } from './specifiers.ts';

const TEST = /\.test\.tsx?$/;
const TEST_CODE = /^(tests|scripts)[\\/]|\.(test|fixture)\./;
const STARTS_PROCESSES = new Set(['node:child_process', '@lydell/node-pty', 'esbuild']);

/** The packages that a test imports, itself or through its helpers. The code under test is not followed. */
function packagesImportedBy(test: string): Set<string> {
  const packages = new Set<string>();
  const files = new Set([test]);
  for (const file of files) {
    for (const specifier of findSpecifiers(readFileSync(file, 'utf8'))) {
      const path = join(dirname(file), specifier);
      if (!specifier.startsWith('.')) packages.add(specifier);
      else if (TEST_CODE.test(relative(REPOSITORY, path)) && existsSync(path)) files.add(path);
    }
  }
  return packages;
}

/** The tests under some folders that start no process, and so need no build. */
export function inProcessTests(folders: string[]): string[] {
  return folders
    .flatMap((folder) => listFiles(join(REPOSITORY, folder)).map((file) => `${folder}/${file}`))
    .filter((file) => TEST.test(file) && !file.includes('/node_modules/'))
    .filter(
      (file) => ![...packagesImportedBy(join(REPOSITORY, file))].some((name) => STARTS_PROCESSES.has(name)),
    );
}
