// There is a reconciler for React 18 and one for 19, each in two builds, and an app reads one of the four.
// Each is a function that is handed React: a `require('react')` inside would fail in a user's ES bundle
// that leaves React external.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { REPOSITORY } from '../repository.ts';
import { bundle } from './esbuild.ts';

const fileOf = (library: string, mode: string): string => `./reconcilers/${library}.${mode}.cjs`;

/** Whether a library is one of the two. */
export const isReconciler = (library: string): boolean => library.startsWith('react-reconciler');

/** The expression with which a loader gets the build that matches React's own. */
export const requireReconciler = (library: string): string =>
  `process.env.NODE_ENV === 'production'
    ? require('${fileOf(library, 'production')}')(React)
    : require('${fileOf(library, 'development')}')(React)`;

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

/** Writes both builds of a reconciler, beside the loaders in `folder`. Returns the files that went in. */
export async function bundleReconciler(folder: string, library: string): Promise<string[]> {
  const inputs = await Promise.all(
    ['production', 'development'].map((mode) =>
      bundle({
        stdin: { contents: `module.exports = require('${library}');`, resolveDir: REPOSITORY },
        outfile: join(folder, fileOf(library, mode)),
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
  return inputs.flat();
}
