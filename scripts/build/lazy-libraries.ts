// A library that the sources load with `require('name')` is read and evaluated only by that call.
//
// An ES module cannot load another file both on demand and synchronously, in a way that bundlers follow,
// but it can import a CommonJS file that does. So a source file's `require` becomes a small loader:
//
//   dist/widgets.js ──import──▶ dist/lazy/widgets-content-marked.cjs ──on call──▶ dist/lazy/lib/marked.cjs
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import type { Plugin } from 'esbuild';
import { REPOSITORY } from '../repository.ts';
import { builtinsPlugin } from './builtins.ts';
import { bundle } from './esbuild.ts';

const PACKAGES = join(REPOSITORY, 'packages');
const REQUIRE = /(?<![.\w`])require\('([^']+)'\)/g;

const { resolve } = createRequire(import.meta.url);
const toFileName = (path: string): string => path.replace(/\W+/g, '-').replace(/^-/, '');

function loaderOf(libraries: string[]): string {
  const cases = libraries.map(
    (name) => `  if (name === '${name}') return require('./lib/${toFileName(name)}.cjs');`,
  );
  return `module.exports = (name) => {\n${cases.join('\n')}\n};\n`;
}

/** Collects the `require` calls of a build through its `plugin`; `write` then bundles what they load. */
export class LazyLibraries {
  /** The libraries that each loader can load. */
  readonly #loaders = new Map<string, string[]>();

  readonly plugin: Plugin = {
    name: 'lazy libraries',
    setup: (build) => {
      build.onResolve({ filter: /^\.\/lazy\/.*\.cjs$/ }, ({ path }) => ({
        path,
        external: true,
        sideEffects: false,
      }));
      build.onLoad({ filter: /\.tsx?$/ }, ({ path }) => {
        const source = readFileSync(path, 'utf8');
        const libraries = new Set([...source.matchAll(REQUIRE)].map(([, name]) => name as string));
        if (libraries.size === 0) return undefined;
        const loader = `${toFileName(relative(PACKAGES, path).replace(/\bsrc\b|\.tsx?$/g, ''))}.cjs`;
        this.#loaders.set(loader, [...libraries]);
        return { contents: `${source}\nimport require from './lazy/${loader}';`, loader: 'default' };
      });
    },
  };

  /** Returns the files that went in. */
  write(outdir: string): Promise<string[]> {
    const folder = join(outdir, 'lazy');
    mkdirSync(folder, { recursive: true });
    // With this, a user's bundler drops a loader together with the last widget that calls it.
    writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
    for (const [loader, libraries] of this.#loaders) writeFileSync(join(folder, loader), loaderOf(libraries));

    const libraries = [...this.#loaders.values()].flat();
    return bundle({
      entryPoints: Object.fromEntries(libraries.map((name) => [toFileName(name), resolve(name)])),
      outdir: join(folder, 'lib'),
      outExtension: { '.js': '.cjs' },
      format: 'cjs',
      minifyWhitespace: true,
      lineLimit: 160,
      plugins: [builtinsPlugin],
    });
  }
}
