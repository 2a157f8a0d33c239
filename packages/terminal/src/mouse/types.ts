import type { EventEmitter } from 'node:events';

/** What the mouse did. A `click` follows a release near its press. */
export type MouseEventAction = 'move' | 'release' | 'press' | 'drag' | 'wheel' | 'click';

type WheelButton = 'wheel-up' | 'wheel-down' | 'wheel-left' | 'wheel-right';
type MainButton = 'left' | 'middle' | 'right';
type HeldButton = MainButton | 'back' | 'forward' | 'unknown';

export type ButtonType = 'none' | HeldButton | WheelButton;

type EventFields = {
  /** The column, counted from 1. */
  x: number;
  /** The row, counted from 1. */
  y: number;
  button: ButtonType;
  action: MouseEventAction;
  shift: boolean;
  alt: boolean;
  ctrl: boolean;
  /** The button code in the report. */
  raw: number;
  /** The report itself. */
  data: string;
};

/** One thing that the mouse did, in the SGR encoding or the older `ESC` one. */
export type MouseEvent = (EventFields & { protocol: 'SGR' }) | (EventFields & { protocol: 'ESC' });

interface ButtonsByAction {
  move: 'none';
  drag: HeldButton;
  wheel: WheelButton;
  press: ButtonType;
  release: ButtonType;
  click: MainButton | WheelButton;
}

/** What a listener gets for each event name, with `button` narrowed to what that action can have. */
export type EventsByName = { error: Error } & {
  [Action in MouseEventAction]: EventFields &
    Pick<MouseEvent, 'protocol'> & { action: Action; button: ButtonsByAction[Action] };
};

/** A terminal's input, such as `process.stdin`. */
export interface ReadableStreamWithEncoding extends NodeJS.ReadStream {
  readableEncoding: BufferEncoding | null;
}

/** The options of `new Mouse()`. */
export type MouseOptions = {
  /** Where events are emitted. A new emitter by default. */
  emitter?: EventEmitter;
  /** `process.stdin` by default. */
  inputStream?: ReadableStreamWithEncoding;
  /** `process.stdout` by default. */
  outputStream?: NodeJS.WriteStream;
  /** Called in place of `inputStream.setRawMode`. */
  setRawMode?: (mode: boolean) => void;
  /** How many cells, on either axis, a release may be from its press and make a click. 1 by default. */
  clickDistanceThreshold?: number;
};

export interface StreamOptions {
  /** Keep only the newest event while the loop is busy. */
  latestOnly?: boolean;
  /** How many events to keep while the loop is busy. The oldest are dropped. */
  maxQueue?: number;
  /** Aborting it makes the loop throw a `MouseError`. */
  signal?: AbortSignal;
}

export interface DebounceOptions extends Pick<StreamOptions, 'signal'> {
  /** How many milliseconds the pointer must rest. 16 by default. */
  interval?: number;
}

export interface WaitOptions {
  /** Milliseconds until the promise rejects with a `MouseError`. 30,000 by default. */
  timeout?: number;
  /** Aborting it rejects the promise with a `MouseError`. */
  signal?: AbortSignal;
}

/** A cell, counted from 1. */
export interface Position {
  x: number;
  y: number;
}
