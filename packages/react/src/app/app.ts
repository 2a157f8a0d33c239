import type { Clock, InputEvent } from '@inkpaw/input';
import { Focus, Pointer, Scene, Selection } from '@inkpaw/scene';
import type { Terminal, TerminalListener } from '@inkpaw/terminal';
import type { ReactNode } from 'react';
import { withAppShell } from '../components/app-shell.tsx';
import { urgently } from '../renderer/priority.ts';
import { flushUpdates, Root, reconciler } from '../renderer/reconciler.ts';
import { Animator } from './animator.ts';
import { FramePacer } from './frame-pacer.ts';
import { Holds } from './holds.ts';
import { InputRouter } from './input-router.ts';
import { Lifetime } from './lifetime.ts';
import { Logs } from './logs.ts';
import type { RenderOptions } from './options.ts';
import { Output } from './output.ts';
import { RefFollowers } from './ref-followers.ts';
import { createSuspendTerminal, type SuspendTerminal } from './suspension.ts';

export type AppOptions = RenderOptions &
  Required<Pick<RenderOptions, 'stdin' | 'stdout' | 'stderr'>> & {
    readonly clock: Clock;
    /** Set where there is no session for a component to end, as in `renderToString`. */
    readonly isDetached?: boolean;
    readonly openTerminal: (listener: TerminalListener) => Terminal;
  };

/** Hovering can move content, which changes what is hovered; a frame follows that only so far. */
const MOST_HOVER_PASSES = 3;

/** One running app. It joins a React tree, a scene and a terminal, and owns only the order of their work. */
export class App {
  readonly options: AppOptions;
  readonly terminal: Terminal;
  readonly scene: Scene;
  readonly focus: Focus;
  readonly selection: Selection;
  readonly pointer: Pointer;
  readonly input: InputRouter;
  readonly output: Output;
  readonly holds: Holds;
  readonly animator: Animator;
  readonly logs = new Logs();
  readonly refs = new RefFollowers();
  readonly lifetime = new Lifetime();
  readonly suspendTerminal: SuspendTerminal = createSuspendTerminal(this);
  readonly layoutWatchers = new Set<() => void>();
  readonly resizeWatchers = new Set<() => void>();
  readonly mouseControlWatchers = new Set<() => void>();
  readonly isScreenReaderEnabled: boolean;
  /** Whether it ended with the error screen, rather than through `exit`. */
  hasCrashed = false;
  readonly #root: Root;
  readonly #pacer: FramePacer;
  #pointerShape: string | undefined;
  #isMouseAllowed = true;
  #isHandlingInput = false;
  #isSettled = true;
  #isSettleQueued = false;
  #failure: { readonly error: unknown } | undefined;
  #scheduledRender: Promise<void> | undefined;

