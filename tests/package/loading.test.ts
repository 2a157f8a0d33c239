import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { listFiles } from '../../scripts/list-files.ts';
import { REPOSITORY } from '../../scripts/repository.ts';
import { run } from '../support/project.ts';

/** The packages whose code is in the files that an entry point loads, and those that it imports. */
async function packagesLoadedBy(entry: string): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: REPOSITORY,
    entryPoints: [`dist/${entry}.js`],
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [
      {
        name: 'static imports only',
        setup: ({ onResolve }) =>
          onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : null)),
      },
    ],
  });
  return Object.entries(metafile.inputs).flatMap(([file, { imports }]) => [
    // esbuild heads the code of each source file with its path.
    ...(readFileSync(join(REPOSITORY, file), 'utf8').match(/(?<=^\/\/ )(packages|node_modules)\/[^/]+/gm) ??
      []),
    ...imports.filter(({ external }) => external).map(({ path }) => path),
  ]);
}

const evaluateAfterImport = (expression: string, NODE_ENV?: string): Promise<string> =>
  run(REPOSITORY, process.execPath, ['-e', `import('inkpaw').then(() => console.log(${expression}))`], {
    NODE_ENV,
  });

test('inkpaw loads no widget, Markdown or test code', async () => {
  const loaded = await packagesLoadedBy('index');
  expect(loaded).toContain('packages/scene');
  expect(loaded.filter((name) => /widgets|testing|mark/.test(name))).toEqual([]);
});

test('inkpaw/mouse loads neither React nor Yoga', async () => {
  const loaded = await packagesLoadedBy('mouse');
  expect(loaded).toContain('packages/input');
  expect(loaded.filter((name) => /react|scene|yoga/.test(name))).toEqual([]);
});

test.each(['widgets', 'testing'])('inkpaw/%s does not import the package by its name', async (entry) => {
  expect(await packagesLoadedBy(entry)).not.toContain('inkpaw');
});

test.each([
  [undefined, 'development'],
  ['production', 'production'],
])('with NODE_ENV=%s, only the %s reconciler is loaded', async (NODE_ENV, expected) => {
  const files = await evaluateAfterImport('Object.keys(require.cache).join()', NODE_ENV);
  expect(files.match(/(?<=reconcilers.)[\w.-]+(?=\.cjs)/g)).toEqual([`react-reconciler.${expected}`]);
});

test.each(['widgets', 'image'])('importing inkpaw/%s evaluates no library', async (entry) => {
  const program = `import('inkpaw/${entry}').then(() => console.log(Object.keys(require.cache).join()))`;
  const files = await run(REPOSITORY, process.execPath, ['-e', program]);
  expect(files).toContain('dist/lazy/all.cjs');
  expect(files).not.toContain('dist/lazy/lib/');
});

test('no string is continued on another line, where Rollup’s indentation would change it', () => {
  const files = listFiles(join(REPOSITORY, 'dist')).filter((file) => /\.c?js$/.test(file));
  expect(
    files.filter((file) => /[^\\]\\\n/.test(readFileSync(join(REPOSITORY, 'dist', file), 'utf8'))),
  ).toEqual([]);
});

test('inkpaw/widgets makes no Unicode pattern on import, and is ASCII', () => {
  const code = readFileSync(join(REPOSITORY, 'dist/widgets.js'), 'utf8');
  expect(code).toContain('\\\\p{');
  expect(code.match(/^var \w+ = (\/|new RegExp).*\\p\{.*|.*[\x80-\uffff].*/gim)).toBeNull();
});

test('Node is not made to load fetch', async () => {
  const builtins = await evaluateAfterImport('process.moduleLoadList.join()');
  expect(builtins).toContain('NativeModule fs');
  expect(builtins).not.toContain('undici');
});
