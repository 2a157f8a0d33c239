import { execFileSync } from 'node:child_process';
import { constants } from 'node:os';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildFixture } from '../../../../tests/support/fixture.ts';
import {
  DEFAULT_MODES,
  PROMPT,
  type Pty,
  type PtyOptions,
  spawnPty,
  spawnShell,
} from '../../../../tests/support/pty.ts';

let fixture: string;
beforeAll(async () => {
  fixture = await buildFixture(new URL('./ways-out.fixture.tsx', import.meta.url));
});

async function start(...flags: string[]): Promise<Pty> {
  const pty = spawnPty(process.execPath, [fixture, ...flags]);
  await pty.waitFor('ready');
  return pty;
}

async function startInShell(flag: string, options?: PtyOptions): Promise<Pty> {
  const shell = await spawnShell({ ...options, env: { NODE: process.execPath, APP: fixture } });
  shell.send(`ulimit -c 0; "$NODE" "$APP" ${flag}\r`);
  await shell.waitFor('ready');
  return shell;
}

const pidOf = (shell: Pty): number => Number(/pid (\d+)/.exec(shell.text())?.[1]);

/** The shell is as it was, and runs a typed command with nothing in front of it. */
async function expectCleanShell(shell: Pty, status: number): Promise<void> {
  await shell.waitForPrompt();
  expect([shell.modes(), shell.title]).toEqual([DEFAULT_MODES, '']);
  shell.send('echo "status $?"\r');
  await shell.waitFor(`${PROMPT} echo "status $?"\nstatus ${status}\n`);
  expect(shell.history()).not.toContain('^[');
}

async function expectWholeAndClickable(pty: Pty): Promise<void> {
  await pty.waitFor(/button\nready/);
  expect(pty.text().match(/button/g)).toHaveLength(1);
  pty.click('button');
  await pty.waitFor('pressed button');
}

describe.each(['--inline', '--fullscreen'])('%s', (flag) => {
  test.each([
    ['closing', 'q', 0, ''],
    ['process.exit', 'x', 3, ''],
    ['closing and then process.exit', 'b', 4, ''],
    ['a throw in a timer', 't', 1, 'Error: thrown in a timer'],
    ['an unhandled rejection', 'r', 1, 'Error: nobody caught this'],
    ['having nothing left to listen for', 'o', 0, ''],
  ])('%s restores everything, with the mouse moving over a slow link', async (_name, key, status, error) => {
    const shell = await startInShell(flag, { lagMs: 50, rows: 40 });
    shell.send(key);
    await shell.waitFor(() => {
      shell.hover({ x: 3, y: 3 });
      return shell.modes().mouse === 'none';
    });
    await expectCleanShell(shell, status);
    expect(shell.text()).toContain(error);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const)('%s restores everything', async (signal) => {
    const shell = await startInShell(flag);
    process.kill(pidOf(shell), signal);
    await expectCleanShell(shell, 128 + constants.signals[signal]);
  });

  test.each(['Ctrl+Z', 'SIGTSTP'])('%s hands the shell back, and fg resumes at the new size', async (how) => {
    const shell = await startInShell(flag);
    if (how === 'SIGTSTP') process.kill(pidOf(shell), how);
    else shell.send('z');
    await expectCleanShell(shell, 128 + constants.signals.SIGTSTP);
    shell.resize(70, 24);
    shell.send('fg\r');
    await expectWholeAndClickable(shell);
    expect(shell.text()).not.toContain('\n\npid');
    shell.send('s');
    await shell.waitFor('size 70');
  });

  test('a child gets the keyboard while the app is suspended', async () => {
    const pty = await start(flag);
    pty.send('e');
    await pty.waitFor('child asks');
    expect(pty.modes()).toEqual(DEFAULT_MODES);
    pty.send('hello\r');
    await expectWholeAndClickable(pty);
    expect(pty.history()).toContain('child got hello');
  });
});

test('a child started after closing gets the keyboard', async () => {
  const pty = await start();
  pty.send('c');
  await pty.waitFor('child asks');
  pty.send('hello\r');
  await pty.waitFor('child got hello');
});

test('with no shell to stop for, Ctrl+Z comes straight back', async () => {
  const pty = await start();
  pty.output = '';
  pty.send('z');
  await pty.waitFor(() => pty.output.includes('ready'));
  await expectWholeAndClickable(pty);
});

test('an app that holds no input ends by itself', async () => {
  const pty = await start('--no-input');
  expect(await pty.waitForExit()).toEqual({ code: 0, signal: 0 });
  expect(pty.modes()).toEqual(DEFAULT_MODES);
});

test('a throw during cleanup is shown, and changes neither the restoring nor the status', async () => {
  const shell = await startInShell('--fullscreen --throw-when-dying');
  shell.send('x');
  await expectCleanShell(shell, 3);
  expect(shell.history()).toContain('cleanup failed');
});

test('a signal that the app handles ends nothing', async () => {
  const pty = await start('--handle-signals');
  pty.kill('SIGTERM');
  await pty.waitFor('handled');
  pty.click('button');
  await pty.waitFor('pressed button');
});

test('a closed window ends even an app that ignores SIGHUP', async () => {
  const pty = await start('--handle-signals');
  pty.hangUp();
  expect(await pty.waitForExit()).toEqual({ code: 0, signal: 0 });
});

test('a closed pipe ends the app quietly', () => {
  // Writing more than a pipe holds waits until its reader has gone.
  const app = 'head -c 2000000 /dev/zero 2>/dev/null; "$0" "$1"; echo "status $?" >&3';
  const script = `{ { ${app}; } 2>&3 | true; } 3>&1`;
  expect(String(execFileSync('sh', ['-c', script, process.execPath, fixture]))).toBe('status 0\n');
});
