import { expect, test } from 'vitest';
import { buildFixture } from '../support/fixture.ts';
import { spawnShell } from '../support/pty.ts';
import { numbered } from '../support/terminal-rig.ts';
import { pidOf } from './shell.ts';

const rowsAt = (tick: number, height: number): string =>
  numbered('row', height)
    .map((row) => `${row} tick ${tick}.\n`)
    .join('');

/** Starts an app that reads no keys, so that the terminal echoes them. */
async function start(height: number, mode = '') {
  const APP = await buildFixture(new URL('./ticker.fixture.tsx', import.meta.url));
  const shell = await spawnShell({ rows: 10, env: { NODE: process.execPath, APP } });
  shell.send(`"$NODE" "$APP" ${height} ${mode}\r`);
  await shell.waitFor('holds');
  const pid = pidOf(shell);
  let tick = 0;
  const step = async (): Promise<void> => {
    process.kill(pid, 'SIGUSR2');
    await shell.waitFor(`${rowsAt(++tick, height).split('\n').at(-2)}\npid ${pid} holds`);
  };
  return { shell, pid, step };
}

test('keys and Enter do not garble the frame, and reach the shell afterwards', async () => {
  const { shell, pid, step } = await start(3);
  shell.send('echo typed-$((1 + 1))');
  await shell.waitFor('echo typed');
  await step();
  expect(shell.text()).toContain(`\n${rowsAt(1, 3)}`);
  const { y } = shell.cursor();
  shell.send('\r');
  await shell.waitFor(() => shell.cursor().y > y);
  for (let count = 0; count < 12; count++) await step();
  expect(shell.text()).toContain(`\n${rowsAt(13, 3)}`);
  process.kill(pid, 'SIGTERM');
  await shell.waitFor('typed-2');
});

test('watching for Enter leaks no descriptor', async () => {
  const { shell, step } = await start(1);
  const held = () => Number(/holds (\d+)/.exec(shell.text())?.[1]);
  shell.send('#\r');
  await shell.waitFor('\n#');
  await step();
  const before = held();
  for (let count = 0; count < 10; count++) await step();
  expect(held()).toBeLessThanOrEqual(before + 1);
});

test('in full screen, keys do not shift what is drawn next', async () => {
  const { shell, step } = await start(3, 'fullscreen');
  shell.send('abc');
  await shell.waitFor('abc');
  await step();
  expect(shell.text()).toMatch(new RegExp(`^${rowsAt(1, 3)}`));
});

test('Ctrl+C leaves the whole of a tall frame, as it last was', async () => {
  const { shell, step } = await start(25);
  await step();
  shell.send('\x03');
  await shell.waitForPrompt();
  expect(shell.history()).toContain(`\n${rowsAt(1, 25)}pid`);
  expect(shell.history()).not.toContain('tick 0');
});

test('rows that wait for the scrollback do not keep the process alive', async () => {
  const { shell } = await start(25, 'brief');
  await shell.waitForPrompt();
  expect(shell.history()).toContain(`\n${rowsAt(0, 25)}pid`);
});

test('a child that shares the terminal loses no line, and neither does a tall frame', async () => {
  const { shell } = await start(25, 'child');
  await shell.waitForPrompt();
  expect(shell.history()).toContain(`\n${rowsAt(0, 25)}pid`);
  expect(shell.history().match(/^child \d/gm)).toEqual(numbered('child', 5));
});
