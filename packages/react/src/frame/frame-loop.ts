import { Observers, type Scene } from '@inkpaw/scene';
import type { Terminal } from '@inkpaw/terminal';
import { urgently } from '../renderer/priority.ts';
import { flushUpdates, reconciler } from '../renderer/reconciler.ts';
import type { FramePacer, Urgency } from './frame-pacer.ts';
import type { Output } from './output.ts';
import { RefFollowers } from './ref-followers.ts';

/** What the frames need of the app that they belong to. */
interface Owner {
  /** False once it has failed or ended. */
  isRunning(): boolean;
  fail(error: unknown): void;
  /** Asks the terminal for the input that the tree now listens for. */
  updateInputModes(): void;
}

const MOST_LAYOUT_PASSES = 10;
const MOST_HOVER_PASSES = 3;

/** The order of an app's work between a change and the bytes that show it. Start reading at `run`. */
export class FrameLoop {
  readonly refs = new RefFollowers();
  /** Told after each layout, once the refs of its commit are set. */
  readonly layouts = new Observers();
  readonly #scene: Scene;
  readonly #terminal: Terminal;
  readonly #output: Output;
  readonly #pacer: FramePacer;
  readonly #owner: Owner;
  /** The renders that have been put off until the next frame. */
  readonly #deferred = new Set<() => void>();
  /** Who runs the next frame: nobody yet, a microtask, or the input that is being handled. */
  #next: 'unscheduled' | 'microtask' | 'input' = 'unscheduled';
  #hasNewLayout = false;
  #needsDrawing = false;
  #isFlushingDeferred = false;

  constructor(scene: Scene, terminal: Terminal, output: Output, pacer: FramePacer, owner: Owner) {
    this.#scene = scene;
    this.#terminal = terminal;
    this.#output = output;
    this.#pacer = pacer;
    this.#owner = owner;
  }

