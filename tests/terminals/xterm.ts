import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import type { Point } from '../support/display.ts';
import { PROMPT } from '../support/pty.ts';
import { RealTerminal, SHELL, toLines, WINDOW } from './real-terminal.ts';

/** xterm on an X server of its own, with xdotool at the keyboard and the pointer. */
export class Xterm extends RealTerminal {
  readonly #printout = join(this.folder, 'printout');
  #window = '';
  #cell = { width: 0, height: 0 };

  /** `inherited` are the variables of the terminal that it is started from. */
  static async open(inherited: Record<string, string> = {}): Promise<Xterm> {
    const xterm = new Xterm();
    Object.assign(xterm.env, inherited);
    await xterm.#start();
    await xterm.waitFor(PROMPT);
    return xterm;
  }

  history(): Promise<string[]> {
    return this.#print('F11');
  }

  lines(): Promise<string[]> {
    return this.#print('F12');
  }

  title(): string {
    return this.#xdotool('getwindowname', this.#window);
  }

  type(text: string): void {
    for (const part of text.split(/(\r|\x1a)/).filter(Boolean)) {
      const key = { '\r': 'Return', '\x1a': 'ctrl+z' }[part];
      if (key) this.#xdotool('key', key);
      else this.#xdotool('type', '--delay', 2, '--', part);
    }
  }

  moveTo({ x, y }: Point): void {
    const { width, height } = this.#cell;
    this.#xdotool('mousemove', Math.floor((x + 0.5) * width), Math.floor((y + 0.5) * height));
  }

  press(): void {
    this.#xdotool('mousedown', 1);
  }

  release(): void {
    this.#xdotool('mouseup', 1);
  }

  wheelUp(): void {
    this.#xdotool('click', 4);
  }

  async resize(columns: number, rows: number): Promise<void> {
    // With no window manager, keys go to the window under the pointer.
    this.moveTo({ x: 0, y: 0 });
    this.#xdotool('windowsize', this.#window, columns * this.#cell.width, rows * this.#cell.height);
    await this.until(async () => expect(await this.lines()).toHaveLength(rows));
  }

  screenshot(file: string): void {
    mkdirSync(dirname(file), { recursive: true });
    this.run('import', '-window', this.#window, file);
  }

  async #start(): Promise<void> {
    this.run('xterm', '-version');
    const server = this.#spawn(
      'Xvfb',
      '-displayfd 1 -nolisten tcp -noreset -screen 0 1600x1000x24'.split(' '),
    );
    const [display] = await Promise.race([once(server.stdout ?? server, 'data'), once(server, 'exit')]);
    this.env.DISPLAY = `:${String(display).trim()}`;
    // xterm prints its screen to a command, which is the only way to read it from outside.
    const resources = [
      `printerCommand: cat > ${this.#printout}.part && mv ${this.#printout}.part ${this.#printout}`,
      'printerAutoClose: true',
      'printAttributes: 0',
      'translations: #override <Key>F12: print()\\n<Key>F11: print-everything()',
    ].flatMap((resource) => ['-xrm', `*VT100.${resource}`]);
    const geometry = `-geometry ${WINDOW.columns}x${WINDOW.rows}+0+0 -b 0 -bw 0`;
    const look = '-u8 -fa Monospace -fs 11 -bg black -fg white -tn xterm-256color';
    this.#spawn('xterm', [...`${geometry} ${look}`.split(' '), ...resources, '-e', ...SHELL]);
    this.#window = this.#xdotool('search', '--sync', '--onlyvisible', '--class', 'xterm');
    const [, width, height] = /(\d+)x(\d+)/.exec(this.#xdotool('getwindowgeometry', this.#window)) ?? [];
    this.#cell = { width: Number(width) / WINDOW.columns, height: Number(height) / WINDOW.rows };
    this.moveTo({ x: 0, y: 0 });
  }

  #spawn(command: string, args: string[]): ChildProcess {
    const child = spawn(command, args, { env: this.env, stdio: ['ignore', 'pipe', 'ignore'] });
    const exit = once(child, 'exit');
    onTestFinished(async () => {
      child.kill();
      await exit;
    });
    return child;
  }

  async #print(key: string): Promise<string[]> {
    rmSync(this.#printout, { force: true });
    this.#xdotool('key', key);
    return toLines(await this.until(() => readFileSync(this.#printout, 'utf8')));
  }

  #xdotool(...args: (string | number)[]): string {
    return this.run('xdotool', ...args).trim();
  }
}
