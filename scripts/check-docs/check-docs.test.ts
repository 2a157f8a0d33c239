import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withScratchFolder } from '../scratch-folder.ts';
import { findTypeErrors } from './examples.ts';
import { findBrokenLinks } from './links.ts';

function checkPage(lines: string[]): Promise<string[]> {
  return withScratchFolder(async (root) => {
    writeFileSync(join(root, 'page.md'), lines.join('\n'));
    return [...findBrokenLinks(root, 'page.md'), ...(await findTypeErrors(root, ['page.md']))];
  });
}

test('a type error is reported at its line, blocks share no names, and fragments are skipped', async () => {
  const problems = await checkPage([
    '```ts',
    'const size = 1;',
    '```',
    '```tsx fragment',
    '<Box>…',
    '```',
    '```tsx',
    'const size = 2;',
    'const name: string = size;',
    '```',
  ]);
  expect(problems).toEqual([expect.stringMatching(/^page\.md:9: error TS2322/)]);
});

test('links must lead to a file and a heading, except in code and to other sites', async () => {
  const problems = await checkPage([
    '## The `useDrag` hook',
    '[good](page.md#the-usedrag-hook), [far](https://example.com/a.md), `[code](nowhere.md)`',
    '[lost](#drop) <img src="demo.svg">',
  ]);
  expect(problems).toEqual(['page.md: #drop leads to no heading', 'page.md: demo.svg leads to no file']);
});
