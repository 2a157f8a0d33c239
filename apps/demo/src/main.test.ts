import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { userEnvironment } from '../../../tests/support/environment.ts';
import { DEFAULT_MODES, type Pty, spawnShell } from '../../../tests/support/pty.ts';

const START = fileURLToPath(new URL('../start.js', import.meta.url));

const runPiped = (...args: string[]) =>
  spawnSync(process.execPath, [START, ...args], { encoding: 'utf8', env: userEnvironment() });

/** Hovers, clicks and drags at the places where the terminal shows things. */
async function useTheMouse(terminal: Pty): Promise<void> {
  await terminal.waitFor('Reset');
  await terminal.waitForMouse();
  const more = terminal.find('More');
  // Until the terminal has told an inline app where it is, the app ignores the mouse.
  await terminal.waitFor(() => {
    terminal.hover(more);
    return terminal.text().includes('▐  More  ▌');
  });
  terminal.click(more);
  await terminal.waitFor('The count is 1.');
  terminal.click('Menu');
  await terminal.waitFor('Layers');
  terminal.hover('Layers');
  await terminal.waitFor('A Layer floats');
  terminal.click('Board');
  await terminal.waitFor('Volume jumps');
  terminal.drag('Volume jumps', 'Install guide');
  await terminal.waitFor('Moved “Volume jumps” to Done.');
  expect(terminal.find('Volume jumps')).toEqual({
    ...terminal.find('Light theme'),
    y: terminal.find('Light theme').y + 3,
  });
  terminal.click('Quit');
  await terminal.waitForPrompt();
  expect(terminal.modes()).toEqual(DEFAULT_MODES);
}

test.each([
  ['under earlier output', 5],
  ['when it makes the terminal scroll', 30],
  ['after the terminal has scrolled', 100],
])('the mouse works inline %s', async (_, lines) => {
  const terminal = await spawnShell({ rows: 40 });
  terminal.send(`seq ${lines}; '${process.execPath}' '${START}' --inline\r`);
  await useTheMouse(terminal);
  const earlier = Array.from({ length: lines }, (_, index) => index + 1).join('\n');
  expect(terminal.history()).toContain(`\n${earlier}\n inkpaw`);
});

test('the mouse works full screen, and the earlier screen comes back', async () => {
  const terminal = await spawnShell();
  terminal.send(`seq 3; '${process.execPath}' '${START}'\r`);
  await useTheMouse(terminal);
  expect(terminal.text()).toMatch(/\n1\n2\n3\nshell\$$/);
});

test('piped, it prints the first screen once and ends', () => {
  const { status, stdout, stderr } = runPiped();
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout.match(/Reset/g)).toHaveLength(1);
  expect(stdout).not.toContain('\x1b');
});

test('--help prints the usage', () => {
  expect(runPiped('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--inline') });
});

test.each([
  [['--inlin'], 'Unknown argument "--inlin".'],
  [['files', 'a', 'b'], '"b"'],
  [['shell', 'ls'], 'Unknown argument "ls".'],
  [['chat'], 'The chat needs a terminal'],
  [['shell'], 'The shell needs a terminal'],
])('%j is refused with its reason', (args, reason) => {
  expect(runPiped(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
});
