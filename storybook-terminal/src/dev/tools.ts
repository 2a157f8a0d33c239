import { mount, type TestApp } from 'inkpaw/testing';
import { createElement } from 'react';
import { devTools, type LiveApp, type LiveAppListener, type Recording } from '../host/dev-tools.ts';
import { describeFailure, type Failure } from '../load/failure.ts';
import { Observable } from '../observable.ts';
import { trySaving } from '../record/source.ts';
import { Boundary } from './boundary.ts';
import { Inspector } from './inspector.ts';
import type { Start } from './messages.ts';

interface Setup {
  readonly entry: string;
  readonly start: Start;
  restartToRecord(): void;
  /** Returns the path of the file. */
  save(recording: Recording): string;
}

const NOTICE_MS = 5000;

/** All that `inkpaw-dev` puts over one app: an error, the inspector, or a notice, in that order. */
export class Tools extends Observable {
  readonly app: LiveApp;
  readonly inspector: Inspector;
  failure: Failure | undefined;
  /** The app's tree has gone with the error, and its last frame stands in for it. */
  isFrozen = false;
  notice: string | undefined;
  readonly #setup: Setup;
  /** Ends the recording that is being made, saves it, and says how that went. */
  #finishRecording: (() => string) | undefined;
  /** Nothing has been done to the app, so a test that starts it afresh meets the same screen. */
  #isUntouched = true;
  #noticeTimer: NodeJS.Timeout | undefined;
  #panel: TestApp | 'mounting' | undefined;
  #state: 'current' | 'outdated' | 'closed' = 'current';

  constructor(app: LiveApp, setup: Setup) {
    super();
    this.app = app;
    this.#setup = setup;
    this.inspector = new Inspector(app, () => this.#update());
    const { reason, isRecording } = setup.start;
    if (isRecording) queueMicrotask(() => this.#toggleRecording());
    // Inline, the line that the supervisor printed stays in sight.
    else if (reason && app.isFullScreen) this.#tell(`Restarted, because ${reason}.`);
  }

  get isRecording(): boolean {
    return this.#finishRecording !== undefined;
  }

  get listener(): Omit<LiveAppListener, 'suspend' | 'exit'> {
    const { inspector } = this;
    return {
      wrap: (node) => createElement(Boundary, { onError: this.#showRenderError }, node),
      key: (binding) => this.#key(binding) || this.#touch(),
      pointer: (action, x, y) => inspector.pointer(action, x, y) || (action !== 'move' && this.#touch()),
      frame: (metrics, rows) => {
        inspector.frame(metrics, rows);
        if (this.#isShowing || inspector.isFlashing) this.#update();
      },
      log: () => inspector.isOpen && this.#update(),
    };
  }

  showError(error: unknown): void {
    this.failure = describeFailure(error, this.#setup.entry);
    this.#update();
  }

  /** New code is about to be shown. */
  clearError(): void {
    if (!this.failure) return;
    this.failure = undefined;
    this.isFrozen = false;
    this.app.freeze(false);
    this.#update();
  }

  /** The app is ending. A recording of how it was quit is worth keeping too. */
  close(): void {
    const outcome = this.#finishRecording?.();
    this.#state = 'closed';
    clearTimeout(this.#noticeTimer);
    if (outcome) this.app.print(`inkpaw-dev: ${outcome}\n`);
    if (typeof this.#panel === 'object') void this.#panel.unmount();
  }

  get #isShowing(): boolean {
    return Boolean(this.failure || this.inspector.isOpen || this.notice || this.isRecording);
  }

  readonly #showRenderError = (error: unknown): void => {
    if (!this.isFrozen) this.app.freeze(true);
    this.isFrozen = true;
    this.showError(error);
  };

  #touch(): false {
    this.#isUntouched = false;
    return false;
  }

  #key(binding: string): boolean {
    if (binding === 'escape' && this.failure && !this.isFrozen) this.clearError();
    else if (binding === 'f9') this.#toggleRecording();
    else return !this.failure && this.inspector.key(binding);
    return true;
  }

  #toggleRecording(): void {
    const finish = this.#finishRecording;
    this.#finishRecording = undefined;
    if (finish) this.#tell(finish());
    else if (!this.#isUntouched || this.isFrozen) this.#setup.restartToRecord();
    else {
      const stop = devTools().record(this.app);
      this.#finishRecording = () => {
        const recording = stop();
        return trySaving(recording, () => this.#setup.save(recording));
      };
      this.notice = undefined;
      this.inspector.set({ isOpen: false });
    }
  }

  #tell(notice: string): void {
    this.notice = notice;
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = setTimeout(() => {
      this.notice = undefined;
      this.#update();
    }, NOTICE_MS).unref();
    this.#update();
  }

  /** Later, since the panel is another app, and must not render inside this one's events or rendering. */
  #update(): void {
    if (this.#state !== 'current') return;
    this.#state = 'outdated';
    queueMicrotask(() => {
      if (this.#state === 'closed') return;
      this.#state = 'current';
      if (this.#isShowing && !this.#panel) void this.#mountPanel();
      const { columns, rows } = this.app;
      const panel = this.#panel;
      if (typeof panel === 'object' && (panel.columns !== columns || panel.rows !== rows))
        void panel.resize(columns, rows);
      this.changed();
      this.#draw();
    });
  }

  #draw(): void {
    if (this.#state === 'closed') return;
    const { isOpen, isPointing, side, tints } = this.inspector;
    const panel = this.#isShowing && typeof this.#panel === 'object' ? this.#panel : undefined;
    const tracking = isPointing ? 'motion' : isOpen ? 'drags' : 'off';
    this.app.show({ panel, side: isOpen ? side : 'bottom', tints: this.failure ? [] : tints, tracking });
  }

  async #mountPanel(): Promise<void> {
    this.#panel = 'mounting';
    const { Panel } = await import('./panel/panel.tsx');
    const { columns, rows, colorScheme, colorLevel } = this.app;
    const panel = await mount(createElement(Panel, { tools: this }), {
      columns,
      rows,
      colorScheme,
      colorLevel,
      clock: 'real',
    });
    this.#panel = panel;
    if (this.#state === 'closed') void panel.unmount();
    panel.onFrame(() => queueMicrotask(() => this.#draw()));
    this.#draw();
  }
}
