// There is a reconciler for React 18 and one for 19, each in two builds, and an app reads one of the four:
//
//   dist/index.js ──import──▶ dist/reconciler/react-19.cjs ──on call──▶ react-19.production.cjs
//
// Each is a function that is handed React. A `require('react')` inside would fail in a user's ES bundle
// that leaves React external.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import type { Plugin } from 'esbuild';
import { REPOSITORY } from '../repository.ts';
import { bundle } from './esbuild.ts';

/** The library that each adapter in packages/react requires. */
const RECONCILERS = { 'react-18': 'react-reconciler-18', 'react-19': 'react-reconciler' };

// CommonJS, because only `require` can choose a file without top-level await, and bundlers follow it.
const chooser = (name: string): string => `module.exports = (React) =>
  process.env.NODE_ENV === 'production'
    ? require('./${name}.production.cjs')(React)
    : require('./${name}.development.cjs')(React);
`;

const reactAsParameter: Plugin = {
  name: 'React as a parameter',
  setup(build) {
    build.onResolve({ filter: /^react$/ }, ({ path }) => ({ path, namespace: 'parameter' }));
    build.onLoad({ filter: /./, namespace: 'parameter' }, () => ({ contents: 'module.exports = appReact;' }));
  },
};

const HAS_CONSOLE_TASK = 'null !== fiber && fiber._debugTask';

/** React 19's development build runs each step of a render inside a `console.createTask`, for a browser's debugger. */
const withoutConsoleTasks: Plugin = {
  name: 'without console tasks',
  setup(build) {
    const path = createRequire(import.meta.url).resolve(
      'react-reconciler/cjs/react-reconciler.development.js',
    );
    const source = readFileSync(path, 'utf8');
    if (!source.includes(HAS_CONSOLE_TASK)) throw new Error(`${path} no longer has "${HAS_CONSOLE_TASK}".`);
    build.onLoad({ filter: /react-reconciler\.development\.js$/ }, (file) =>
      file.path === path ? { contents: source.replace(HAS_CONSOLE_TASK, 'false') } : undefined,
    );
  },
};

async function bundleOne(folder: string, name: string, library: string): Promise<string[]> {
  const inputs = await Promise.all(
    ['production', 'development'].map((mode) =>
      bundle({
        stdin: { contents: `module.exports = require('${library}');`, resolveDir: REPOSITORY },
        outfile: join(folder, `${name}.${mode}.cjs`),
        format: 'iife',
        globalName: 'createReconciler',
        // The parentheses tell V8 to compile the function at once, and not to parse it twice.
        banner: { js: 'module.exports = (function (appReact) {' },
        footer: { js: 'return createReconciler;\n});' },
        define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
        // Less to parse, while names and short lines keep stack traces readable.
        minifyWhitespace: true,
        lineLimit: 160,
        plugins: [reactAsParameter, withoutConsoleTasks],
      }),
    ),
  );
  writeFileSync(join(folder, `${name}.cjs`), chooser(name));
  return inputs.flat();
}

/** Writes every build of React's reconcilers. Returns the files that went in. */
export async function bundleReconcilers(outdir: string): Promise<string[]> {
  const folder = join(outdir, 'reconciler');
  const inputs = Object.entries(RECONCILERS).map(([name, library]) => bundleOne(folder, name, library));
  return (await Promise.all(inputs)).flat();
}

/** Points the `require` of each adapter at the files of `bundleReconcilers`. */
export const reconcilerPlugin: Plugin = {
  name: 'reconciler',
  setup(build) {
    build.onResolve({ filter: /^\.\/reconciler\/.*\.cjs$/ }, ({ path }) => ({ path, external: true }));
    build.onLoad({ filter: /renderer.react-\d+\.ts$/ }, ({ path }) => ({
      contents: `${readFileSync(path, 'utf8')}
        import loadReconciler from './reconciler/${basename(path, '.ts')}.cjs';
        const require = () => loadReconciler(React);`,
      loader: 'ts',
    }));
  },
};
