import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { userEnvironment } from '../support/environment.ts';
import { buildFixture } from '../support/fixture.ts';
import { spawnPty } from '../support/pty.ts';

const program = await buildFixture(new URL('./process.fixture.tsx', import.meta.url));

describe.each(['ink', 'inkpaw'])('a process on %s', (name) => {
  test.each([
    ['ends by itself when nothing is left to do', 'idle', 'first\n', 0],
    ['waits for a timer', 'timer', 'last\n', 0],
    ['gets past waitUntilExit when nothing is left to do', 'awaited', 'first\nended: undefined\n', 0],
    ['prints its last frame on process.exit', 'exit', 'first\n', 3],
    ['shows a render error', 'throw', '\n  ERROR  Broken\n\n', 0],
    ['fails on a render error that it awaits', 'throw-awaited', '\n  ERROR  Broken\n\n', 1],
  ])('%s', (_, scenario, stdout, status) => {
    const env = userEnvironment();
    const result = spawnSync(process.execPath, [program, name, scenario], { env, encoding: 'utf8' });
    expect({ stdout: result.stdout, status: result.status }).toEqual({ stdout, status });
  });

  test('stays alive for a key', async () => {
    const pty = spawnPty(process.execPath, [program, name, 'input']);
    await pty.waitFor(() => pty.title === 'reading' && pty.text().includes('first'));
    pty.send('q');
    expect(await pty.waitForExit()).toEqual({ code: 0, signal: 0 });
    expect(pty.text()).toMatch(/first\nended: q$/);
  });

  test('in CI shows only the last frame, even on a terminal', async () => {
    const pty = spawnPty(process.execPath, [program, name, 'timer'], { env: { CI: 'true' } });
    await pty.waitForExit();
    expect(pty.text()).toBe('last');
  });
});
