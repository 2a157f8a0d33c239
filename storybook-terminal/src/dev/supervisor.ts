import { type ChildProcess, spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { packageRoot, shownPath } from '../load/paths.ts';
import { Watcher } from '../load/watcher.ts';
import {
  NEWS,
  type News,
  REPORTS,
  type Report,
  type Screen,
  START_VARIABLE,
  type Start,
} from './messages.ts';
import { prepareRescue, terminal } from './rescue.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
/** An app that has not heard of a save or a signal after this long is taken to be in an endless loop. */
const STUCK_MS = 5000;

/** One process of the app. */
interface Run {
  readonly child: ChildProcess;
  readonly since: number;
  screen: Screen;
  /** What follows its exit. Without one, `inkpaw-dev` ends as the app did. */
  next?: Start | 'wait' | undefined;
  stuckTimer?: NodeJS.Timeout | undefined;
}

const say = (text: string): void => void process.stderr.write(`inkpaw-dev: ${text}\n`);

/**
 * Runs the app in a child process and tells it of saves. The watching is done here, so that it outlives an
 * app that has crashed or is stuck. The child has the terminal to itself.
 */
export class Supervisor {
  readonly #entry: string;
  readonly #args: readonly string[];
  readonly #watcher = new Watcher(
    (paths) => this.#tellOfSaves(paths),
    (error) => this.#errors.add(String(error)),
  );
  /** The watcher's, kept until the app has left the screen. */
  readonly #errors = new Set<string>();
  readonly #inputs = new Set<string>();
  readonly #rescue = prepareRescue();
  #run: Run | undefined;

  constructor(entry: string, args: readonly string[]) {
    this.#entry = entry;
    this.#args = args;
  }

  start(): void {
    for (const signal of SIGNALS) process.on(signal, () => this.#passOn(signal));
    // The terminal may have gone.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
    this.#watcher.watchFiles([this.#entry]);
    this.#spawn({});
  }

  #spawn(start: Start): void {
    if (start.reason) say(`restarted, because ${start.reason}.`);
    const program = join(import.meta.dirname, 'app-process.js');
    const child = spawn(process.execPath, [...process.execArgv, program, this.#entry, ...this.#args], {
      stdio: ['inherit', 'inherit', 'inherit', 'pipe', 'pipe'],
      env: { ...process.env, [START_VARIABLE]: JSON.stringify(start) },
    });
    const run: Run = { child, since: Date.now(), screen: 'none' };
    this.#run = run;
    child.stdio[NEWS]?.on('error', () => {});
    createInterface({ input: child.stdio[REPORTS] as Readable }).on('line', (line) =>
      this.#hear(run, JSON.parse(line)),
    );
    child.on('close', (code, signal) => this.#afterExit(run, code, signal));
  }

  #hear(run: Run, report: Report): void {
    if (report.kind === 'files') this.#watch(report.paths, run.since);
    else if (report.kind === 'unresolved') void this.#watcher.watchTree(packageRoot(dirname(this.#entry)));
    else if (report.kind === 'screen') run.screen = report.screen;
    else if (report.kind === 'restart') run.next = report.start;
    else if (report.kind === 'crashed') run.next = terminal() ? 'wait' : undefined;
    clearTimeout(run.stuckTimer);
    run.stuckTimer = undefined;
  }

  #watch(paths: readonly string[], since: number): void {
    const added = paths.filter((path) => !this.#inputs.has(path));
    for (const path of added) this.#inputs.add(path);
    this.#watcher.watchFiles(added);
    // A save between a file's being read and its being watched would be missed.
    const missed = added.filter((path) => {
      const changed = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      return changed > since && changed <= Date.now();
    });
    if (missed.length > 0) this.#tellOfSaves(missed);
  }

  #tellOfSaves(paths: readonly string[]): void {
    const run = this.#run;
    const [first = this.#entry] = paths;
    if (!run) {
      this.#spawn({ reason: `${shownPath(first)} was saved` });
      return;
    }
    this.#send(run, { saved: paths });
    if (paths.some((path) => this.#inputs.has(path)))
      this.#killIfStuck(run, { reason: 'the app had stopped answering' });
  }

  #send(run: Run, news: News): void {
    (run.child.stdio[NEWS] as Writable).write(`${JSON.stringify(news)}\n`);
  }

  #killIfStuck(run: Run, next: Run['next']): void {
    // An app that is waiting for another program, such as an editor, may well not be listening.
    if (run.screen === 'suspended') return;
    clearTimeout(run.stuckTimer);
    run.stuckTimer = setTimeout(() => {
      run.next = next;
      run.child.kill('SIGKILL');
    }, STUCK_MS);
  }

  /** The app decides what a signal means, as it would on its own. */
  #passOn(signal: NodeJS.Signals): void {
    const run = this.#run;
    if (!run) this.#end(null, signal);
    run.next = undefined;
    if (signal !== 'SIGINT') run.child.kill(signal);
    this.#send(run, { isInterrupted: signal === 'SIGINT' });
    this.#killIfStuck(run, undefined);
  }

  #afterExit(run: Run, code: number | null, signal: NodeJS.Signals | null): void {
    clearTimeout(run.stuckTimer);
    this.#run = undefined;
    if (signal) this.#rescue(run.screen);
    for (const error of this.#errors) say(`some files could not be watched. ${error}`);
    this.#errors.clear();
    if (!run.next) this.#end(code, signal);
    else if (run.next === 'wait') say('save a fix to start again, or press Ctrl+C to stop.');
    else this.#spawn(run.next);
  }

  #end(code: number | null, signal: NodeJS.Signals | null): never {
    if (signal && SIGNALS.some((each) => each === signal)) {
      process.removeAllListeners(signal);
      process.kill(process.pid, signal);
    }
    process.exit(signal ? 128 + constants.signals[signal] : code);
  }
}
