import { copyFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import * as widgets from 'inkpaw/widgets';
import { PNG } from 'pngjs';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { listFiles } from '../../scripts/list-files.ts';
import { asInstalled, Project, pack } from '../support/project.ts';
import { compileCounter, expectCounterToWork } from './counter.ts';

let project: Project;

beforeAll(async () => {
  project = await Project.create({ inkpaw: await pack(), ...asInstalled('react') });
  await compileCounter(project, 'counter.js');
  return () => project.remove();
});

test.each(['development', 'production'])('an app runs with NODE_ENV=%s', async (NODE_ENV) => {
  await expectCounterToWork(project.spawn(process.execPath, ['counter.js'], { env: { NODE_ENV } }));
});

test.each(['development', 'production'])(
  'bundled into one ES module, it runs with no node_modules and NODE_ENV=%s',
  async (NODE_ENV) => {
    await compileCounter(project, 'bundle.mjs', { bundle: true });
    const empty = new Project();
    onTestFinished(() => empty.remove());
    copyFileSync(join(project.path, 'bundle.mjs'), join(empty.path, 'bundle.mjs'));
    await expectCounterToWork(empty.spawn(process.execPath, ['bundle.mjs'], { env: { NODE_ENV } }));
  },
);

test('bundled into an ES module that leaves React out, it runs', async () => {
  await compileCounter(project, 'without-react.mjs', { bundle: true, external: ['react'] });
  await expectCounterToWork(project.spawn(process.execPath, ['without-react.mjs']));
});

/** Bundles a program into one file, and returns its code and what it prints. */
async function bundleAndRun(contents: string): Promise<{ code: string; output: string }> {
  const outfile = join(project.path, 'program.mjs');
  await build({
    stdin: { contents, resolveDir: project.path },
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
  });
  return { code: readFileSync(outfile, 'utf8'), output: await project.run(process.execPath, [outfile]) };
}

const showing = (widget: string, children: string): string => `
  import { renderToString } from 'inkpaw';
  import { ${widget} } from 'inkpaw/widgets';
  import { createElement } from 'react';
  console.log(renderToString(createElement(${widget}, null, '${children}')));`;

test('a bundler drops the widgets that an app does not import, with their libraries', async () => {
  const { code, output } = await bundleAndRun(showing('Button', 'Save'));
  expect(output).toContain('Save');
  const kept = Object.keys(widgets).filter((name) =>
    new RegExp(`\\b(function|var) ${name}\\d?\\b`).test(code),
  );
  expect(kept.filter((name) => /^[A-Z]/.test(name))).toEqual(['Button']);
  expect(code.match(/dist\/lazy\/lib\/[\w-]+/g)).toBeNull();
});

test('a bundler keeps a library that is loaded on first use', async () => {
  expect((await bundleAndRun(showing('Markdown', 'So **bold**'))).output).toBe('So bold\n');
});

test('a bundle decodes a picture, though it has no worker beside it', async () => {
  const picture = new PNG({ width: 1200, height: 1200 });
  writeFileSync(
    join(project.path, 'white.png'),
    PNG.sync.write(Object.assign(picture, { data: picture.data.fill(255) })),
  );
  const { output } = await bundleAndRun(`
    import { Image } from 'inkpaw/image';
    import { mount } from 'inkpaw/testing';
    import { createElement } from 'react';
    const app = await mount(createElement(Image, { source: 'white.png', width: 2, height: 1, alt: '' }));
    await app.waitFor(() => app.cellAt(0, 0).backgroundColor === '#ffffff');
    console.log('drawn');
    await app.unmount();`);
  expect(output).toBe('drawn\n');
});

test('it has no script that npm would warn of', () => {
  const { scripts } = JSON.parse(
    readFileSync(join(project.path, 'node_modules/inkpaw/package.json'), 'utf8'),
  );
  expect(Object.keys(scripts).filter((name) => /install|prepare/.test(name))).toEqual([]);
});

test('CommonJS can require it', async () => {
  const program = `
    const { renderToString, Text } = require('inkpaw');
    console.log(renderToString(require('react').createElement(Text, null, 'Hello')));`;
  project.write('program.cjs', program);
  expect(await project.run(process.execPath, ['program.cjs'])).toBe('Hello\n');
});

test('inkpaw and react are the whole install, in under 6 MB', () => {
  const modules = join(project.path, 'node_modules');
  const files = listFiles(modules).filter((file) => !file.startsWith('.'));
  const bytesOnDisk = files.reduce((sum, file) => sum + statSync(join(modules, file)).blocks * 512, 0);
  expect(new Set(files.map((file) => file.split('/')[0]))).toEqual(new Set(['inkpaw', 'react']));
  expect(bytesOnDisk).toBeLessThan(6_000_000);
});

test('the licences of the bundled libraries come with it', () => {
  const notices = readFileSync(
    join(project.path, 'node_modules/inkpaw/dist/THIRD-PARTY-NOTICES.txt'),
    'utf8',
  );
  for (const name of ['react-reconciler', 'scheduler', 'yoga-layout']) {
    expect(notices).toMatch(new RegExp(`^${name} .*\\s+MIT License\\s+Copyright \\(c\\) Meta`, 'm'));
  }
});
