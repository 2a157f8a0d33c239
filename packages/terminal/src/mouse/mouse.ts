import { EventEmitter } from 'node:events';
import type { InputEvent } from '@inkpaw/input';
import { DESTROYED, debounce, eventsFrom, iterate, type Source, waitFor } from './event-stream.ts';
import { MouseError, wrapError } from './mouse-error.ts';
import { Pointer } from './pointer.ts';
import { toMouseEvent } from './to-mouse-event.ts';
import { Tracking } from './tracking.ts';
import type {
  DebounceOptions,
  EventsByName,
  MouseEvent,
  MouseEventAction,
  MouseOptions,
  Position,
  ReadableStreamWithEncoding,
  StreamOptions,
  WaitOptions,
} from './types.ts';

type Subscribe = <Name extends keyof EventsByName>(
  event: Name,
  listener: (event: EventsByName[Name]) => void,
) => EventEmitter;
type TaggedEvent = { type: MouseEventAction; event: MouseEvent };

const ACTIONS: readonly MouseEventAction[] = ['press', 'release', 'click', 'drag', 'move', 'wheel'];
const SHORT_QUEUE = 100;
const LONG_QUEUE = 1000;
const FRAME_MS = 16;

/** Mouse events for a program without React. Interchangeable with `xterm-mouse` 1.0, so cells count from 1. */
export class Mouse {
  /** What `checkSupport` returns. */
  static readonly SupportCheckResult = {
    Supported: 'supported',
    NotTTY: 'not_tty',
    OutputNotTTY: 'output_not_tty',
  } as const;

  readonly #options: MouseOptions;
  readonly #emitter: EventEmitter;
  readonly #pointer: Pointer;
  #tracking: Tracking | undefined;
  #paused = false;

  constructor(options: MouseOptions = {}) {
    this.#options = options;
    this.#emitter = options.emitter ?? new EventEmitter();
    this.#pointer = new Pointer(options.clickDistanceThreshold ?? 1, (event) => this.#emit(event));
  }

  /** Whether both streams, by default the process's own, are terminals. */
  static isSupported(inputStream?: ReadableStreamWithEncoding, outputStream?: NodeJS.WriteStream): boolean {
    return Mouse.checkSupport({ inputStream, outputStream }) === Mouse.SupportCheckResult.Supported;
  }

  /** Which stream, if any, is not a terminal, as one of `Mouse.SupportCheckResult`. */
  static checkSupport(options: Pick<MouseOptions, 'inputStream' | 'outputStream'> = {}): string {
    const { Supported, NotTTY, OutputNotTTY } = Mouse.SupportCheckResult;
    if (!(options.inputStream ?? process.stdin).isTTY) return NotTTY;
    return (options.outputStream ?? process.stdout).isTTY ? Supported : OutputNotTTY;
  }

  /** Enters raw mode and turns tracking on, until `disable` or the end of the process. Throws without a TTY. */
  enable = (): void => {
    if (this.#tracking) return;
    const { inputStream: input = process.stdin, outputStream: output = process.stdout } = this.#options;
    if (!input.isTTY) throw new MouseError('Mouse events require a TTY input stream');
    const tracking: Tracking = new Tracking({
      input,
      output,
      setRawMode: this.#options.setRawMode ?? ((isRaw) => input.setRawMode(isRaw)),
      onInput: (event) => this.#receive(event),
      onEnd: () => this.#tracking === tracking && this.disable(),
    });
    try {
      tracking.start();
    } catch (error) {
      tracking.stop();
      throw wrapError('Failed to enable mouse', error);
    }
    this.#tracking = tracking;
  };

  /** Turns tracking off, puts raw mode back as it was and pauses the input stream. Listeners stay. */
  disable = (): void => {
    const tracking = this.#tracking;
    this.#tracking = undefined;
    try {
      tracking?.stop();
    } catch (error) {
      throw wrapError('Failed to disable mouse', error);
    }
  };

  /** Drops events until `resume`, leaving the terminal as it is. */
  pause = (): void => {
    this.#paused = true;
  };

  /** Emits events again after `pause`. */
  resume = (): void => {
    this.#paused = false;
  };

  /** Adds a listener. What a listener throws is emitted as `error`. */
  on: Subscribe = (event, listener) => this.#emitter.on(event, listener);

  /** Removes a listener. */
  off: Subscribe = (event, listener) => this.#emitter.off(event, listener);

  /** Adds a listener for the next such event only. */
  once: Subscribe = (event, listener) => this.#emitter.once(event, listener);

  /** Whether tracking is on. */
  isEnabled(): boolean {
    return this.#tracking !== undefined;
  }

  /** Whether events are being dropped. */
  isPaused(): boolean {
    return this.#paused;
  }

  /** Disables tracking, ends every event stream and removes every listener. */
  destroy(): void {
    this.disable();
    this.#emitter.emit(DESTROYED);
    this.#emitter.removeAllListeners();
  }

  /** The events of one action. `maxQueue` is 100 by default and at most 1,000. */
  eventsOf(type: MouseEventAction, options: StreamOptions = {}): AsyncGenerator<MouseEvent> {
    const maxQueue = Math.min(options.maxQueue ?? SHORT_QUEUE, LONG_QUEUE);
    return iterate(eventsFrom(this.#emitter, [type]), this.#emitter, { ...options, maxQueue });
  }

  /** Every event, with its action as `type`. `maxQueue` is 1,000 by default. */
  stream(options: StreamOptions = {}): AsyncGenerator<TaggedEvent> {
    const source: Source<TaggedEvent> = (push) =>
      eventsFrom(this.#emitter, ACTIONS)((event) => push({ type: event.action, event }));
    return iterate(source, this.#emitter, { ...options, maxQueue: options.maxQueue ?? LONG_QUEUE });
  }

  /** The latest move, each time the pointer comes to rest. */
  debouncedMoveEvents({ interval = FRAME_MS, signal }: DebounceOptions = {}): AsyncGenerator<MouseEvent> {
    const source = debounce(eventsFrom(this.#emitter, ['move']), interval);
    return iterate(source, this.#emitter, { signal, maxQueue: 1 });
  }

  /** The next click. */
  waitForClick(options: WaitOptions = {}): Promise<MouseEvent> {
    return waitFor(eventsFrom(this.#emitter, ['click']), 'click', options);
  }

  /** The next event of any action. */
  waitForInput(options: WaitOptions = {}): Promise<MouseEvent> {
    return waitFor(eventsFrom(this.#emitter, ACTIONS), 'input', options);
  }

  /** Where the last move or drag went, or `null` before the first. */
  getLastPosition(): Position | null {
    return this.#pointer.position;
  }

  /** Where the last move or drag went. Before the first, it waits for a move. */
  async getMousePosition(options: WaitOptions = {}): Promise<Position> {
    const known = options.signal?.aborted ? null : this.#pointer.position;
    const { x, y } = known ?? (await waitFor(eventsFrom(this.#emitter, ['move']), 'mouse position', options));
    return { x, y };
  }

  #receive(input: InputEvent): void {
    const event = this.#paused ? undefined : toMouseEvent(input);
    if (event) this.#pointer.follow(event);
  }

  #emit(event: MouseEvent): void {
    try {
      this.#emitter.emit(event.action, event);
    } catch (error) {
      this.#emitter.emit('error', error);
    }
  }
}
