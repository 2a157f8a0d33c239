import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { openLogFile } from './log-file.ts';

const folder = mkdtempSync(join(tmpdir(), 'inkpaw-log-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('lines are added to what the file holds, until it is closed', () => {
  const path = join(folder, 'app.log');
  for (const line of ['one\n', 'two']) {
    const file = openLogFile(path);
    file.append(line);
    file.close();
    file.append('too late');
  }
  expect(readFileSync(path, 'utf8')).toBe('one\ntwo\n');
});

test('a file that cannot be opened is named, with the reason', () => {
  const path = join(folder, 'missing', 'app.log');
  expect(() => openLogFile(path)).toThrow(`Cannot open the log file "${path}": ENOENT`);
});
