import { expect } from 'vitest';
import { buildFixture } from '../support/fixture.ts';
import { DEFAULT_MODES, PROMPT, type Pty, type PtyOptions, spawnShell } from '../support/pty.ts';

let fixture: Promise<string> | undefined;

/** The file that runs app.fixture.tsx on the built package. */
export function builtApp(): Promise<string> {
  fixture ??= buildFixture(new URL('./app.fixture.tsx', import.meta.url));
  return fixture;
}

/** Starts the app from bash, and returns once every mode that it uses is on. */
export async function startInShell(flags: string, options?: PtyOptions): Promise<Pty> {
  const shell = await spawnShell({ ...options, env: { NODE: process.execPath, APP: await builtApp() } });
  shell.send(`ulimit -c 0; "$NODE" "$APP" ${flags}\r`);
  await shell.waitFor(() => shell.text().includes('clicks 0') && shell.modes().mouse === 'any');
  shell.hover('clicks');
  await shell.waitFor(() => shell.modes().pointerShape === 'pointer');
  expect(shell.title).toBe('the app');
  expect(shell.modes()).toMatchObject({ bracketedPaste: true, focusReports: true, kittyKeyboardDepth: 1 });
  return shell;
}

export const pidOf = (shell: Pty): number => Number(/pid (\d+)/.exec(shell.text())?.[1]);

/** Every mode is back, and the shell echoes and runs a command with nothing in front of it. */
export async function expectCleanShell(shell: Pty, status: number): Promise<void> {
  await shell.waitForPrompt();
  expect([shell.modes(), shell.title]).toEqual([DEFAULT_MODES, '']);
  shell.send('echo "status $?"\r');
  await shell.waitFor(/\nstatus \d+\n/);
  expect(shell.text()).toContain(`\n${PROMPT} echo "status $?"\nstatus ${status}\n`);
  expect(shell.history()).not.toContain('^[');
}
