// A library that the sources load with `require('name')` is read and evaluated only by that call.
//
// An ES module cannot load another file both on demand and synchronously, in a way that bundlers follow,
// but it can import a CommonJS file that does. So each source file's `require` becomes an imported loader,
// `#lazy/<file>`, which the "imports" of package.json resolves in two ways:
//
//   bundlers ──▶ dist/lazy/<file>.cjs ─┐
//                                      ├─ on call ─▶ dist/lazy/lib/marked.cjs
//   Node     ──▶ dist/lazy/all.cjs ────┘
//
// A bundler drops a file's own loader, and its libraries, with the last widget that calls it, since
// "sideEffects" leaves dist/lazy out. Node gets one loader for all, because each CommonJS file that it
// imports costs a millisecond or two. Its condition is "node-addons", the one that Node sets and bundlers,
// Bun's apart, do not.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import type { Plugin } from 'esbuild';
import { REPOSITORY } from '../repository.ts';
import { builtinsPlugin } from './builtins.ts';
import { bundle } from './esbuild.ts';
import { bundleReconciler, isReconciler, requireReconciler } from './reconciler.ts';

const PACKAGES = join(REPOSITORY, 'packages');
const REQUIRE = /(?<![.\w`])require\('([^']+)'\)/g;

const { resolve } = createRequire(import.meta.url);
const toFileName = (path: string): string => path.replace(/\W+/g, '-').replace(/^-/, '');

function loaderOf(libraries: string[]): string {
  const cases = libraries.map((name) => {
    const call = isReconciler(name) ? requireReconciler(name) : `require('./lib/${toFileName(name)}.cjs')`;
    return `  if (name === '${name}') return ${call};`;
  });
  return `module.exports = (name, React) => {\n${cases.join('\n')}\n};\n`;
}

/** What gives a source file its `require`. One that loads a reconciler must have imported `React`. */
const importOf = (loader: string, libraries: string[]): string =>
  libraries.some(isReconciler)
    ? `import load from '#lazy/${loader}'; const require = (name) => load(name, React);`
    : `import require from '#lazy/${loader}';`;

/** Collects the `require` calls of a build through its `plugin`; `write` then bundles what they load. */
export class LazyLibraries {
  /** The libraries that each loader can load. */
  readonly #loaders = new Map<string, string[]>();

  readonly plugin: Plugin = {
    name: 'lazy libraries',
    setup: (build) => {
      build.onResolve({ filter: /^#lazy\// }, ({ path }) => ({ path, external: true, sideEffects: false }));
      build.onLoad({ filter: /\.tsx?$/ }, ({ path }) => {
        const source = readFileSync(path, 'utf8');
        const libraries = [...new Set([...source.matchAll(REQUIRE)].map(([, name]) => name as string))];
        if (libraries.length === 0) return undefined;
        const loader = toFileName(relative(PACKAGES, path).replace(/\bsrc\b|\.tsx?$/g, ''));
        this.#loaders.set(loader, libraries);
        return { contents: `${source}\n${importOf(loader, libraries)}`, loader: 'default' };
      });
    },
  };

  /** Returns the files that went in. */
  async write(outdir: string): Promise<string[]> {
    const folder = join(outdir, 'lazy');
    const libraries = [...new Set([...this.#loaders.values()].flat())].sort();
    mkdirSync(folder, { recursive: true });
    for (const [loader, names] of [...this.#loaders, ['all', libraries] as const]) {
      writeFileSync(join(folder, `${loader}.cjs`), loaderOf(names));
    }

    const plain = libraries.filter((name) => !isReconciler(name));
    const inputs = await Promise.all([
      ...libraries.filter(isReconciler).map((name) => bundleReconciler(folder, name)),
      bundle({
        entryPoints: Object.fromEntries(plain.map((name) => [toFileName(name), resolve(name)])),
        outdir: join(folder, 'lib'),
        outExtension: { '.js': '.cjs' },
        format: 'cjs',
        minifyWhitespace: true,
        lineLimit: 160,
        plugins: [builtinsPlugin],
      }),
    ]);
    return inputs.flat();
  }
}