  constructor(options: AppOptions) {
    this.options = options;
    const terminal = options.openTerminal({
      input: (events) => this.#handleInput(events),
      resize: () => this.#resize(),
      ready: () => this.requestFrame(),
      hangup: () => this.exit(),
      dying: () => this.exit(),
    });
    this.terminal = terminal;
    const isLive = terminal.mode === 'inline' || terminal.mode === 'fullscreen';
    const maxFps = terminal.mode === 'debug' ? Infinity : (options.maxFps ?? 30);
    const sceneOptions = {
      ambiguousWidth: options.ambiguousWidth ?? 1,
      cellColorLevel: isLive ? 3 : terminal.colorLevel,
      stringColorLevel: terminal.colorLevel,
      showsColors: terminal.showsColors,
      fillsWindow: terminal.mode === 'fullscreen',
      keepsOverflow: !isLive,
      onChange: () => this.requestFrame(),
    } as const;
    this.isScreenReaderEnabled = options.isScreenReaderEnabled ?? false;
    this.scene = new Scene(sceneOptions, terminal.columns, terminal.rows);
    this.focus = new Focus(this.scene);
    this.selection = new Selection(this.scene);
    const { focus, selection } = this;
    this.pointer = new Pointer(this.scene, {
      clock: options.clock,
      focus,
      selection,
      commit: () => this.commit(),
    });
    this.input = new InputRouter(this);
    this.output = new Output(this.scene, terminal, this.isScreenReaderEnabled, Boolean(options.onRender));
    this.holds = new Holds(terminal);
    this.animator = new Animator(options.clock, maxFps);
    this.#pacer = new FramePacer(options.clock, maxFps, () => this.#drawFrame());
    this.#root = new Root({ scene: this.scene, afterCommit: () => this.#afterCommit() }, (error) =>
      this.fail(error),
    );
  }

  get hasExited(): boolean {
    return this.lifetime.isOver;
  }

  get hasPendingWork(): boolean {
    return this.#root.hasPendingWork;
  }

  /** Whether mouse reports reach the app. A screen reader's output has no layout to point at. */
  get isMouseOn(): boolean {
    return this.#isMouseAllowed && this.terminal.isMouseSupported && !this.isScreenReaderEnabled;
  }

  allowMouse(isAllowed: boolean): void {
    this.#isMouseAllowed = isAllowed;
    for (const watcher of this.mouseControlWatchers) watcher();
    this.requestSettle();
  }

  render(node: ReactNode): void {
    if (this.hasExited) return;
    const tree = withAppShell(this, node);
    if (this.options.concurrent)
      this.#scheduledRender = new Promise((done) => this.#root.schedule(tree, done));
    else {
      this.#root.render(tree);
      if (!reconciler.isAlreadyRendering()) this.#settleAndDraw();
    }
  }

  /** Commits the state that handlers have set, and acts on the refs and listeners that came with it. */
  commit(): void {
    flushUpdates();
    // Settling calls `onScroll`, which may set state in its turn.
    for (let pass = 0; pass < 10 && !this.#isSettled; pass++) {
      this.#settle();
      flushUpdates();
    }
  }

  /** Sets state from outside React. What input causes, even through an effect, is in the input's own frame. */
  updateState(update: () => void): void {
    if (this.#isHandlingInput) urgently(update);
    else update();
  }

  requestFrame(): void {
    this.#pacer.isPending = true;
    this.requestSettle();
  }

  /** Refs and effects come after the commit, so what depends on them waits for a microtask. */
  requestSettle(): void {
    this.#isSettled = false;
    if (this.#isSettleQueued || this.#isHandlingInput) return;
    this.#isSettleQueued = true;
    queueMicrotask(() => {
      this.#isSettleQueued = false;
      this.#settleAndDraw();
    });
  }

  flushFrame(): void {
    if (!this.hasExited) this.#pacer.flush();
  }

  async waitUntilRenderFlush(): Promise<void> {
    await Promise.race([this.#scheduledRender, this.lifetime.ended]);
    await new Promise((resume) => setImmediate(resume));
    if (this.hasExited) return this.lifetime.ended;
    this.commit();
    this.flushFrame();
    await this.terminal.flush();
  }

  /** Ends the app. An `Error` rejects `waitUntilExit`, and anything else resolves it. */
  exit(result?: unknown): void {
    if (this.hasExited) return;
    this.lifetime.isOver = true;
    this.#pacer.stop();
    if (!this.#failure) this.#guard(() => this.#present());
    this.lifetime.end(this.#failure ? this.#failure.error : result, this.terminal.close());
    this.#root.render(null, () => {
      this.pointer.leave();
      this.scene.destroy();
    });
  }

  /** Shows an error that came from outside React's rendering as if a component had thrown it. */
  fail(error: unknown): void {
    if (this.#failure || this.hasExited) {
      this.#failure ??= { error };
      this.exit();
      return;
    }
    this.#failure = { error };
    this.#root.render(withAppShell(this, null, { error }));
  }

  /** The error screen has been committed. It stays readable after the alternate screen has gone. */
  exitWithErrorScreen(error: Error): void {
    this.#failure = undefined;
    this.hasCrashed = true;
    if (this.terminal.mode === 'fullscreen') {
      this.#guard(() => this.terminal.print(`${this.output.text()}\n`, 'stderr'));
    }
    this.exit(error);
  }

  #guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(error);
    }
  }

  #afterCommit(): void {
    if (this.hasExited) return;
    this.#guard(() => {
      // A test's stream can change its width without a `resize` event.
      const { mode, columns, rows } = this.terminal;
      if (mode === 'debug' && columns !== this.scene.columns) this.scene.resize(columns, rows);
      this.output.layout();
      // Static items are gone by the next commit, and a debug stream expects a frame for every one.
      const isDue = this.output.printStatics() || this.terminal.mode === 'debug';
      if (isDue && !this.terminal.isBusy) this.#present();
      this.#pacer.isPending = this.terminal.mode !== 'debug';
    });
    this.requestSettle();
  }

  #settle(): void {
    this.#isSettled = true;
    if (this.hasExited || this.#failure) return;
    const { scene, terminal } = this;
    this.refs.catchUp();
    for (const watcher of this.layoutWatchers) urgently(watcher);
    this.focus.followModal();
    this.selection.revalidate();
    if (scene.layers.all.size > 0) scene.placeLayers();
    if (terminal.mode === 'debug' && scene.layers.stack.length > 0 && !scene.damage.isEmpty) {
      this.#pacer.isPending = true;
    }
    const tracking = this.isMouseOn ? scene.demand.tracking : 'off';
    terminal.setTracking(tracking);
    if (tracking === 'off' && this.pointer.position) this.pointer.leave();
    this.holds.setKeysWanted(scene.demand.wantsKeys);
    if (scene.scrolled.size === 0) return;
    for (const view of [...scene.scrolled]) {
      scene.scrolled.delete(view);
      if (view.id) urgently(() => view.props.onScroll?.(view));
    }
  }

  #settleAndDraw(isAfterInput = false): void {
    if (this.hasExited) return;
    this.commit();
    this.#pacer.drawWhenDue(isAfterInput);
    if (this.terminal.mode === 'debug') urgently(() => this.pointer.refresh(0));
    const { shape } = this.pointer;
    if (shape !== this.#pointerShape && !this.hasExited) this.terminal.setPointerShape(shape);
    this.#pointerShape = shape;
  }

  #drawFrame(): void {
    if (this.hasExited || this.#failure || this.terminal.isBusy) return;
    // Only the last frame of a pipe is printed, and `exit` paints that one.
    if (this.terminal.mode === 'piped' && !this.options.onRender) return;
    for (let pass = 0; pass < MOST_HOVER_PASSES && this.pointer.position; pass++) {
      this.#guard(() => this.output.paint());
      if (this.hasExited || this.#failure) return;
      const hasRunHandlers = urgently(() => this.pointer.refresh(this.terminal.originRow));
      if (!hasRunHandlers) break;
      this.commit();
      if (!this.#pacer.isPending) break;
      this.#pacer.isPending = false;
    }
    if (!this.hasExited) this.#guard(() => this.#present());
  }

  #present(): void {
    const metrics = this.output.present();
    this.options.onRender?.(metrics);
  }

  #handleInput(events: readonly InputEvent[]): void {
    this.#isHandlingInput = true;
    try {
      urgently(() => this.input.route(events));
    } catch (error) {
      // The process may survive the throw, and must then still draw what changed.
      queueMicrotask(() => this.#settleAndDraw());
      throw error;
    } finally {
      this.#isHandlingInput = false;
    }
    if (reconciler.isAlreadyRendering()) this.requestSettle();
    else this.#settleAndDraw(true);
  }

  #resize(): void {
    this.scene.resize(this.terminal.columns, this.terminal.rows);
    urgently(() => {
      for (const watcher of this.resizeWatchers) watcher();
      flushUpdates();
      if (this.scene.needsLayout) this.#afterCommit();
    });
    this.commit();
    this.flushFrame();
  }
}