  /** One frame. */
  run(urgency: Urgency): void {
    this.flushState();
    if (this.#needsDrawing && this.#canDraw && this.#admit(urgency)) {
      // A key is on screen sooner without them.
      const hasDeferred = urgency !== 'input' && this.flushDeferred();
      this.#guard(() => this.#followPointer());
      this.#needsDrawing = false;
      if (this.#owner.isRunning()) this.#guard(() => this.#output.present());
      if (hasDeferred) this.#pacer.noteDeferredCost();
      if (this.#deferred.size > 0 && this.#owner.isRunning()) this.#awaitDeferred();
    }
    if (!this.#owner.isRunning()) return;
    // Debug output is written at each commit, so the pointer catches up with it afterwards.
    if (this.#terminal.mode === 'debug') urgently(() => this.#scene.pointer.refresh(0));
    this.#output.showPointerShape(this.#scene.pointer.shape);
  }

  /** Whether what is rendered now will not be drawn until a later frame. */
  get isBetweenFrames(): boolean {
    return !this.#isFlushingDeferred && this.#next !== 'input' && this.#canDraw && this.#pacer.isTooSoon;
  }

  /** Puts off a render until just before the next frame that answers no input, and sees to it that there is one. */
  defer(render: () => void): void {
    this.#deferred.add(render);
    this.#awaitDeferred();
  }

  /** Commits the renders that were put off, and returns whether there were any. */
  flushDeferred(): boolean {
    if (this.#deferred.size === 0) return false;
    const renders = [...this.#deferred];
    this.#deferred.clear();
    this.#isFlushingDeferred = true;
    try {
      for (const render of renders) urgently(render);
      this.flushState();
    } finally {
      this.#isFlushingDeferred = false;
    }
    return true;
  }

  /** Commits the state that has been set, and tells those who depend on the layout that it led to. */
  flushState(): void {
    flushUpdates();
    // Repeats because they may set state: a measured box, or `onScroll`. One that never rests is cut off.
    for (let pass = 0; pass < MOST_LAYOUT_PASSES && this.#hasNewLayout && this.#owner.isRunning(); pass++) {
      this.#hasNewLayout = false;
      this.#announceLayout();
      flushUpdates();
    }
  }

  /** Lays out what React has just committed, so that its layout effects can measure. */
  afterCommit(): void {
    const { mode, columns, rows, isBusy } = this.#terminal;
    this.#guard(() => {
      // A test's stream can change its width without a `resize` event.
      if (mode === 'debug' && columns !== this.#scene.layout.columns) this.#scene.resize(columns, rows);
      this.#output.layout();
      // Static items are gone by the next commit, and a debug stream expects a frame for every one.
      if ((this.#output.printStatics() || mode === 'debug') && !isBusy) this.#output.present();
      this.#needsDrawing = mode !== 'debug';
    });
    this.schedule();
  }

  /** Asks for a frame, for a change that no commit announces. */
  invalidate(): void {
    this.#needsDrawing = true;
    this.schedule();
  }

  /** Has `run` called soon. Refs and effects come after a commit, so it waits for a microtask. */
  schedule(): void {
    this.#hasNewLayout = true;
    if (this.#next !== 'unscheduled') return;
    this.#next = 'microtask';
    queueMicrotask(() => {
      this.#next = 'unscheduled';
      this.run('paced');
    });
  }

  /** Runs the handlers of some input, and then one frame for all that they changed. */
  handleInput(route: () => void): void {
    this.#next = 'input';
    try {
      urgently(route);
    } catch (error) {
      // The process may survive the throw, and must then still draw what changed.
      queueMicrotask(() => this.run('paced'));
      throw error;
    } finally {
      this.#next = 'unscheduled';
    }
    if (reconciler.isAlreadyRendering()) this.schedule();
    else this.run('input');
  }

  /** Sets state from outside React. What input causes, even through an effect, is in the input's own frame. */
  updateState(update: () => void): void {
    if (this.#next === 'input') urgently(update);
    else update();
  }

  readonly #runNow = (): void => this.run('now');

  #admit(urgency: Urgency): boolean {
    // A commit that changed nothing on screen is no reason to render what was put off early.
    const canWait = urgency === 'paced' && this.#deferred.size > 0 && this.#scene.damage.isEmpty;
    return this.#pacer.admit(canWait ? 'deferred' : urgency, this.#runNow);
  }

  #awaitDeferred(): void {
    this.#needsDrawing = true;
    this.#pacer.whenDue(this.#runNow);
  }

  /** Only the last frame of a pipe is printed, and a busy terminal says when it is ready again. */
  get #canDraw(): boolean {
    const { isBusy, mode } = this.#terminal;
    return this.#owner.isRunning() && !isBusy && (mode !== 'piped' || this.#output.isMeasured);
  }

  /** Repeats because hovering can move content, which changes what is under the pointer. */
  #followPointer(): void {
    const { pointer } = this.#scene;
    for (let pass = 0; pass < MOST_HOVER_PASSES && this.#needsDrawing && pointer.position; pass++) {
      this.#needsDrawing = false;
      this.#output.paint();
      if (urgently(() => pointer.refresh(this.#terminal.originRow))) this.flushState();
      if (!this.#owner.isRunning()) return;
    }
  }

  #announceLayout(): void {
    const { focus, selection, layers, damage, scrolling } = this.#scene;
    this.refs.update();
    urgently(() => this.layouts.notify());
    focus.update();
    selection.revalidate();
    // A layer finds its anchor by a ref, which was not yet set when debug output was written.
    if (this.#terminal.mode === 'debug' && layers.shown.length > 0 && !damage.isEmpty)
      this.#needsDrawing = true;
    this.#owner.updateInputModes();
    for (const { element } of scrolling.takeScrolled()) urgently(() => element.props.onScroll?.(element));
  }

  #guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#owner.fail(error);
    }
  }
}
