import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import type { Point } from '../support/display.ts';
import { userEnvironment } from '../support/environment.ts';
import { PROMPT } from '../support/pty.ts';

export const WINDOW = { columns: 90, rows: 30 };
export const SHELL = ['bash', '--norc', '--noprofile', '--noediting', '-i'];

/** A terminal program with bash in it, until the current test ends. Its screen is read from the program. */
export abstract class RealTerminal {
  readonly folder = mkdtempSync(join(tmpdir(), 'inkpaw-'));
  protected readonly env = userEnvironment({
    PS1: `${PROMPT} `,
    HISTFILE: '',
    LC_ALL: 'C.UTF-8',
    NODE: process.execPath,
    SCRIPT: join(this.folder, 'script'),
    DISPLAY: undefined,
  });

  constructor() {
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
  }

  /** The scrollback and then the window, row by row. */
  abstract history(): Promise<string[]>;
  abstract lines(): Promise<string[]>;
  abstract title(): string;
  abstract type(text: string): void;
  abstract moveTo(point: Point): void;
  abstract press(): void;
  abstract release(): void;
  abstract wheelUp(): void;
  abstract resize(columns: number, rows: number): Promise<void>;

  /** Has the shell run commands that would be slow to type. */
  runScript(commands: string): void {
    writeFileSync(join(this.folder, 'script'), commands);
    this.type('. $SCRIPT\r');
  }

  async text(): Promise<string> {
    return (await this.lines()).join('\n').trimEnd();
  }

  until<Result>(check: () => Result | Promise<Result>): Promise<Result> {
    return vi.waitFor(check, { timeout: 20_000, interval: 20 });
  }

  waitFor(shown: string | RegExp): Promise<void> {
    return this.until(async () => expect(await this.text()).toMatch(shown));
  }

  /** The first cell of some text, once it shows. What is left of it must be narrow characters. */
  find(text: string): Promise<Point> {
    return this.until(async () => {
      const lines = await this.lines();
      const y = lines.findIndex((line) => line.includes(text));
      if (y < 0) throw new Error(`"${text}" is not on the screen:\n${lines.join('\n')}`);
      return { x: lines[y]?.indexOf(text) ?? 0, y };
    });
  }

  async click(text: string): Promise<void> {
    await this.pause();
    this.moveTo(await this.find(text));
    this.press();
    this.release();
  }

  /** Using the mouse types nothing, and the shell echoes and runs a command. */
  async expectCleanShell(status: number): Promise<void> {
    await this.waitFor(/shell\$$/);
    this.moveTo({ x: 5, y: 5 });
    this.press();
    this.release();
    await this.pause();
    this.type('echo "status $?"\r');
    await this.waitFor(`\n${PROMPT} echo "status $?"\nstatus ${status}\n`);
    expect((await this.history()).join('\n')).not.toContain('^[');
  }

  /** The moment that a person takes between two actions, for a terminal that needs it. */
  protected async pause(): Promise<void> {}

  protected run(command: string, ...args: (string | number)[]): string {
    try {
      return execFileSync(command, args.map(String), {
        env: this.env,
        encoding: 'utf8',
        stdio: 'pipe',
        timeout: 20_000,
      });
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== 'ENOENT') throw cause;
      throw new Error(`${command} is not installed. docs/terminals.md lists what these tests need.`, {
        cause,
      });
    }
  }
}

export const toLines = (text: string): string[] =>
  text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => line.trimEnd());
