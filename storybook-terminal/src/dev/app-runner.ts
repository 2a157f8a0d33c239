import { devTools, type LiveApp, type LiveAppListener } from '../host/dev-tools.ts';
import { HotGraph, NeedsRestart } from '../hot/graph.ts';
import { connectRefresh, refresh } from '../hot/refresh.ts';
import { describeFailure, formatFailure, isUnresolvedImport } from '../load/failure.ts';
import { shownPath } from '../load/paths.ts';
import { isConfiguration } from '../load/watcher.ts';
import { saveAsTest } from '../record/test-file.ts';
import type { Report, Start } from './messages.ts';
import { Tools } from './tools.ts';

interface Setup {
  readonly entry: string;
  readonly args: readonly string[];
  readonly start: Start;
  report(message: Report): void;
}

/** Runs an app in this process, applies saves to it, and decides what becomes of its errors. */
export class AppRunner {
  readonly #setup: Setup;
  readonly #graph: HotGraph;
  /** There while an app is on the terminal. */
  #tools: Tools | undefined;
  #start: Start;
  /** The app's own start threw, and only a new process can run that again. */
  #isStartBroken = false;
  #isUpdateBroken = false;
  #hasEnded = false;
  #work = Promise.resolve();

  constructor(setup: Setup) {
    this.#setup = setup;
    this.#start = setup.start;
    this.#graph = new HotGraph(setup.entry);
    this.#graph.onCompile = (error) => {
      setup.report({ kind: 'files', paths: [...this.#graph.inputs] });
      if (isUnresolvedImport(error)) setup.report({ kind: 'unresolved' });
    };
    connectRefresh();
    devTools().attach((app) => this.#attach(app));
  }

  run(): void {
    process.on('uncaughtException', (error) => {
      const isHandledByApp = process.listenerCount('uncaughtException') > 1;
      if (!isHandledByApp) this.#fail(error);
    });
    this.#graph.import(this.#setup.entry).catch((error) => {
      this.#isStartBroken = true;
      this.#fail(error);
    });
  }

  apply(saved: readonly string[]): void {
    this.#work = this.#work.then(() => this.#update(saved));
  }

  async #update(saved: readonly string[]): Promise<void> {
    const configuration = saved.find(isConfiguration);
    const own = saved.find((path) => this.#graph.inputs.has(path));
    if (configuration) this.#restart({ reason: `${shownPath(configuration)} was saved` });
    if (own && this.#isStartBroken) this.#restart({ reason: 'the app’s start had failed' });
    // Any file may be the one that a failed update was missing.
    if (!own && !this.#isUpdateBroken) return;
    try {
      await this.#graph.update(saved);
      this.#isUpdateBroken = false;
      this.#tools?.clearError();
      refresh();
    } catch (error) {
      if (error instanceof NeedsRestart) this.#restart({ reason: error.message });
      this.#isUpdateBroken = true;
      if (this.#tools) this.#tools.showError(error);
      else console.error(formatFailure(describeFailure(error, this.#setup.entry)));
    }
  }

  #fail(error: unknown): void {
    if (this.#tools) {
      this.#tools.showError(error);
      return;
    }
    console.error(formatFailure(describeFailure(error, this.#setup.entry)));
    // An app that chose to end with an error has not crashed.
    if (!this.#hasEnded) this.#setup.report({ kind: 'crashed' });
    process.exit(1);
  }

  #restart(start: Start): never {
    this.#setup.report({ kind: 'restart', start });
    this.#tools?.app.clear();
    process.exit(0);
  }

  #attach(app: LiveApp): LiveAppListener {
    const { entry, args, report } = this.#setup;
    const screen = app.isFullScreen ? 'fullscreen' : 'inline';
    const tools = new Tools(app, {
      entry,
      start: this.#start,
      restartToRecord: () =>
        this.#restart({ reason: 'a recording begins at the app’s start', isRecording: true }),
      save: (recording) => saveAsTest(recording, entry, args),
    });
    this.#tools = tools;
    this.#start = {};
    this.#hasEnded = false;
    report({ kind: 'screen', screen });
    return {
      ...tools.listener,
      suspend: (isSuspended) => report({ kind: 'screen', screen: isSuspended ? 'suspended' : screen }),
      exit: (crash) => {
        tools.close();
        // An app on the other stream has taken its place.
        if (this.#tools !== tools) return;
        this.#tools = undefined;
        this.#hasEnded = crash === undefined;
        report({ kind: 'screen', screen: 'none' });
        if (crash !== undefined) report({ kind: 'crashed' });
      },
    };
  }
}
