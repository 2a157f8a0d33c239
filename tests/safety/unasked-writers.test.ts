import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { buildFixture } from '../support/fixture.ts';
import { spawnShell } from '../support/pty.ts';
import { numbered } from '../support/terminal-rig.ts';

const LOG = '{"level":30,"msg":"from pino"}';
const CHILD = numbered('child', 3).join('\n');
const frame = (tick: number, height = 3): string =>
  numbered('row', height)
    .map((row) => `${row} tick ${tick}.`)
    .join('\n');

async function start(earlier: number, height = 3) {
  const APP = await buildFixture(new URL('./unasked-writers.fixture.tsx', import.meta.url));
  const shell = await spawnShell({ rows: 12, env: { NODE: process.execPath, APP } });
  shell.send(`seq -f 'old %g' 0 ${earlier - 1}; "$NODE" "$APP" ${height}\r`);
  await shell.waitFor(`row ${height - 1} tick 0.`);
  const waitForEnd = (end: string) =>
    shell.waitFor(() => expect(shell.history().slice(-end.length)).toBe(end));
  /** Presses a key, and waits until all that follows the earlier lines is this. */
  const press = (key: string, ...lines: string[]) => {
    shell.send(key);
    return waitForEnd([...numbered('old', earlier), ...lines].join('\n'));
  };
  return { shell, press, waitForEnd };
}

describe.runIf(process.platform === 'linux').each([
  ['with room below', 1],
  ['at the bottom of the window', 30],
])('without the mouse, %s', (_place, earlier) => {
  test.each([
    ['pino', 'p', LOG, '\n'],
    ['a child', 'c', CHILD, '\n'],
    ['half a line', 'h', 'half a line', ''],
  ])('the next frame goes under the output of %s, and erases none of it', async (_name, key, output, end) => {
    const { press } = await start(earlier);
    await press(key, frame(0), output);
    await press('n', frame(0), output, frame(1));
    await press('n', frame(0), output, frame(2));
    await press(key, frame(0), output, frame(2), output);
    await press('l', frame(0), output, frame(2), `${output}${end}logged`, frame(2));
  });

  test('a line before a write that shows nothing is still noticed', async () => {
    const { shell, press } = await start(earlier);
    await press('p', frame(0), LOG);
    shell.send('t');
    await shell.waitFor(() => shell.title === 'title');
    await press('n', frame(0), LOG, frame(1));
  });

  test('the console, a silent child and a suspension leave no old frame', async () => {
    const { press } = await start(earlier);
    await press('l', 'logged', frame(0));
    await press('s', 'logged', frame(1));
    await press('S', 'logged', CHILD, frame(1));
    await press('n', 'logged', CHILD, frame(2));
  });

  test('an app that ends after a line does not draw its frame again', async () => {
    const { press } = await start(earlier);
    await press('p', frame(0), LOG);
    await press('q', frame(0), LOG, 'shell$');
  });

  test('a line is kept when the mouse comes on, and when it has gone off', async () => {
    const { shell, press } = await start(earlier);
    await press('p', frame(0), LOG);
    await press('m', frame(0), LOG, frame(0));
    shell.send('m');
    await shell.waitFor(() => shell.modes().mouse === 'none');
    await press('n', frame(0), LOG, frame(1));
    await press('p', frame(0), LOG, frame(1), LOG);
    await press('n', frame(0), LOG, frame(1), LOG, frame(2));
  });
});

test.runIf(process.platform === 'linux')('a tall frame makes room for a writer that it has met', async () => {
  const { shell, waitForEnd } = await start(1, 25);
  shell.send('p');
  await shell.waitFor(LOG);
  shell.send('n');
  await waitForEnd('row 24 tick 1.');
  shell.send('c');
  await waitForEnd(`row 24 tick 1.\n${CHILD}`);
  shell.send('n');
  await waitForEnd('row 24 tick 2.');
  shell.send('q');
  await waitForEnd('row 24 tick 2.\nshell$');
  expect(shell.history()).toContain(LOG);
  expect(shell.history()).toContain(`row 24 tick 1.\n${CHILD}\n`);
});

test('a file that stands in for the terminal keeps its true modification time', async () => {
  const fixture = await buildFixture(new URL('./claimed-terminal.fixture.tsx', import.meta.url));
  const file = join(mkdtempSync(join(tmpdir(), 'inkpaw-')), 'output');
  onTestFinished(() => rmSync(dirname(file), { recursive: true }));
  const descriptor = openSync(file, 'w');
  const { mtimeMs: created } = statSync(file);
  spawnSync(process.execPath, [fixture], { stdio: ['ignore', descriptor, 'ignore'] });
  closeSync(descriptor);
  expect(readFileSync(file, 'utf8')).toContain('first');
  expect(statSync(file).mtimeMs).toBeGreaterThanOrEqual(created);
});
