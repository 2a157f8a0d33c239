import { mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import type { Exports } from '../stories/read-module.ts';
import { leavePackagesOut, readSources } from './plugins.ts';

/**
 * Compiles and runs a story file afresh. The preview file is in the same bundle, so that the two share
 * the modules that both import. Every file that was read is added to `inputs`.
 */
export async function importStories(
  file: string,
  previewFile: string | undefined,
  inputs: Set<string>,
): Promise<{ readonly stories: Exports; readonly preview?: Exports }> {
  const entry = Object.entries({ preview: previewFile, stories: file })
    .filter(([, path]) => path)
    .map(([name, path]) => `export * as ${name} from ${JSON.stringify(path)};`);
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'inkpaw-storybook-')));
  const outfile = join(scratch, 'stories.mjs');
  try {
    const { outputFiles } = await build({
      stdin: { contents: entry.join('\n'), resolveDir: dirname(file) },
      outfile,
      write: false,
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: `node${process.versions.node}`,
      // Node's own rules, so that a package's entry is one that Node can load.
      conditions: [],
      jsx: 'automatic',
      loader: { '.js': 'jsx', '.css': 'empty' },
      sourcemap: 'inline',
      sourcesContent: false,
      logLevel: 'silent',
      banner: {
        js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(file)});`,
      },
      plugins: [leavePackagesOut, readSources(inputs)],
    });
    await writeFile(outfile, outputFiles.map(({ text }) => text).join(''));
    process.setSourceMapsEnabled(true);
    return await import(pathToFileURL(outfile).href);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
