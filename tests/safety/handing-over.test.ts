import { constants } from 'node:os';
import { describe, expect, test } from 'vitest';
import { DEFAULT_MODES, type Pty } from '../support/pty.ts';
import { expectCleanShell, pidOf, startInShell } from './shell.ts';

/** One whole frame is on the screen at this width, with every mode on, and it takes a click. */
async function expectWholeAndClickable(shell: Pty, columns: number): Promise<void> {
  const line = '─'.repeat(columns - 2);
  await shell.waitFor(`in ${columns}x24\n┌${line}┐\n│${'clicks 0'.padEnd(columns - 2)}│\n└${line}┘`);
  expect(shell.text().match(/pid \d+/g)).toHaveLength(1);
  await shell.waitForMouse();
  shell.click('clicks');
  await shell.waitFor('clicks 1');
  expect(shell.title).toBe('the app');
  expect(shell.modes()).toMatchObject({ bracketedPaste: true, cursorVisible: false, kittyKeyboardDepth: 1 });
}

describe.each(['--inline', '--fullscreen'])('%s', (flag) => {
  test.each(['Ctrl+Z', 'SIGTSTP'])('%s hands the shell back, and fg resumes at the new size', async (how) => {
    const shell = await startInShell(flag);
    if (how === 'SIGTSTP') process.kill(pidOf(shell), how);
    else shell.send('\x1a');
    await expectCleanShell(shell, 128 + constants.signals.SIGTSTP);
    shell.resize(60, 24);
    shell.send('fg\r');
    await expectWholeAndClickable(shell, 60);
  });

  test('an editor gets the keyboard and a plain terminal, and may be resized', async () => {
    const shell = await startInShell(flag);
    shell.send('e');
    await shell.waitFor('editing');
    expect(shell.modes()).toEqual({ ...DEFAULT_MODES, alternateScreen: true });
    shell.resize(70, 24);
    shell.send('quite a text\r');
    await expectWholeAndClickable(shell, 70);
    shell.send('q');
    await expectCleanShell(shell, 0);
    expect(shell.history()).toContain('saved quite a text');
  });
});

describe('a stopped app', () => {
  async function stop(): Promise<Pty> {
    const shell = await startInShell('--fullscreen');
    shell.send('\x1a');
    await shell.waitForPrompt();
    return shell;
  }

  test('sent to the background leaves the shell alone until fg', async () => {
    const shell = await stop();
    shell.send('bg; wait %1\r');
    await shell.waitFor(/&\n/);
    await expectCleanShell(shell, 128 + constants.signals.SIGTTOU);
    shell.send('fg\r');
    await expectWholeAndClickable(shell, 80);
  });

  test('can be killed from the shell', async () => {
    const shell = await stop();
    shell.send('kill %1; while kill -0 %1 2>/dev/null; do sleep 0.05; done; echo "it is" gone\r');
    await shell.waitFor('it is gone');
    await expectCleanShell(shell, 0);
  });
});
