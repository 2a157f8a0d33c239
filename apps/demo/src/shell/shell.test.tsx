import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mount } from 'inkpaw/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DEFAULT_MODES, spawnPty } from '../../../../tests/support/pty.ts';
import { Shell } from './shell.tsx';

const PATIENCE = { timeout: 30_000 };
/** Leaves a child in the background that ignores interrupts, and prints its id. */
const STUBBORN = `trap '' INT TERM HUP; sleep 300 & echo "child $!"; wait`;

async function openShell(SHELL = '/bin/sh') {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'shell-')));
  mkdirSync(join(folder, 'my notes'));
  writeFileSync(join(folder, 'my notes', 'plan.txt'), 'Feed the cat\n');
  const app = await mount(<Shell start={{ folder, env: { PATH: process.env.PATH, SHELL } }} />, {
    exitOnCtrlC: false,
    columns: 120,
    rows: 40,
  });
  onTestFinished(async () => {
    await app.unmount();
    rmSync(folder, { recursive: true, force: true });
  });
  const run = async (command: string, expected: string | RegExp) => {
    await app.type(`${command}\n`);
    await app.waitFor(expected, PATIENCE);
  };
  return { app, folder, run };
}

/** Whether the child that `STUBBORN` printed on a screen has ended. */
function childHasEnded(screen: string): boolean {
  const [, id] = /child (\d+)/.exec(screen) ?? [];
  if (!id) throw new Error('No child is on the screen.');
  return /^\s*(Z|$)/.test(spawnSync('ps', ['-o', 'stat=', '-p', id], { encoding: 'utf8' }).stdout);
}

describe.each(['/bin/sh', '/bin/bash'])('with %s', (shell) => {
  test('output and errors show in order, above the exit status', async () => {
    const { app, run } = await openShell(shell);
    await run('echo one; echo two >&2; echo three; (exit 3)', '✗ exit');
    expect(app.text()).toMatch(/\n {2}one\n {2}two\n {2}three\n✗ exit 3 · \d/);
  });

  test('the folder and exported variables carry over', async () => {
    const { app, folder, run } = await openShell(shell);
    await run('cd my*; export PET=a=cat', '✓ exit 0');
    await run('cat plan.txt; echo "[$PET] [$1]"', '[a=cat] []');
    expect(app.text()).toContain('Feed the cat');
    expect(app.text().split('\n').at(-1)).toContain(join(folder, 'my notes'));
  });

  test('a syntax error or a missing command is only a failure', async () => {
    const { app, run } = await openShell(shell);
    await run('echo "unclosed', /✗ exit [12]/);
    await run('no-such-command', '✗ exit 127');
    expect(app.text()).toContain('not found');
  });
});

test('it carries on from the folder above one that is removed', async () => {
  const { app, folder, run } = await openShell();
  await run('cd my*; rm -r "$PWD"', '✓ exit 0');
  await run('echo "in $PWD."', /in \/.*\./);
  expect(app.text()).toContain(`in ${folder}.`);
});

test('a running command streams, is timed, and is stopped by a click', async () => {
  const { app, run } = await openShell();
  expect(app.tracking).toBe('off');
  await run('echo early; sleep 300', '  early');
  await app.advanceTime(61_000);
  expect(app.text()).toMatch(/Running +1m 01s/);
  await app.click('Stop');
  await app.waitFor('■ stopped', PATIENCE);
  await run('echo again', '  again');
  await app.waitFor(() => app.tracking === 'off', PATIENCE);
});

test('Ctrl+C ends even the children that ignore it, and drops waiting commands', async () => {
  const { app, run } = await openShell();
  await run(STUBBORN, /child \d/);
  await run('echo later', 'next: echo later');
  await app.press('ctrl+c');
  await app.waitFor('■ stopped', PATIENCE);
  await app.waitFor(() => childHasEnded(app.text()), PATIENCE);
  expect(app.text()).not.toContain('later');
});

test('a silent background child ends with its command', async () => {
  const { app, run } = await openShell();
  await run('sleep 300 >/dev/null 2>&1 & echo "child $!"', '✓ exit 0');
  await expect.poll(() => childHasEnded(app.text()), PATIENCE).toBe(true);
});

test('a command typed early runs next', async () => {
  const { app, folder, run } = await openShell();
  await app.type('until [ -e go ]; do sleep 0.1; done\n');
  await run('echo second', 'next: echo second');
  writeFileSync(join(folder, 'go'), '');
  await app.waitFor(/exit 0.*\n\n\$ echo second\n {2}second/, PATIENCE);
});

test('endless output stays a few lines high, and can be stopped', async () => {
  const { app, run } = await openShell();
  await run('yes', /… [\d,]{7,} earlier lines/);
  expect(app.text().split('\n').length).toBeLessThan(24);
  await app.press('escape');
  await app.waitFor('■ stopped', PATIENCE);
});

test('Tab completes paths, Up recalls, and Ctrl+C clears the line', async () => {
  const { app, run } = await openShell();
  await run('cat my\t\t', '✓ exit 0');
  expect(app.text()).toContain('Feed the cat');
  await app.press('up');
  expect(app.text()).toContain('│ $ cat my\\ notes/plan.txt');
  await app.press('ctrl+c');
  expect(app.text()).toContain('Type a command');
});

describe('in a real terminal', () => {
  async function spawnDemoShell() {
    const terminal = spawnPty(process.execPath, [
      fileURLToPath(new URL('../../start.js', import.meta.url)),
      'shell',
    ]);
    await terminal.waitFor('Type a command');
    return terminal;
  }

  test('finished commands go to the history once, and Stop is hit after it has scrolled', async () => {
    const terminal = await spawnDemoShell();
    terminal.send('seq 100\rsleep 300\r');
    await terminal.waitFor(/\$ sleep 300\n.*Stop/);
    await terminal.waitFor(() => {
      if (terminal.text().includes('[ Stop ]')) terminal.click('[ Stop ]');
      return terminal.text().includes('■ stopped');
    });
    terminal.send('\x04');
    expect(await terminal.waitForExit()).toEqual({ code: 0, signal: 0 });
    const numbers = Array.from({ length: 100 }, (_, index) => `  ${index + 1}\n`).join('');
    expect(terminal.history().replace(/ · .*/g, '')).toBe(
      `$ seq 100\n${numbers}✓ exit 0\n\n$ sleep 300\n■ stopped`,
    );
    expect(terminal.modes()).toEqual(DEFAULT_MODES);
  });

  test.each(['Ctrl+D', 'SIGTERM', 'SIGKILL'] as const)('no child outlives the app after %s', async (how) => {
    const terminal = await spawnDemoShell();
    terminal.send(`${STUBBORN}\r`);
    await terminal.waitFor(/child \d/);
    const screen = terminal.text();
    expect(childHasEnded(screen)).toBe(false);
    if (how === 'Ctrl+D') terminal.send('\x04');
    else terminal.kill(how);
    await terminal.waitForExit();
    await terminal.waitFor(() => childHasEnded(screen));
  });
});
