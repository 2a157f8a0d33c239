// Builds dist/, the published package.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { swapFolder } from '../scripts/build/swap-folder.ts';
import { REPOSITORY } from '../scripts/repository.ts';
import { withScratchFolder } from '../scripts/scratch-folder.ts';
import { tsc } from '../scripts/tsc.ts';

const source = join(import.meta.dirname, 'src');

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
