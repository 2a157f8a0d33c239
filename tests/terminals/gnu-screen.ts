import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { PROMPT, spawnPty } from '../support/pty.ts';
import { PtyTerminal } from './pty-terminal.ts';
import { SHELL, toLines, WINDOW } from './real-terminal.ts';

/** A private GNU Screen session. By default it has no alternate screen. */
export class GnuScreen extends PtyTerminal {
  static async open(): Promise<GnuScreen> {
    const screen = new GnuScreen();
    screen.env.SCREENDIR = join(screen.folder, 'sockets');
    screen.client = spawnPty('screen', ['-U', '-h', '1000', '-c', '/dev/null', ...SHELL], {
      ...WINDOW,
      env: screen.env,
    });
    onTestFinished(() => void screen.run('screen', '-X', 'quit'));
    await screen.waitFor(PROMPT);
    return screen;
  }

  /** Only its ASCII is right. */
  override async history(): Promise<string[]> {
    const file = join(this.folder, 'hardcopy');
    rmSync(file, { force: true });
    this.run('screen', '-X', 'hardcopy', '-h', file);
    return toLines(await this.until(() => readFileSync(file, 'latin1')));
  }
}
