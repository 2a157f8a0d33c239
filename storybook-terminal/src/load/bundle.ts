import { randomUUID } from 'node:crypto';
import { mkdir, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildOptions, build, type OutputFile, type Plugin, stop } from 'esbuild';
import type { Exports } from '../stories/read-module.ts';

const SERVICE_ENDED = /^The service (is no longer running|was stopped)/;

/** Runs compiled modules afresh, and gives their exports in the order in which they were named. */
export type Bundle = () => Promise<Exports[]>;

/** Ctrl+C outside raw mode ends esbuild's process too, though the app may go on. Another then takes over. */
async function buildInMemory(options: BuildOptions): Promise<OutputFile[]> {
  const run = async () => (await build({ ...options, write: false })).outputFiles;
  try {
    return await run();
  } catch (error) {
    if (!SERVICE_ENDED.test((error as Error).message)) throw error;
    await stop();
    return run();
  }
}

/**
 * Compiles files of the project into one module, so that they share what they import. It runs from a
 * temporary folder, and deletes that as it starts, since an app's code may never finish.
 */
export async function compile(files: readonly string[], plugins: Plugin[], prelude = ''): Promise<Bundle> {
  const main = files.at(-1) ?? process.cwd();
  const entry = files.map((path, index) => `export * as m${index} from ${JSON.stringify(path)};`);
  const temporary = await realpath(tmpdir());
  const scratchFile = (): string => join(temporary, `inkpaw-storybook-${randomUUID()}`, 'bundle.mjs');
  const outputFiles = await buildInMemory({
    stdin: { contents: entry.join('\n'), resolveDir: dirname(main) },
    // The source map's paths lead from here, and so from any folder beside it.
    outfile: scratchFile(),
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
      js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(main)});
process.getBuiltinModule('fs').rmSync(new URL('.', import.meta.url), { recursive: true, force: true });
${prelude}`,
    },
    plugins,
  });
  return async () => {
    const file = scratchFile();
    await mkdir(dirname(file), { mode: 0o700 });
    try {
      await writeFile(file, outputFiles.map(({ text }) => text).join(''));
      process.setSourceMapsEnabled(true);
      const modules = await import(pathToFileURL(file).href);
      return files.map((_, index) => modules[`m${index}`]);
    } finally {
      await rm(dirname(file), { recursive: true, force: true });
    }
  };
}
