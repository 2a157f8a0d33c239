import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mount, type TestApp } from 'inkpaw/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../../../../tests/support/folder.ts';
import { Explorer } from './explorer.tsx';
import { runFiles } from './index.tsx';

const PATIENCE = { timeout: 50_000 };
/** The column of the rule between the tree and the preview. */
const RULE = 25;

const PROJECT = {
  '.gitignore': 'dist\n',
  'dist/bundle.js': '',
  'src/deep/needle.ts': 'first\n\nthird\n',
  'src/main.ts': 'x'.repeat(2000),
  'README.md': '# Title\n\nSome **bold** words.\n',
};

async function explore(folder: string): Promise<TestApp> {
  const app = await mount(<Explorer folder={folder} />, { columns: 80, rows: 16 });
  onTestFinished(() => app.unmount());
  await app.waitFor(/\d entr/, PATIENCE);
  return app;
}

const treeRows = (app: TestApp): string[] =>
  app
    .text()
    .split('\n')
    .slice(3, -2)
    .map((line) => line.slice(0, RULE).trim());

const tree = (app: TestApp): string[] => treeRows(app).filter(Boolean);

async function clickInTree(app: TestApp, name: string): Promise<void> {
  const find = (): number => treeRows(app).findIndex((row) => row.includes(name));
  await app.waitFor(() => find() >= 0, PATIENCE);
  await app.click({ x: 10, y: 3 + find() });
}

test('the mouse opens folders and files, selects text without its line numbers, and copies it', async () => {
  const app = await explore(folderWith(PROJECT));
  for (const name of ['src', 'deep', 'needle.ts']) await clickInTree(app, name);
  expect(app.text()).toContain('src/deep/needle.ts');
  await app.drag({ x: RULE + 5, y: 3 }, { x: 60, y: 5 });
  await app.click('Copy selection');
  expect(app.clipboard).toBe('first\n\nthird');
});

test('the keyboard does the same, copies the path and quits', async () => {
  const folder = folderWith(PROJECT);
  const app = await explore(folder);
  await app.press('right');
  await app.waitFor(() => tree(app).includes('main.ts'));
  await app.press('down', 'down', 'enter', 'c');
  expect(app.text()).toContain('2.0 kB · 1 line');
  expect(app.clipboard).toBe(join(folder, 'src/main.ts'));
  await app.press('q');
  expect(app.hasExited).toBe(true);
});

test('what git ignores is hidden until it is asked for', async () => {
  const app = await explore(folderWith(PROJECT));
  expect(tree(app)).toEqual(['▸ src/', '.gitignore', 'README.md']);
  await app.press('i');
  await app.waitFor(() => tree(app).includes('▸ dist/'));
  await app.press('right');
  await app.waitFor(() => tree(app).includes('bundle.js'));
});

test('the filter finds files in closed folders, and Escape leaves the choice open in the whole tree', async () => {
  const app = await explore(folderWith(PROJECT));
  await app.type('/NEED *.ts\n');
  await app.waitFor('third');
  expect(tree(app)).toEqual(['▾ src/', '▾ deep/', 'needle.ts']);
  expect(app.text()).toContain('1 match');
  await app.press('escape');
  await app.waitFor(() =>
    expect(tree(app)).toEqual(['▾ src/', '▾ deep/', 'needle.ts', 'main.ts', '.gitignore', 'README.md']),
  );
});

test('letters typed in the filter are no shortcuts, and ignored files are not found', async () => {
  const app = await explore(folderWith(PROJECT));
  await app.type('/quirc');
  await app.waitFor('Nothing matches');
  await app.press('ctrl+u');
  await app.type('.js');
  await app.waitFor('0 matches');
  expect(app.clipboard).toBeUndefined();
});

test('Markdown is rendered, and m shows its source', async () => {
  const app = await explore(folderWith(PROJECT));
  await clickInTree(app, 'README.md');
  expect(app.text()).toContain('Some bold words.');
  expect(app.cellAt('bold').bold).toBe(true);
  await app.press('m');
  expect(app.text()).toContain('3  Some **bold** words.');
});

