import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../../scripts/repository.ts';
import { checkFile } from '../../scripts/tsc.ts';
import { ink, inkpaw } from './libraries.ts';

/** The names in a module's `export { … }` lists, with `type` before those that have no value. */
function exportsOf(path: string, values: object): string[] {
  const lists = readFileSync(join(REPOSITORY, path), 'utf8').matchAll(/^export (?:type )?\{([^}]*)\}/gm);
  const names = [...lists].flatMap(([, list = '']) => list.match(/\w+(?=\s*(,|$))/g) ?? []);
  return [...new Set([...Object.keys(values), ...names])]
    .map((name) => (name in values ? name : `type ${name}`))
    .sort();
}

const ours = exportsOf('packages/react/src/index.ts', inkpaw);

test('code typed against Ink compiles against the built package', async () => {
  expect(await checkFile('tests/ink/types.fixture.ts', { paths: {} })).toBe('');
});

test('every value and type that Ink exports is exported', () => {
  const theirs = exportsOf('node_modules/ink/build/index.d.ts', ink);
  expect(theirs).toContain('type BoxProps');
  expect(theirs.filter((name) => !ours.includes(name))).toEqual([]);
  expect([inkpaw.kittyFlags, inkpaw.kittyModifiers]).toEqual([ink.kittyFlags, ink.kittyModifiers]);
});

test('the exports change only on purpose', async () => {
  await expect(`${ours.join('\n')}\n`).toMatchFileSnapshot('./exports.txt');
});
