import { type IPty, spawn } from '@lydell/node-pty';
import { onTestFinished } from 'vitest';
import { type Environment, userEnvironment } from './environment.ts';
import { InteractiveDisplay, type InteractiveOptions } from './interactive-display.ts';

export { DEFAULT_MODES } from './xterm-modes.ts';

export interface PtyOptions extends InteractiveOptions {
  cwd?: string;
  /** Added to `userEnvironment()`, which has no CI variables. */
  env?: Environment;
  /** How long bytes take in each direction, as over SSH. */
  lagMs?: number;
}

export interface ExitStatus {
  code: number;
  /** The number of the signal that ended the process, or 0. */
  signal: number;
}

/** The prompt of `spawnShell`, as `text()` shows it while nothing is typed. */
export const PROMPT = 'shell$';

/** A child process in a real pseudo-terminal, with xterm.js as the terminal. */
export class Pty extends InteractiveDisplay {
  /** Set once the child has ended and its output is on the screen. */
  exitStatus: ExitStatus | undefined;
  readonly #child: IPty;
  readonly #lagMs: number;
  #isRunning = true;

  /** The caller must `kill` it. Inside a test, `spawnPty` does that. */
  constructor(command: string, args: string[] = [], options: PtyOptions = {}) {
    super(options);
    this.#lagMs = options.lagMs ?? 0;
    this.#child = spawn(command, args, {
      cols: this.xterm.cols,
      rows: this.xterm.rows,
      cwd: options.cwd,
      env: userEnvironment(options.env),
    });
    this.#child.onData((data) => this.#overLink(() => this.write(data)));
    this.#child.onExit(({ exitCode, signal = 0 }) => {
      this.#isRunning = false;
      this.#overLink(() => {
        this.exitStatus = { code: exitCode, signal };
      });
    });
  }

  get pid(): number {
    return this.#child.pid;
  }

  send(data: string | Uint8Array): void {
    // node-pty takes a Buffer too, though its types say otherwise.
    const bytes = Buffer.from(data) as unknown as string;
    this.#overLink(() => this.#isRunning && this.#child.write(bytes));
  }

  override resize(columns: number, rows: number): void {
    super.resize(columns, rows);
    this.#overLink(() => this.#isRunning && this.#child.resize(columns, rows));
  }

  /** Signals the child, if it still runs. */
  kill(signal: NodeJS.Signals = 'SIGKILL'): void {
    if (this.#isRunning) this.#child.kill(signal);
  }

  /** Closes the terminal's end, as closing its window does. */
  hangUp(): void {
    (this.#child as IPty & { destroy(): void }).destroy();
  }

  async waitForExit(): Promise<ExitStatus> {
    await this.waitFor(() => this.exitStatus !== undefined);
    return this.exitStatus as ExitStatus;
  }

  /** Resolves once a shell from `spawnShell` shows an empty prompt as its last line. */
  waitForPrompt(): Promise<void> {
    return this.waitFor(() => this.text().endsWith(PROMPT));
  }

  protected reply(data: string): void {
    this.send(data);
  }

  #overLink(deliver: () => void): void {
    if (this.#lagMs > 0) setTimeout(deliver, this.#lagMs);
    else deliver();
  }
}

/** Runs a command in a pty until the current test ends. */
export function spawnPty(command: string, args?: string[], options?: PtyOptions): Pty {
  const pty = new Pty(command, args, options);
  onTestFinished(() => pty.kill());
  return pty;
}

/**
 * Opens an interactive bash with job control, until the current test ends: `shell.send('ls\r')`.
 * bash itself turns bracketed paste on at each prompt unless it runs without line editing, as here.
 */
export async function spawnShell(options: PtyOptions = {}): Promise<Pty> {
  const env = { PS1: `${PROMPT} `, HISTFILE: '', BASH_SILENCE_DEPRECATION_WARNING: '1', ...options.env };
  const shell = new Pty('bash', ['--norc', '--noprofile', '--noediting', '-i'], { ...options, env });
  // On SIGHUP bash hangs up its jobs too, so none outlives the test.
  onTestFinished(() => shell.kill('SIGHUP'));
  await shell.waitForPrompt();
  return shell;
}
