import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { REPOSITORY } from '../../scripts/repository.ts';
import { asInstalled, Project, pack, run } from '../support/project.ts';
import { DEFAULT_MODES } from '../support/pty.ts';

const ADD_ONS = [
  ...['ink-testing-library', 'ink-text-input', 'ink-select-input', 'ink-spinner', 'ink-link', 'ink-gradient'],
  ...['@inkjs/ui', '@ink-tools/ink-mouse'],
];

function compile(name: string): string {
  const source = readFileSync(new URL(`./${name}.fixture.tsx`, import.meta.url), 'utf8');
  return transformSync(source, { loader: 'tsx', jsx: 'automatic' }).code;
}

let project: Project;

beforeAll(async () => {
  const tarball = `file:${await pack()}`;
  project = await Project.create(
    { ink: tarball, inkpaw: tarball, ...asInstalled('react', ...ADD_ONS) },
    { overrides: { ink: '$ink' } },
  );
  for (const name of ['ecosystem', 'two-copies', 'ink-mouse']) project.write(`${name}.js`, compile(name));
  return () => project.remove();
});

test('the project holds two separate copies of inkpaw', async () => {
  const script = `const [a, b] = [await import('ink'), await import('inkpaw')];
    console.log('useMouse' in a && a.Box !== b.Box ? 'two copies' : 'no');`;
  expect(await project.run('node', ['--input-type=module', '-e', script])).toBe('two copies\n');
});

test.each(['0', '3'])('add-ons give the frames that they give on Ink, with FORCE_COLOR=%s', async (level) => {
  const args = ['--input-type=module', '-e', compile('ecosystem')];
  const env = { FORCE_COLOR: level, FORCE_HYPERLINK: level };
  const outputs = await Promise.all([project.run('node', args, env), run(REPOSITORY, 'node', args, env)]);
  const [ours, inks] = outputs.map((output) => JSON.parse(output));
  expect(ours).toEqual(inks);
  expect(ours['ink-text-input']).toContainEqual({ reported: 'abc' });
  expect(ours['@inkjs/ui select']).toContainEqual({ reported: ['two'] });
});

test('a mouse report written to ink-testing-library’s stdin clicks', async () => {
  expect(await project.run('node', ['two-copies.js', 'ink-testing-library'])).toMatch(
    /two\nclicked row 1\n$/,
  );
});

test.each(['ink', 'inkpaw'])('an add-on inside a clickable Box works when %s renders it', async (copy) => {
  const pty = project.spawn('node', ['two-copies.js', copy]);
  await pty.waitForMouse();
  await pty.waitFor('ready');
  pty.send('\x1b[B\r');
  await pty.waitFor('chose two');
  pty.click('two');
  await pty.waitFor('clicked row 1');
});

test('@ink-tools/ink-mouse gets its clicks, which are never typed, and the terminal is put back', async () => {
  const pty = project.spawn('node', ['ink-mouse.js']);
  await pty.waitForMouse();
  await pty.waitFor('clicks: 0');
  pty.click('clicks');
  await pty.waitFor('clicks: 1');
  pty.send('a');
  await pty.waitFor('clicks: 1, typed: [a]');
  pty.send('\x03');
  expect(await pty.waitForExit()).toEqual({ code: 0, signal: 0 });
  expect(pty.modes()).toEqual(DEFAULT_MODES);
});
