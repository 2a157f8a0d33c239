import { chmodSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Watcher } from './watcher.ts';

/** Watches `a.ts` and `b.ts` in a new folder. `reports` gets the names of each burst. */
function watchTwoFiles() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'watcher-')));
  const write = (file, text) => writeFileSync(join(root, file), text);
  const reports = [];
  const watcher = new Watcher(
    (paths) => reports.push(paths.map((path) => relative(root, path))),
    expect.fail,
  );
  onTestFinished(() => {
    watcher.close();
    rmSync(root, { recursive: true });
  });
  for (const file of ['a.ts', 'b.ts']) write(file, 'old');
  watcher.watchFiles([join(root, 'a.ts'), join(root, 'b.ts')]);
  return { root, write, reports, watcher };
}

test('a log, and a file whose text has not changed, are no saves', async () => {
  const { root, write, reports } = watchTwoFiles();
  write('app.log', 'a line');
  chmodSync(join(root, 'a.ts'), 0o755);
  write('b.ts', 'newer');
  await vi.waitFor(() => expect(reports.flat()).toEqual(['b.ts']));
});

test('in a tree, a folder that is made later is watched too', async () => {
  const { root, write, reports, watcher } = watchTwoFiles();
  await watcher.watchTree(root);
  mkdirSync(join(root, 'new/deep'), { recursive: true });
  await vi.waitFor(() => expect(reports.flat()).toContain('new'));
  write('new/deep/c.ts', 'text');
  await vi.waitFor(() => expect(reports.flat()).toContain(join('new/deep/c.ts')));
});
