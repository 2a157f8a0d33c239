import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { REPOSITORY } from '../repository.ts';
import { bundle } from './esbuild.ts';

const require = createRequire(import.meta.url);

const LIBRARIES = `
  exports.reconciler = require('react-reconciler');
  exports.constants = require('react-reconciler/constants');
  exports.scheduler = require('scheduler');
`;

// CommonJS, because only `require` can choose a file without top-level await, and bundlers follow it.
// Node would scan both files for their exports if it saw `module.exports = require(…)`.
const CHOOSER = `module.exports =
  process.env.NODE_ENV === 'production'
    ? require('./reconciler.production.cjs')
    : require('./reconciler.development.cjs');
`;

/** Writes both builds of React's reconciler, and a file that loads the one that matches React's own. */
export async function bundleReconciler(outdir: string): Promise<string[]> {
  const inputs = await Promise.all(
    ['production', 'development'].map((mode) =>
      bundle({
        stdin: { contents: LIBRARIES, resolveDir: REPOSITORY },
        outfile: join(outdir, `reconciler.${mode}.cjs`),
        format: 'cjs',
        define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
        // Less to parse, while names and short lines keep stack traces readable.
        minifyWhitespace: true,
        lineLimit: 160,
      }),
    ),
  );
  writeFileSync(join(outdir, 'reconciler.cjs'), CHOOSER);
  return inputs.flat();
}

function facade(specifier: string): string {
  const key = /scheduler|constants/.exec(specifier)?.[0] ?? 'reconciler';
  const names = Object.keys(require(specifier)).filter((name) => name !== 'default');
  return [
    `import libraries from './reconciler.cjs';`,
    `export default libraries.${key};`,
    ...names.map((name) => `export const ${name} = libraries.${key}.${name};`),
  ].join('\n');
}

/** Points our imports of the reconciler and its scheduler at the files of `bundleReconciler`. */
export const reconcilerPlugin: Plugin = {
  name: 'reconciler',
  setup(build) {
    const namespace = 'reconciler';
    build.onResolve({ filter: /^(react-reconciler(\/constants(\.js)?)?|scheduler)$/ }, ({ path }) => ({
      path,
      namespace,
    }));
    build.onResolve({ filter: /./, namespace }, ({ path }) => ({ path, external: true }));
    build.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: facade(path) }));
  },
};
