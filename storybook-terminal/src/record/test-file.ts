import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Recording } from '../host/dev-tools.ts';
import { packageRoot, shownPath } from '../load/paths.ts';
import { indent, literal, stepLines, writeNumbered } from './source.ts';

function usesVitest(entry: string): boolean {
  const manifest = join(packageRoot(dirname(entry)), 'package.json');
  return existsSync(manifest) && /"vitest"\s*:/.test(readFileSync(manifest, 'utf8'));
}

function checkLines({ screen }: Recording): string[] {
  if (screen === undefined) return ['// Check the screen here, once the secret is filled in.'];
  const expected = ['const screen = [', ...screen.map((row) => `  ${literal(row)},`), '];'];
  const shown = "app.text().split('\\n')";
  if (screen.every((row) => typeof row === 'string'))
    return [...expected, `await app.waitFor(() => assert.deepEqual(${shown}, screen));`];
  return [
    ...expected,
    '// A pattern stands for a row that changes by itself.',
    'const orPattern = (row, y) => (screen[y] instanceof RegExp && screen[y].test(row) ? screen[y] : row);',
    `await app.waitFor(() => assert.deepEqual(${shown}.map(orPattern), screen));`,
  ];
}

/** Saves a recording beside an app's file, as a new test that needs no compiler to run. Returns its path. */
export function saveAsTest(recording: Recording, entry: string, args: readonly string[]): string {
  const { columns, rows } = recording;
  const isVitest = usesVitest(entry);
  const options = `{ ${args.length > 0 ? `args: ${literal(args)}, ` : ''}columns: ${columns}, rows: ${rows} }`;
  const url = literal(`./${encodeURIComponent(basename(entry))}`);
  const body = [
    `const app = await mountFile(new URL(${url}, import.meta.url), ${options});`,
    `${isVitest ? 'context.onTestFinished' : 'context.after'}(() => app.unmount());`,
    ...stepLines(recording),
    ...checkLines(recording),
  ];
  return writeNumbered((number) => {
    const path = entry.replace(/(\.\w+)?$/, `.recording-${number}.test.mjs`);
    return {
      path,
      text: `// Run with: ${isVitest ? 'npx vitest run' : 'node --test --test-force-exit'} ${shownPath(path)}
import assert from 'node:assert/strict';
import { test } from '${isVitest ? 'vitest' : 'node:test'}';
import { mountFile } from 'inkpaw-storybook';

test(${literal(`${basename(entry)}, recording ${number}`)}, async (context) => {
${indent(body, 1)}});
`,
    };
  });
}
