import type { MouseButton } from '@inkpaw/input';
import type { DOMElement, LogEntry, RenderOptions } from '@inkpaw/react';
import type { ReactNode } from 'react';
import type { Cell } from './cell.ts';
import type { Target } from './locate.ts';

/** The options of `mount`. */
export interface MountOptions
  extends Pick<
    RenderOptions,
    'ambiguousWidth' | 'exitOnCtrlC' | 'isScreenReaderEnabled' | 'mouse' | 'onRender'
  > {
  /** 80 by default. */
  readonly columns?: number;
  /** 24 by default. */
  readonly rows?: number;
  /** With `manual`, the default, animations and double clicks see time pass only in `advanceTime`. */
  readonly clock?: 'real' | 'manual';
  /** 3 by default, whatever the environment says. */
  readonly colorLevel?: 0 | 1 | 2 | 3;
  /** What the terminal says that its colours are. Without it, the scheme is unknown. */
  readonly colorScheme?: 'dark' | 'light';
  /** Sends console output to the app's logs; off by default, so that a test runner keeps it. */
  readonly patchConsole?: boolean;
}

/** The keys held during a mouse action. */
export interface Modifiers {
  readonly shift?: boolean;
  readonly alt?: boolean;
  readonly ctrl?: boolean;
}

/** The button of a mouse action, `left` by default, and the keys held. */
export interface ButtonOptions extends Modifiers {
  readonly button?: Exclude<MouseButton, 'none'>;
}

/** Wheel steps, positive to the right and down. With neither, one step down. */
export interface WheelOptions extends Modifiers {
  readonly deltaX?: number;
  readonly deltaY?: number;
}

/** What a person can do to an app. Each action sends real bytes, and resolves when the frame has settled. */
export interface Actions {
  /** Moves the pointer, with whichever button `mouseDown` is holding. */
  hover(target: Target, modifiers?: Modifiers): Promise<void>;
  click(target: Target, options?: ButtonOptions): Promise<void>;
  doubleClick(target: Target, options?: ButtonOptions): Promise<void>;
  rightClick(target: Target, modifiers?: Modifiers): Promise<void>;
  mouseDown(target: Target, options?: ButtonOptions): Promise<void>;
  /** Releases the button that is held: on a target, or else where the pointer is. */
  mouseUp(target?: Target, options?: ButtonOptions): Promise<void>;
  /** Presses, moves through every cell on the way, and releases. */
  drag(from: Target, to: Target, options?: ButtonOptions): Promise<void>;
  /** A number is steps down. */
  wheel(target: Target, steps?: number | WheelOptions): Promise<void>;
  /** Types one character at a time. A newline is Enter. */
  type(text: string): Promise<void>;
  /** Presses keys named as for `useKey`, one after another. */
  press(...keys: string[]): Promise<void>;
  paste(text: string): Promise<void>;
}

/** Something that `audit` found. */
export interface Finding {
  readonly rule: 'contrast' | 'mouse-only' | 'overlap';
  /** What it is, where, and how to mend it. */
  readonly message: string;
}

/** An app running on a terminal that exists only in memory. */
export interface TestApp extends Actions {
  /** Sends bytes as the terminal would, in one read. */
  write(bytes: string | Uint8Array): Promise<void>;
  resize(columns: number, rows: number): Promise<void>;
  resize(size: { readonly columns: number; readonly rows: number }): Promise<void>;
  rerender(node: ReactNode): Promise<void>;
  /** Moves the manual clock, rendering each animation tick on the way. */
  advanceTime(ms: number): Promise<void>;
  /**
   * Waits, in real time, for text to show, or for a function that returns something truthy, or returns
   * nothing and does not throw. Fails after `timeout` milliseconds, 5,000 by default.
   */
  waitFor(
    condition: string | RegExp | (() => unknown),
    options?: { readonly timeout?: number },
  ): Promise<void>;
  /** Finds text that is hard to read, controls that only a mouse can reach, and texts drawn over each other. */
  audit(): Promise<Finding[]>;
  unmount(): Promise<void>;
  /** Settles with what `exit` was given. */
  waitUntilExit(): Promise<unknown>;
  /** Calls back after each frame, until the returned function is called. */
  onFrame(listener: () => void): () => void;

  /** The screen without styles, trailing spaces or trailing blank rows. */
  text(): string;
  /** The screen's rows with their colour escapes, which `Text` can show. */
  ansi(): string;
  /** The screen as a picture. A title puts it in a window frame. */
  svg(options?: { readonly title?: string; readonly theme?: 'dark' | 'light' }): string;
  cellAt(x: number, y: number): Cell;
  cellAt(target: Target): Cell;
  /** The innermost element that the pointer would meet in a cell. */
  elementAt(x: number, y: number): DOMElement | undefined;
  elementAt(target: Target): DOMElement | undefined;
  /** The cell that an action on this target would point at. */
  locate(target: Target): { x: number; y: number };

  readonly columns: number;
  readonly rows: number;
  /** Where the terminal's cursor shows, if it does. */
  readonly cursor: { x: number; y: number } | undefined;
  /** The mouse reports that the app has asked for. */
  readonly tracking: 'off' | 'buttons' | 'drags' | 'motion';
  readonly title: string | undefined;
  readonly pointerShape: string | undefined;
  /** What the app last copied. */
  readonly clipboard: string | undefined;
  readonly logs: readonly LogEntry[];
  readonly hasExited: boolean;
}
