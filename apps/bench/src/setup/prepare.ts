import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { installNode } from './install-node.ts';
import { CACHE, type Library, NODE, PROJECTS, type Project, REPOSITORY, SOURCES } from './projects.ts';

function npm(cwd: string, ...args: string[]): string {
  const quiet = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  return execFileSync('npm', [...args, '--prefix', cwd, ...quiet], { cwd, encoding: 'utf8', stdio: 'pipe' });
}

function packInkpaw(folder: string): void {
  if (!existsSync(join(REPOSITORY, 'dist'))) throw new Error('inkpaw is not built. Run "npm run bundle".');
  const tarball = npm(REPOSITORY, 'pack', '--pack-destination', folder).trim().split('\n').at(-1) as string;
  renameSync(join(folder, tarball), join(folder, 'inkpaw.tgz'));
}

function install(name: string, { dependencies, overrides }: Project, log: (message: string) => void): void {
  const folder = join(CACHE, name);
  const manifest = JSON.stringify({ private: true, type: 'module', dependencies, overrides });
  const receipt = join(folder, 'installed.json');
  const isOurs = name === 'inkpaw';
  if (!isOurs && existsSync(receipt) && readFileSync(receipt, 'utf8') === manifest) return;

  log(`Installing ${Object.keys(dependencies).join(', ')}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), manifest);
  if (isOurs) packInkpaw(folder);
  npm(folder, 'install', '--prefer-offline');
  writeFileSync(receipt, manifest);
}

function prepareNode(log: (message: string) => void): void {
  const receipt = join(NODE.folder, `installed-${NODE.version}`);
  if (existsSync(receipt)) return;
  log(`Installing Node ${NODE.version}`);
  installNode(NODE.version, NODE.folder);
  writeFileSync(receipt, '');
}

async function compile(library: Library): Promise<void> {
  const programs = PROJECTS[library].programs.map((file) => join(SOURCES, 'programs', file));
  await compileInto(library, { entryPoints: programs, outdir: join(CACHE, library) });
  // Bun would otherwise find the repository's, and run inkpaw's sources.
  writeFileSync(join(CACHE, library, 'tsconfig.json'), '{}');
  if (library !== 'inkpaw') return;
  // Split, so that the chat starts without the libraries of the other demos.
  const entryPoints = [join(REPOSITORY, 'apps/demo/src/main.tsx')];
  await compileInto(library, { entryPoints, outdir: join(CACHE, library, 'demo'), splitting: true });
}

async function compileInto(library: Library, options: BuildOptions): Promise<void> {
  await build({
    ...options,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    jsx: 'automatic',
    // The repository's own would point `inkpaw` at its sources.
    tsconfigRaw: {},
    // Bun transpiles any file without this mark.
    banner: library === 'opentui' ? { js: '// @bun' } : {},
  });
}

/** Installs the peers once and the built inkpaw every time, then compiles the programs to plain JavaScript. */
export async function prepare(libraries: Library[], log: (message: string) => void): Promise<void> {
  if (process.platform !== 'linux') throw new Error(`The benchmark needs Linux, not ${process.platform}.`);
  prepareNode(log);
  for (const library of libraries) {
    install(library, PROJECTS[library], log);
    await compile(library);
  }
}
