// Builds dist/, the published package.
import { cpSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { build, type Plugin } from 'esbuild';
import { swapFolder } from '../scripts/build/swap-folder.ts';
import { REPOSITORY } from '../scripts/repository.ts';
import { withScratchFolder } from '../scripts/scratch-folder.ts';
import { tsc } from '../scripts/tsc.ts';

const source = join(import.meta.dirname, 'src');

/**
 * The esbuild package has an install script, of which npm warns every user, though it works without.
 * So its one file of JavaScript is shipped here, and package.json depends on its binaries directly.
 */
function shipEsbuild(dist: string): Plugin {
  const require = createRequire(import.meta.url);
  const manifest = require.resolve('esbuild/package.json');
  if (
    !isDeepStrictEqual(require(manifest).optionalDependencies, require('./package.json').optionalDependencies)
  )
    throw new Error(`The optionalDependencies of inkpaw-storybook must be those of ${manifest}.`);
  for (const file of ['lib/main.js', 'LICENSE.md'])
    cpSync(join(dirname(manifest), file), join(dist, 'esbuild', file));
  writeFileSync(join(dist, 'esbuild/package.json'), '{ "type": "commonjs" }\n');
  return {
    name: 'ship-esbuild',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^esbuild$/ }, () => ({ path: './esbuild/lib/main.js', external: true })),
  };
}

await withScratchFolder(async (scratch) => {
  const draft = join(scratch, 'dist');
  await build({
    absWorkingDir: source,
    entryPoints: {
      index: 'index.ts',
      bin: 'bin.ts',
      hooks: 'host/hooks.ts',
      dev: 'dev/bin.ts',
      'app-process': 'dev/app-process.ts',
      'story-process': 'runner/story-process.ts',
    },
    outdir: draft,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    packages: 'external',
    external: ['inkpaw'],
    plugins: [shipEsbuild(draft)],
  });
  const config = {
    extends: join(REPOSITORY, 'tsconfig.json'),
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      paths: {},
      rootDir: source,
      outDir: draft,
    },
    files: [join(source, 'index.ts')],
    include: [],
  };
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config));
  const errors = tsc(scratch);
  if (errors) throw new Error(`Could not write type declarations:\n${errors}`);
  swapFolder(draft, join(import.meta.dirname, 'dist'));
});
