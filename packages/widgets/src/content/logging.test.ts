import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { spawnFixture } from '../../../../tests/support/fixture.ts';
import { screen } from '../../../../tests/support/screen.ts';

test('console and logger output reach the view and the log file, and leave the frame whole', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'inkpaw-logs-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = join(folder, 'app.log');
  const app = await spawnFixture(new URL('./logging.fixture.tsx', import.meta.url), { args: [file] });
  await app.waitFor('Path');
  app.send('\x1b[200~users\n\x1b[201~\r');
  await app.waitFor('pending');
  expect(app.text().replace(/\d\d:\d\d:\d\d/g, 'hh:mm:ss')).toBe(screen`
    Header
    hh:mm:ss INFO  [http] GET /users
    hh:mm:ss ERROR failed
                   twice
    hh:mm:ss DEBUG [sync] { pending: 2 }
    › users`);

  app.send('\x11');
  expect((await app.waitForExit()).code).toBe(0);
  const lines = (await readFile(file, 'utf8')).replace(/^\d{4}-[\d-]+T[\d:.]+Z/gm, 'time');
  expect(lines.trimEnd()).toBe(screen`
    time INFO  [http] GET /users
    time ERROR failed
    time ERROR twice
    time DEBUG [sync] { pending: 2 }`);
});