test('a long Markdown file keeps its code blocks whole, and its links defined far below', async () => {
  const code = `\`\`\`\n${'# not a heading\n\n'.repeat(200)}\`\`\`\n\n`;
  const source = `See [the end][far].\n\n${'A paragraph.\n\n'.repeat(50_000)}${code}Last.\n\n[far]: https://example.com/\n`;
  const app = await explore(folderWith({ 'long.md': source }));
  await app.press('down');
  await app.waitFor('See the end', PATIENCE);
  expect(app.cellAt('the end').href).toBe('https://example.com/');
  await app.press('enter', 'end');
  expect(app.text()).toMatch(/# not a heading[\s\S]*Last\./);
});

test('source code is highlighted by its name', async () => {
  const app = await explore(folderWith({ 'a.ts': 'const answer = 42;\n' }));
  await app.press('down');
  expect(app.cellAt('const').color).not.toBe(app.cellAt('answer').color);
});

test('the hints follow the focus and run by a click, and the palette finds every command', async () => {
  const app = await explore(folderWith(PROJECT));
  await app.click(/Filter(?= {2})/);
  expect(app.text().split('\n').at(-1)).toMatch(/^ Enter First match {2}Esc Back$/);
  await app.press('ctrl+p');
  await app.type('ignored\n');
  await app.waitFor(() => tree(app).includes('▸ dist/'));
});

test('the split can be dragged', async () => {
  const app = await explore(folderWith(PROJECT));
  await app.drag({ x: RULE, y: 10 }, { x: 40, y: 10 });
  expect([app.cellAt(RULE, 12).text, app.cellAt(40, 12).text]).toEqual([' ', expect.stringMatching(/[│┃]/)]);
});

test("a folder's table sorts by size, and opens an entry in the tree", async () => {
  const app = await explore(folderWith({ small: 'a', 'very big': 'b'.repeat(5000) }));
  await app.click('Size');
  await app.click('Size');
  await app.press('home', 'enter');
  expect(app.text()).toContain('5.0 kB · 1 line');
});

test('a guess at the encoding is marked, and can be corrected', async () => {
  const app = await explore(folderWith({ old: Buffer.from('c4e00d0a', 'hex') }));
  await app.press('down');
  expect(app.text()).toMatch(/CRLF.*Latin-1\?[\s\S]*Äà/);
  await app.click('Latin-1?');
  await app.click('Windows-1251');
  expect(app.text()).toContain('Да');
});

test('a binary file is a hex dump', async () => {
  const app = await explore(folderWith({ image: Buffer.from('89504e470d0a1a0a0000', 'hex') }));
  await app.press('down');
  expect(app.text()).toContain('0000  89 50 4e 47 0d 0a 1a 0a  .PNG....');
});

test('a picture shows whatever its name, and as bytes when it is damaged or m is pressed', async () => {
  const png = readFileSync(new URL('../../../../packages/image/src/fixtures/rgb.png', import.meta.url));
  const app = await explore(folderWith({ 'a photo': png, 'b.png': png.subarray(0, 60) }));
  await app.press('down');
  expect(app.text()).toMatch(/32 × 16.*PNG/);
  expect([app.cellAt(40, 5).color, app.cellAt(65, 11).color]).toEqual(['#ff0000', '#ffffff']);
  await app.press('m');
  expect(app.text()).toContain('0000  89 50 4e 47');
  await app.press('down');
  expect(app.text()).toMatch(/The PNG is damaged[\s\S]*0000 {2}89 50 4e 47/);
});

test('control characters in a name or a text are shown, and only colours are obeyed', async () => {
  const app = await explore(folderWith({ 'a\nb\x1b[31m': '\x1b[32mok\x1b[0m \x1b]0;title\x07' }));
  await app.press('down');
  expect(tree(app)).toEqual(['a␊b␛[31m']);
  expect(app.text()).toContain('ok ␛]0;title␇');
  expect(app.cellAt('ok').color).toBe('green');
});

test('what cannot be shown says why', async () => {
  const folder = folderWith({ empty: '', gone: '', 'was/here': '' });
  execFileSync('mkfifo', [join(folder, 'fifo')]);
  symlinkSync('.', join(folder, 'loop'));
  const app = await explore(folder);
  for (const name of ['gone', 'was']) rmSync(join(folder, name), { recursive: true });
  const reasons = {
    empty: 'This file is empty.',
    fifo: 'A named pipe is not opened',
    loop: 'leads back to itself',
    gone: 'This file cannot be read. It does not exist.',
    was: 'This folder cannot be read. It does not exist.',
  };
  for (const [name, reason] of Object.entries(reasons)) {
    await clickInTree(app, name);
    await app.waitFor(reason);
  }
});

// Root may read anything.
test.skipIf(process.getuid?.() === 0)('a file without permission says so', async () => {
  const folder = folderWith({ locked: 'secret' });
  chmodSync(join(folder, 'locked'), 0);
  const app = await explore(folder);
  await app.press('down');
  expect(app.text()).toContain('Permission denied');
});

test('r reads the disk again, and keeps the place', async () => {
  const folder = folderWith({ 'logs/today': 'before' });
  const app = await explore(folder);
  for (const name of ['logs', 'today']) await clickInTree(app, name);
  writeFileSync(join(folder, 'logs/today'), 'after');
  writeFileSync(join(folder, 'logs/tomorrow'), '');
  await app.press('r');
  await app.waitFor(/after[\s\S]*tomorrow/);
});

test('End reaches the last line of a 100 MB log, even while it is being read', async () => {
  const app = await explore(folderWith({ 'big.log': `${`${'.'.repeat(99)}\n`.repeat(1_000_000)}the end` }));
  await app.press('down', 'enter', 'end');
  await app.waitFor('1000001  the end', PATIENCE);
  expect(app.text()).toContain('100 MB · 1,000,001 lines');
});

test('a folder of 50,000 entries opens, reaches its end and filters', async () => {
  const folder = folderWith({});
  for (let index = 0; index < 50_000; index++) writeFileSync(join(folder, `file-${index}`), '');
  const app = await explore(folder);
  await app.press('end');
  expect(tree(app).at(-1)).toContain('file-49999');
  await app.type('/-4999');
  await app.waitFor(/11 matches /, PATIENCE);
}, 180_000);

test.each([
  ['missing', 'It does not exist.'],
  ['file', 'It is not a folder.'],
])('the argument "%s" gets a plain message', async (name, reason) => {
  const path = join(folderWith({ file: '' }), name);
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => {
    error.mockRestore();
    process.exitCode = undefined;
  });
  await runFiles([path]);
  expect(error.mock.calls).toEqual([[`Cannot open the folder "${path}". ${reason}`]]);
  expect(process.exitCode).toBe(1);
});
