import { createHash, randomUUID } from 'node:crypto';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { REPOSITORY } from '../../scripts/repository.ts';
import { type Pty, type PtyOptions, spawnPty } from './pty.ts';

// Inside the root package, `inkpaw` resolves to the package itself, so to dist/.
const OUTPUT = join(REPOSITORY, '.cache', 'fixtures');
const EXTERNAL = ['inkpaw', 'react', 'ink', 'xterm-mouse'];

/**
 * Bundles a `*.fixture.tsx` and returns a file that `node` can run. `@inkpaw/*` imports are bundled from
 * source, but `inkpaw` is the built package: `npm run build` must have run.
 */
export async function buildFixture(source: URL | string): Promise<string> {
  const entry = source instanceof URL ? fileURLToPath(source) : source;
  const { outputFiles } = await build({
    entryPoints: [entry],
    absWorkingDir: REPOSITORY,
    bundle: true,
    write: false,
    platform: 'node',
    format: 'esm',
    jsx: 'automatic',
    external: EXTERNAL,
    // Bundled CommonJS libraries call `require`.
    banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
  });
  const code = outputFiles.map((file) => file.text).join('');
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 8);
  const file = join(OUTPUT, `${basename(entry).replace(/\..*/, '')}-${hash}.mjs`);
  // Another test may be running the same file, so it is replaced in one step.
  const draft = join(OUTPUT, randomUUID());
  await mkdir(OUTPUT, { recursive: true });
  await writeFile(draft, code);
  await rename(draft, file);
  return file;
}

/** Runs a fixture in a pty: `await spawnFixture(new URL('./menu.fixture.tsx', import.meta.url))`. */
export async function spawnFixture(
  source: URL | string,
  { args = [], ...options }: PtyOptions & { args?: string[] } = {},
): Promise<Pty> {
  return spawnPty(process.execPath, [await buildFixture(source), ...args], options);
}
