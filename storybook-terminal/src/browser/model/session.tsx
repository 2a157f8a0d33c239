import { setTimeout as pause } from 'node:timers/promises';
import { mount, type TestApp } from 'inkpaw/testing';
import { Fragment, type ReactElement } from 'react';
import { describeFailure, type Failure, formatFailure } from '../../load/failure.ts';
import type { Story } from '../../stories/story.ts';
import type { Args } from '../../types.ts';
import { type Log, LogRelay, loggedHandlers } from './log.ts';
import { Observable } from './observable.ts';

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
  play: 'playing' | 'passed' | 'failed' | undefined;
  readonly #story: Story;
  readonly #path: string;
  readonly #log: Log;
  readonly #handlers: Args;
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

  async start(withPlay: boolean): Promise<void> {
    const first = this.#tweaks;
    const options = { ...first.size, clock: 'real', patchConsole: true } as const;
    const app = await mount(this.#element(), options).catch(this.fail);
    if (!app) return;
    this.app = app;
    if (this.#isClosed) return this.close();
    app.onFrame(() => queueMicrotask(() => this.changed()));
    app.waitUntilExit().then(() => this.changed(), this.fail);
    this.#apply(first);
    this.changed();
    if (withPlay) await this.#runPlay(app);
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
    this.act((app) => app.unmount());
  }

  get #args(): Args {
    return { ...this.#story.args, ...this.#handlers, ...this.#tweaks.edits };
  }

  #element(): ReactElement {
    const starting = Object.entries(this.#tweaks.edits).filter(([name]) => STARTING_VALUE.test(name));
    return (
      <>
        <LogRelay log={this.#log} />
        <Fragment key={JSON.stringify(starting)}>{this.#story.element(this.#args)}</Fragment>
      </>
    );
  }

  #apply(old: Tweaks): void {
    const { size, edits } = this.#tweaks;
    if (size.columns !== old.size.columns || size.rows !== old.size.rows) this.act((app) => app.resize(size));
    if (edits !== old.edits) this.act((app) => app.rerender(this.#element()));
  }

  async #runPlay(app: TestApp): Promise<void> {
    if (!this.#story.play) return;
    this.play = 'playing';
    this.changed();
    try {
      // The preview runs in real time, so a play that moves the clock waits instead.
      await this.#story.play(Object.assign(Object.create(app), { advanceTime: pause }), this.#args);
      this.play = 'passed';
    } catch (error) {
      this.play = 'failed';
      if (!this.#isClosed) this.#log.add('error', formatFailure(describeFailure(error, this.#path)), 'play');
    }
    this.changed();
  }
}
