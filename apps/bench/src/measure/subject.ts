import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { type IPty, spawn } from '@lydell/node-pty';
import { PROFILE_SIGNAL, SAMPLE_SIGNAL, type Sample } from '../programs/probe.ts';
import { WINDOW } from '../scenes/content.ts';
import type { Check, Script } from '../scenes/scripts.ts';
import { CACHE, type Command, ENVIRONMENT } from '../setup/projects.ts';
import { Screen } from './screen.ts';

const PATIENCE_MS = 30_000;
const POLL_MS = 2;

/** A measured program in a pseudo-terminal. */
export class Subject {
  /** All that it has written. */
  bytes = 0;
  readonly #screen = new Screen();
  readonly #replyFile = join(CACHE, `reply-${randomUUID()}.json`);
  readonly #child: IPty;
  readonly #exited: Promise<void>;
  readonly #startedAt: number;
  #shownAt = 0;
  #hasExited = false;
  #onChange: (() => void) | undefined;

  /** Runs a program for as long as `use` takes. */
  static async run<Result>(command: Command, use: (subject: Subject) => Promise<Result>): Promise<Result> {
    const subject = new Subject(command);
    try {
      return await use(subject);
    } finally {
      if (!subject.#hasExited) subject.#child.kill('SIGKILL');
      await subject.#exited;
    }
  }

  constructor({ runtime, args, cwd, isDevelopment }: Command) {
    const { NODE_ENV, ...inherited } = ENVIRONMENT;
    const env = { ...inherited, ...(!isDevelopment && { NODE_ENV }), BENCH_REPLY: this.#replyFile };
    this.#startedAt = performance.now();
    this.#child = spawn(runtime, args, { cols: WINDOW.columns, rows: WINDOW.rows, cwd, env });
    this.#screen.xterm.onData((answer) => this.send(answer));
    this.#child.onData((data) => {
      this.#screen.write(data);
      this.#shownAt = performance.now();
      this.bytes += Buffer.byteLength(data);
      this.#onChange?.();
    });
    this.#exited = new Promise((resolve) => {
      this.#child.onExit(() => {
        this.#hasExited = true;
        this.#onChange?.();
        resolve();
      });
    });
  }

  send(input: string): void {
    if (!this.#hasExited) this.#child.write(input);
  }

  /** The milliseconds from the start of the process until the screen is right. */
  async firstFrame(script: Script): Promise<number> {
    return (await this.#waitForScreen(script.expect(0))) - this.#startedAt;
  }

  /** Waits for the first frame, and then until the program listens. */
  async ready(script: Script): Promise<void> {
    await this.firstFrame(script);
    await this.#poll('It never entered raw mode.', async () => (await this.sample()).isRaw);
    if (!script.usesMouse) return;
    await this.#poll(
      'It never asked for the mouse.',
      () => this.#screen.xterm.modes.mouseTrackingMode !== 'none',
    );
  }

  /** Sends input, and returns the milliseconds until the screen is right. Checking it is not counted. */
  async step(input: string, check: Check): Promise<number> {
    if (check(this.#screen) === undefined) throw this.#failure('The screen was right before the input.');
    const shown = this.#waitForScreen(check);
    const sentAt = performance.now();
    this.send(input);
    return (await shown) - sentAt;
  }

  sample(): Promise<Sample> {
    return this.#ask(SAMPLE_SIGNAL);
  }

  /** The CPU time of its living threads. Unlike `sample`, this does not wake it. */
  threadCpuMs(): number {
    const tasks = `/proc/${this.#child.pid}/task`;
    const nanoseconds = (task: string): number =>
      Number.parseInt(readFileSync(`${tasks}/${task}/schedstat`, 'utf8'), 10);
    return readdirSync(tasks).reduce((sum, task) => sum + nanoseconds(task), 0) / 1e6;
  }

  /** The CPU profile of the program while `work` runs. */
  async profile(work: () => Promise<unknown>): Promise<Profiler.Profile> {
    await this.#ask(PROFILE_SIGNAL);
    await work();
    return this.#ask(PROFILE_SIGNAL);
  }

  async #ask<Reply>(signal: string): Promise<Reply> {
    this.#child.kill(signal);
    await this.#poll(`It did not answer ${signal}.`, () => existsSync(this.#replyFile));
    const reply = readFileSync(this.#replyFile, 'utf8');
    rmSync(this.#replyFile);
    return JSON.parse(reply);
  }

  async #poll(complaint: string, isDone: () => boolean | Promise<boolean>): Promise<void> {
    const deadline = performance.now() + PATIENCE_MS;
    while (!(await isDone())) {
      if (this.#hasExited || performance.now() > deadline) throw this.#failure(complaint);
      await pause(POLL_MS);
    }
  }

  #waitForScreen(check: Check): Promise<number> {
    // A terminal shows nothing of a synchronized update until it ends.
    const mismatch = (): string | undefined =>
      this.#screen.xterm.modes.synchronizedOutputMode ? 'An update never ended.' : check(this.#screen);
    return new Promise((resolve, reject) => {
      const settle = (problem: string | undefined): void => {
        clearTimeout(timer);
        this.#onChange = undefined;
        if (problem) reject(this.#failure(problem));
        else resolve(this.#shownAt);
      };
      const timer = setTimeout(() => settle(mismatch()), PATIENCE_MS);
      this.#onChange = () => {
        const problem = mismatch();
        if (!problem || this.#hasExited) settle(problem);
      };
      if (this.#hasExited) this.#onChange();
    });
  }

  #failure(problem: string): Error {
    const screen = this.#screen.text().replace(/^/gm, '  | ');
    return new Error(`${this.#hasExited ? 'The program exited. ' : ''}${problem}\n${screen}`);
  }
}
