import { setTimeout as pause } from 'node:timers/promises';
import { inspect } from 'node:util';
import { type MountOptions, mount, type TestApp } from 'inkpaw/testing';
import { Fragment, type ReactElement } from 'react';
import { devTools } from '../../host/dev-tools.ts';
import { describeFailure, type Failure, formatFailure } from '../../load/failure.ts';
import { Observable } from '../../observable.ts';
import { trySaving } from '../../record/source.ts';
import { saveAsStory } from '../../record/story-file.ts';
import type { Story } from '../../stories/story.ts';
import type { Args } from '../../types.ts';
import { type Log, LogRelay, loggedHandlers } from './log.ts';

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** What the user has changed. */
export interface Tweaks {
  readonly edits: Args;
  readonly size: Size;
}

/** A component reads these only when it mounts, so editing one mounts it again. */
const STARTING_VALUE = /^(default|initial)([A-Z]|$)|^autoFocus$/;

/** One run of a story, as an app of its own on a terminal in memory. */
export class Session extends Observable {
  app: TestApp | undefined;
  failure: Failure | undefined;
  status: 'playing' | 'passed' | 'failed' | 'recording' | 'recorded' | undefined;
  #story: Story;
  readonly #path: string;
  readonly #log: Log;
  #handlers: Args;
  #saveRecording: (() => string) | undefined;
  #tweaks: Tweaks;
  #isClosed = false;

  constructor(story: Story, path: string, log: Log, tweaks: Tweaks) {
    super();
    this.#story = story;
    this.#path = path;
    this.#log = log;
    this.#tweaks = tweaks;
    this.#handlers = loggedHandlers(story, log);
  }

  get isRecording(): boolean {
    return this.status === 'recording';
  }

  /** Whether the story is still running, and so can take a new version of itself. */
  get isLive(): boolean {
    return this.app !== undefined && !this.app.hasExited && !this.failure;
  }

  async start(terminal: MountOptions, then: 'play' | 'record' | 'rest'): Promise<void> {
    const first = this.#tweaks;
    const options = { ...terminal, ...first.size, clock: 'real', patchConsole: true } as const;
    const app = await mount(this.#element(), options).catch(this.fail);
    if (!app) return;
    this.app = app;
    if (this.#isClosed) return this.close();
    app.onFrame(() => queueMicrotask(() => this.changed()));
    app.waitUntilExit().then(() => this.changed(), this.fail);
    this.#apply(first);
    if (then === 'record') this.#record(app);
    this.changed();
    if (then === 'play') await this.#runPlay(app);
  }

  /** Shows a story whose file was saved, keeping the state of its components. */
  replaceStory(story: Story): void {
    this.#story = story;
    this.#handlers = loggedHandlers(story, this.#log);
    this.act((app) => app.rerender(this.#element()));
  }

  stopRecording(): void {
    if (!this.#saveRecording) return;
    this.#log.add('info', this.#saveRecording(), 'record');
    this.#saveRecording = undefined;
    this.status = 'recorded';
    this.changed();
  }

  audit(): void {
    this.act(async (app) => {
      const findings = await app.audit();
      for (const { rule, message } of findings) this.#log.add('warn', message, rule);
      if (findings.length === 0) this.#log.add('info', 'Nothing was found.', 'audit');
    });
  }

  tweak(tweaks: Tweaks): void {
    const old = this.#tweaks;
    this.#tweaks = tweaks;
    this.#apply(old);
  }

  /** Acts on the story, once the browser has finished with the event that asked for it. */
  act(action: (app: TestApp) => Promise<unknown>): void {
    queueMicrotask(() => {
      if (this.app && !this.app.hasExited) action(this.app).catch(this.fail);
    });
  }

  readonly fail = (error: unknown): void => {
    this.failure ??= describeFailure(error, this.#path);
    this.changed();
  };

  close(): void {
    this.#isClosed = true;
    this.stopRecording();
    this.act((app) => app.unmount());
  }

  get #args(): Args {
    return { ...this.#story.args, ...this.#handlers, ...this.#tweaks.edits };
  }

  #element(): ReactElement {
    const starting = Object.entries(this.#args).filter(([name]) => STARTING_VALUE.test(name));
    return (
      <>
        <LogRelay log={this.#log} />
        <Fragment key={inspect(starting, { depth: 5 })}>{this.#story.element(this.#args)}</Fragment>
      </>
    );
  }

  #apply(old: Tweaks): void {
    const { size, edits } = this.#tweaks;
    if (size.columns !== old.size.columns || size.rows !== old.size.rows) this.act((app) => app.resize(size));
    if (edits !== old.edits) this.act((app) => app.rerender(this.#element()));
  }

  #record(app: TestApp): void {
    const stop = devTools().record(app);
    const { edits } = this.#tweaks;
    this.status = 'recording';
    this.#saveRecording = () => {
      const recording = stop();
      return trySaving(recording, () => saveAsStory(recording, this.#story, this.#path, edits));
    };
  }

  async #runPlay(app: TestApp): Promise<void> {
    if (!this.#story.play) return;
    this.status = 'playing';
    this.changed();
    try {
      // The preview runs in real time, so a play that moves the clock waits instead.
      await this.#story.play(Object.assign(Object.create(app), { advanceTime: pause }), this.#args);
      this.status = 'passed';
    } catch (error) {
      this.status = 'failed';
      if (!this.#isClosed) this.#log.add('error', formatFailure(describeFailure(error, this.#path)), 'play');
    }
    this.changed();
  }
}
