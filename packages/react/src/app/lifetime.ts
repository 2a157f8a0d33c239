/** An error from any realm: test runners and `vm` contexts each have their own `Error`. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';

/** Whether an app has ended, how, and what must be let go when it does. */
export class Lifetime {
  isOver = false;
  /** Known as soon as the app is over, before its output has been flushed. */
  result: unknown;
  /** Resolves once the terminal is back as it was found. Never rejects. */
  readonly ended: Promise<void>;
  readonly #cleanups: (() => void)[] = [];
  #finish: (closed: Promise<void>) => void = () => {};

  constructor() {
    this.ended = new Promise((resolve) => {
      this.#finish = resolve;
    });
  }

  atEnd(cleanup: () => void): void {
    this.#cleanups.push(cleanup);
  }

  end(result: unknown, closed: Promise<void>): void {
    this.result = result;
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
    this.#finish(closed);
  }

  /** Resolves with what `exit` was given, or rejects if that was an error. */
  async outcome(): Promise<unknown> {
    await this.ended;
    if (isError(this.result)) throw this.result;
    return this.result;
  }
}
