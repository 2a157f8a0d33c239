import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { REPOSITORY } from '../repository.ts';

/** `lineLimit` also breaks strings, with a backslash. Rollup indents the next line, and so changes the string. */
const rejoinStrings = (code: string): string => code.replace(/(?<!\\)((?:\\\\)*)\\\n/g, '$1');

/** Bundles for Node with only `react` left outside, and revises each file written. Returns those that went in. */
export async function bundle(options: BuildOptions, revise = rejoinStrings): Promise<string[]> {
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
  for (const output of Object.keys(metafile.outputs)) {
    const file = resolve(REPOSITORY, output);
    writeFileSync(file, revise(readFileSync(file, 'utf8')));
  }
  return Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).map((input) => join(REPOSITORY, input)),
  );
}
