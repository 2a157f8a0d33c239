import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { userEnvironment } from '../support/environment.ts';
import { buildFixture } from '../support/fixture.ts';
import { spawnPty } from '../support/pty.ts';
import { builtApp, expectCleanShell, pidOf, startInShell } from './shell.ts';

describe.each(['--inline', '--fullscreen'])('%s', (flag) => {
  test.each([
    ['exit()', 'q', 0],
    ['unmount()', 'u', 0],
    ['Ctrl+C', '\x03', 0],
    ['process.exit', 'x', 3],
    ['process.exit while suspended', 'E', 5],
  ])('%s leaves a clean shell, with the mouse moving over a slow link', async (_name, key, status) => {
    const shell = await startInShell(flag, { lagMs: 50 });
    shell.send(key);
    await shell.waitFor(() => {
      shell.hover({ x: 3, y: 3 });
      return shell.modes().mouse === 'none';
    });
    await expectCleanShell(shell, status);
  });

  test.each([
    ['a render', 'r'],
    ['an effect', 'f'],
    ['a key handler', 'h'],
    ['a mouse handler', undefined],
    ['a timer', 't'],
    ['a promise', 'p'],
  ])('a throw in %s can be read in a clean shell', async (place, key) => {
    const shell = await startInShell(flag);
    if (key) shell.send(key);
    else shell.click('clicks', { button: 'right' });
    await expectCleanShell(shell, 1);
    expect(shell.history()).toContain(`thrown in ${place}`);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const)('%s keeps its status', async (signal) => {
    const shell = await startInShell(flag);
    shell.send('ls');
    await shell.waitFor('done 0');
    process.kill(pidOf(shell), signal);
    await expectCleanShell(shell, 128 + constants.signals[signal]);
    expect(shell.history()).toContain('logged');
  });

  test('a closed window ends even an app that ignores SIGHUP', async () => {
    const pty = spawnPty(process.execPath, [await builtApp(), flag, '--ignore-hangup']);
    await pty.waitForMouse();
    pty.hangUp();
    expect(await pty.waitForExit()).toEqual({ code: 0, signal: 0 });
  });
});

test('a closed pipe ends an app that would print for ever, with nothing on stderr', async () => {
  const fixture = await buildFixture(new URL('./endless.fixture.tsx', import.meta.url));
  const child = spawn(process.execPath, [fixture], { env: userEnvironment() });
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});
