import type { Clock } from '@inkpaw/input';
import { Observers, Scene } from '@inkpaw/scene';
import type { Terminal, TerminalListener } from '@inkpaw/terminal';
import { createElement, type ReactNode } from 'react';
import { FrameLoop } from '../frame/frame-loop.ts';
import { FramePacer } from '../frame/frame-pacer.ts';
import { Output } from '../frame/output.ts';
import { InputRouter } from '../input/input-router.ts';
import { urgently } from '../renderer/priority.ts';
import { flushUpdates, Root, reconciler } from '../renderer/reconciler.ts';
import { Animator } from './animator.ts';
import { sharedContext } from './contexts.ts';
import { ErrorBoundary, Rethrow } from './error-boundary.tsx';
import { Lifetime } from './lifetime.ts';
import { Logs } from './logs.ts';
import type { RenderOptions } from './options.ts';
import { createSuspendTerminal, type SuspendTerminal } from './suspension.ts';
import { Titles } from './titles.ts';

export type AppOptions = RenderOptions &
  Required<Pick<RenderOptions, 'stdin' | 'stdout' | 'stderr'>> & {
    readonly clock: Clock;
    /** Set where there is no session for a component to end, as in `renderToString`. */
    readonly isDetached?: boolean;
    readonly openTerminal: (listener: TerminalListener) => Terminal;
  };

export const AppContext = sharedContext<App>('app');

/** One running app. It joins a React tree, a scene and a terminal, and decides when they end. */
export class App {
  readonly options: AppOptions;
  readonly terminal: Terminal;
  readonly scene: Scene;
  readonly output: Output;
  readonly frames: FrameLoop;
  readonly input: InputRouter;
  readonly root: Root;
  readonly titles: Titles;
  readonly animator: Animator;
  readonly suspendTerminal: SuspendTerminal;
  readonly logs = new Logs();
  readonly lifetime = new Lifetime();
  readonly resizes = new Observers();
  /** Whether it ended with the error screen, rather than through `exit`. */
  hasCrashed = false;
  #failure: { readonly error: unknown } | undefined;
  #scheduledRender: Promise<void> | undefined;

  constructor(options: AppOptions) {
    const terminal = options.openTerminal({
      input: (events) => this.frames.handleInput(() => this.input.route(events)),
      resize: () => this.#resize(),
      ready: () => this.frames.invalidate(),
      hangup: () => this.exit(),
      dying: () => this.exit(),
    });
    const { clock } = options;
    const isLive = terminal.mode === 'inline' || terminal.mode === 'fullscreen';
    const maxFps = terminal.mode === 'debug' ? Infinity : (options.maxFps ?? 30);
    const pacer = new FramePacer(clock, maxFps);
    const flushState = (): void => this.frames.flushState();
    const fail = (error: unknown): void => this.#fail(error);
    const scene = new Scene(terminal.columns, terminal.rows, {
      ambiguousWidth: options.ambiguousWidth ?? 1,
      cellColorLevel: isLive ? 3 : terminal.colorLevel,
      stringColorLevel: terminal.colorLevel,
      showsColors: terminal.showsColors,
      fillsWindow: terminal.mode === 'fullscreen',
      isString: !isLive,
      clock,
      flushState,
      terminalColors: () => terminal.colors,
      watchColors: (onChange) => terminal.watchColors(onChange),
      onChange: () => this.frames.invalidate(),
    });
    this.options = options;
    this.terminal = terminal;
    this.scene = scene;
    this.output = new Output(scene, terminal, options);
    this.frames = new FrameLoop(scene, terminal, this.output, pacer, {
      isRunning: () => !this.hasExited && !this.#failure,
      updateInputModes: () => this.input.update(),
      fail,
    });
    this.input = new InputRouter(scene, terminal, options, {
      flushState,
      hasExited: () => this.hasExited,
      exit: () => this.exit(),
      warn: (message) => this.logs.add('warn', message, 'inkpaw'),
    });
    this.root = new Root({ scene, afterCommit: () => this.hasExited || this.frames.afterCommit() }, fail);
    this.titles = new Titles(terminal);
    this.animator = new Animator(clock, maxFps);
    this.suspendTerminal = createSuspendTerminal(terminal, {
      beforeSuspend: () => {
        scene.pointer.leave();
        this.frames.run('now');
      },
      afterResume: () => this.waitUntilRenderFlush(),
    });
    this.lifetime.atEnd(() => pacer.stop());
  }

  get hasExited(): boolean {
    return this.lifetime.isOver;
  }

  render(node: ReactNode): void {
    if (this.hasExited) return;
    const tree = this.#wrap(node);
    if (this.options.concurrent)
      this.#scheduledRender = new Promise((done) => this.root.schedule(tree, done));
    else {
      this.root.render(tree);
      if (!reconciler.isAlreadyRendering()) this.frames.run('paced');
    }
  }

  async waitUntilRenderFlush(): Promise<void> {
    await Promise.race([this.#scheduledRender, this.lifetime.ended]);
    await new Promise((resume) => setImmediate(resume));
    if (this.hasExited) return this.lifetime.ended;
    this.frames.run('now');
    const wasHeldBack = this.terminal.isBusy;
    await this.terminal.flush();
    if (!wasHeldBack || this.hasExited) return;
    this.frames.run('now');
    await this.terminal.flush();
  }

  /** Ends the app. An `Error` rejects `waitUntilExit`, and anything else resolves it. */
  exit(result?: unknown): void {
    if (!this.hasExited) this.root.flushBeforeExit();
    if (!this.hasExited) this.frames.flushDeferred();
    if (this.hasExited) return;
    this.lifetime.isOver = true;
    try {
      if (!this.#failure) this.output.present();
    } catch (error) {
      this.#failure = { error };
    }
    this.lifetime.end(this.#failure ? this.#failure.error : result, this.terminal.close());
    this.root.render(null, () => {
      this.scene.pointer.leave();
      this.scene.destroy();
    });
  }

  #wrap(node: ReactNode): ReactNode {
    const boundary = createElement(ErrorBoundary, { onShown: this.#exitWithErrorScreen }, node);
    return createElement(AppContext.Provider, { value: this }, boundary);
  }

  /** Shows an error that came from outside React's rendering as if a component had thrown it. */
  #fail(error: unknown): void {
    const isFirst = !this.#failure && !this.hasExited;
    this.#failure ??= { error };
    if (isFirst) this.root.render(this.#wrap(createElement(Rethrow, { error })));
    else this.exit();
  }

  /** The error screen has been committed. It stays readable after the alternate screen has gone. */
  readonly #exitWithErrorScreen = (error: Error): void => {
    this.#failure = undefined;
    this.hasCrashed = true;
    try {
      if (this.terminal.mode === 'fullscreen') this.terminal.print(`${this.output.text()}\n`, 'stderr');
    } finally {
      this.exit(error);
    }
  };

  #resize(): void {
    const { layout } = this.scene;
    this.scene.resize(this.terminal.columns, this.terminal.rows);
    urgently(() => {
      this.resizes.notify();
      flushUpdates();
      if (layout.isDirty && !this.hasExited) this.frames.afterCommit();
    });
    this.frames.run('now');
  }
}
