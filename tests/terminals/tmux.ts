import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import type { Point } from '../support/display.ts';
import { PROMPT, type Pty, spawnPty } from '../support/pty.ts';
import { RealTerminal, SHELL, toLines, WINDOW } from './real-terminal.ts';

/** A private tmux server. Keys and the mouse come from an attached client, as a person's do. */
export class Tmux extends RealTerminal {
  readonly #server = ['-u', '-S', join(this.folder, 'socket'), '-f', '/dev/null'];
  readonly #client: Pty;
  #pointer: Point = { x: 0, y: 0 };

  static async open(): Promise<Tmux> {
    const tmux = new Tmux();
    await tmux.#client.waitFor(PROMPT);
    await tmux.resize(WINDOW.columns, WINDOW.rows);
    return tmux;
  }

  private constructor() {
    super();
    this.#tmux('new-session', '-d', ...SHELL, ';', 'set', 'status', 'off');
    onTestFinished(() => void this.#tmux('kill-server'));
    this.#client = spawnPty('tmux', [...this.#server, 'attach'], { ...WINDOW, env: this.env });
  }

  async history(): Promise<string[]> {
    return toLines(this.#tmux('capture-pane', '-p', '-S', '-'));
  }

  async lines(): Promise<string[]> {
    return toLines(this.#tmux('capture-pane', '-p'));
  }

  title(): string {
    return this.#show('#{pane_title}');
  }

  type(text: string): void {
    this.#client.send(text);
  }

  moveTo(point: Point): void {
    this.#pointer = point;
    this.#client.hover(point);
  }

  press(): void {
    this.#client.mouseDown(this.#pointer);
  }

  release(): void {
    this.#client.mouseUp(this.#pointer);
  }

  wheelUp(): void {
    this.#client.wheel(this.#pointer, 'up');
  }

  async resize(columns: number, rows: number): Promise<void> {
    this.#client.resize(columns, rows);
    await this.until(() => expect(this.#show('#{pane_width}x#{pane_height}')).toBe(`${columns}x${rows}`));
  }

  /** The client sends no report until tmux has passed on the mouse mode, which follows the text. */
  override async find(text: string): Promise<Point> {
    const point = await super.find(text);
    await this.#client.waitFor(text);
    await this.#client.waitForMouse();
    return point;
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
