import { join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { REPOSITORY } from '../repository.ts';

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
  return Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).map((input) => join(REPOSITORY, input)),
  );
}
