import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { PROMPT, spawnPty } from '../support/pty.ts';
import { PtyTerminal } from './pty-terminal.ts';
import { SHELL, toLines, WINDOW } from './real-terminal.ts';

/** A private tmux server. Keys and the mouse come from an attached client, as a person's do. */
export class Tmux extends PtyTerminal {
  readonly #server = ['-u', '-S', join(this.folder, 'socket'), '-f', '/dev/null'];

  static async open(): Promise<Tmux> {
    const tmux = new Tmux();
    await tmux.client.waitFor(PROMPT);
    await tmux.resize(WINDOW.columns, WINDOW.rows);
    return tmux;
  }

  private constructor() {
    super();
    this.#tmux('new-session', '-d', ...SHELL, ';', 'set', 'status', 'off');
    onTestFinished(() => void this.#tmux('kill-server'));
    this.client = spawnPty('tmux', [...this.#server, 'attach'], { ...WINDOW, env: this.env });
  }

  override async history(): Promise<string[]> {
    return toLines(this.#tmux('capture-pane', '-p', '-S', '-'));
  }

  override async lines(): Promise<string[]> {
    return toLines(this.#tmux('capture-pane', '-p'));
  }

  override title(): string {
    return this.#show('#{pane_title}');
  }

  /** The pane's device gets its size up to 250 ms after the pane, and an app started before would read the old one. */
  override async resize(columns: number, rows: number): Promise<void> {
    this.client.resize(columns, rows);
    const device = this.#show('#{pane_tty}');
    await this.until(() => expect(this.run('stty', '-F', device, 'size').trim()).toBe(`${rows} ${columns}`));
  }

  set(option: string, value: string): void {
    this.#tmux('set', option, value);
  }

  override async expectCleanShell(status: number): Promise<void> {
    await super.expectCleanShell(status);
    expect(this.#show('mouse #{mouse_any_flag} screen #{alternate_on} cursor #{cursor_flag}')).toBe(
      'mouse 0 screen 0 cursor 1',
    );
  }

  #show(format: string): string {
    return this.#tmux('display-message', '-p', format).trim();
  }

  #tmux(...args: string[]): string {
    return this.run('tmux', ...this.#server, ...args);
  }
}
