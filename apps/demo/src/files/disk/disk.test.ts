import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { userEnvironment } from '../../../../../tests/support/environment.ts';
import { folderWith } from '../../../../../tests/support/folder.ts';
import { Disk } from './disk.ts';
import { type Entry, pathLabel } from './entry.ts';
import { readBytes } from './read-bytes.ts';

/** Everything but folders, through links too. */
async function leaves(disk: Disk, folder = disk.root): Promise<Entry[]> {
  const entries = await disk.list(folder, false);
  return (
    await Promise.all(entries.map((entry) => (entry.hasChildren ? leaves(disk, entry) : entry)))
  ).flat();
}

const pathsIn = async (folder: string): Promise<string[]> => (await leaves(new Disk(folder))).map(pathLabel);

const empty = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, '']));

test('it hides what git ignores, from the top of a repository or from inside it', async () => {
  const folder = folderWith({
    '.gitignore': '\ufeff*.log\r\n/top.txt\r\nbuild/\r\ndocs/**/draft*\r\n# note\r\n\\#hash\r\n',
    'app/.gitignore': '!keep.log\n!build/\n/local\n',
    'app/[id]/.gitignore': '!build\n',
    ...empty('a.log', 'A.LOG', 'top.txt', '#hash', '...', 'secret', 'build/out.js', 'lib/build', 'lib/local'),
    ...empty(
      'app/top.txt',
      'app/keep.log',
      'app/drop.log',
      'app/local',
      'app/build/out.js',
      'app/build/x.log',
    ),
    ...empty('app/[id]/build/page.js', 'docs/a/b/draft.md', 'docs/a/final.md'),
  });
  const git = (cwd: string, ...args: string[]): string =>
    execFileSync('git', args, {
      cwd,
      encoding: 'utf8',
      env: userEnvironment({ HOME: folder, XDG_CONFIG_HOME: folder }),
    });
  git(folder, 'init', '--quiet', '--template=');
  mkdirSync(join(folder, '.git/info'));
  writeFileSync(join(folder, '.git/info/exclude'), 'secret\n');
  for (const root of [folder, join(folder, 'app'), join(folder, 'docs/a')]) {
    const expected = git(root, 'ls-files', '--others', '--exclude-standard').trim().split('\n');
    expect((await pathsIn(root)).sort()).toEqual(expected.sort());
  }
});

test('an ignored folder that is opened by name shows its content', async () => {
  const folder = folderWith({
    '.git/HEAD': '',
    '.gitignore': 'dist\n*.map',
    ...empty('dist/a.js', 'dist/a.map'),
  });
  expect(await pathsIn(join(folder, 'dist'))).toEqual(['a.js']);
});

test('folders come first, and numbers sort by value', async () => {
  expect(await pathsIn(folderWith(empty('b10', 'b9', 'A', 'z/in')))).toEqual(['z/in', 'A', 'b9', 'b10']);
});

test('links are followed, but not round a loop', async () => {
  const folder = folderWith(empty('a/file', 'b/other'));
  const links = { 'a/up': '..', 'a/to-b': '../b', 'b/to-a': '../a', self: 'self', lost: 'nowhere' };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(folder, path));
  const kinds = Object.fromEntries(
    (await leaves(new Disk(folder))).map((entry) => [pathLabel(entry), entry.kind]),
  );
  expect(kinds).toMatchObject({
    'a/up': 'link loop',
    'a/to-b/other': 'file',
    'a/to-b/to-a': 'link loop',
    self: 'link loop',
    lost: 'broken link',
  });
});

test('a pipe is never opened, even as an ignore file', async () => {
  const folder = folderWith(empty('file'));
  execFileSync('mkfifo', [join(folder, '.gitignore')]);
  expect((await leaves(new Disk(folder))).map(({ kind }) => kind)).toEqual(['pipe', 'file']);
  expect(() => readBytes(join(folder, '.gitignore'), 0, 1)).toThrow('not a regular file');
});

// Other systems refuse such a name.
test.runIf(process.platform === 'linux')(
  'a name that is not UTF-8 is shown, and its file is read',
  async () => {
    const disk = new Disk(folderWith({}));
    writeFileSync(disk.locate({ value: '/caf\xe9' }), 'open');
    const found = (await leaves(disk)).map((entry) => [
      entry.label,
      String(readBytes(disk.locate(entry), 0, 9)),
    ]);
    expect(found).toEqual([['café', 'open']]);
  },
);
