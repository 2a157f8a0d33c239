import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { REPOSITORY } from '../repository.ts';

/** `lineLimit` also breaks strings, with a backslash. Rollup indents the next line, and so changes the string. */
function rejoinStrings(file: string): void {
  writeFileSync(file, readFileSync(file, 'utf8').replace(/(?<!\\)((?:\\\\)*)\\\n/g, '$1'));
}

/** Bundles for Node with only `react` left outside. Returns the files that went in. */
export async function bundle(options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: REPOSITORY,
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    external: ['react'],
    legalComments: 'none',
    ...options,
    metafile: true,
  });
  if (options.lineLimit)
    for (const file of Object.keys(metafile.outputs)) rejoinStrings(resolve(REPOSITORY, file));
  return Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).map((input) => join(REPOSITORY, input)),
  );
}
