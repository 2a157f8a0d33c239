import type { Point } from '@inkpaw/cells';
import type { Clock, InputEvent } from '@inkpaw/input';
import type { Capabilities } from '../capabilities.ts';
import type { Output } from '../streams/output.ts';
import type { Size } from '../streams/window-size.ts';
import type { StreamName, Terminal, TerminalOptions } from '../types.ts';

/** A terminal's two outputs. */
export type Outputs = Readonly<Record<StreamName, Output>>;

/**
 * What a screen asks the terminal. Each method returns the bytes for the caller to write at once, or '' if no
 * answer could be collected. Otherwise `answer` is called at most once, with nothing if none will come.
 */
export interface ScreenQuestions {
  cursor(answer: (at: Point | undefined) => void): string;
  /** The replies are the terminal's secondary device attributes, and its name and version. */
  identity(answer: (replies: readonly string[]) => void): string;
}

/** What a screen is made from. */
export interface ScreenParts {
  readonly options: TerminalOptions;
  readonly can: Capabilities;
  readonly outputs: Outputs;
  readonly window: Size;
  readonly clock: Clock;
  readonly questions: ScreenQuestions;
  readonly modes: { readonly isTracking: boolean; reassert(): void };
  /** Tells the app to present again. */
  ready(): void;
}

/** How frames and printed text reach the outputs in one of the terminal's modes. */
export interface OpenScreen
  extends Pick<
    Terminal,
    'originRow' | 'isBusy' | 'present' | 'presentText' | 'printStatic' | 'print' | 'clear'
  > {
  /** Passes input on in order. A mouse event, and all that follows it, may wait for a cursor report. */
  admit(events: InputEvent[], deliver: (events: InputEvent[]) => void): void;
  trackingChanged(): void;
  resized(): void;
  /** Draws the last frame if the screen lacks it. */
  catchUp(): void;
  /** Resolves once no frame waits for the terminal's answer. */
  drawn(): Promise<void>;
  /** Hands the screen to another program, until `comeBack`. */
  leave(): void;
  comeBack(): void;
  /** Leaves the last frame. `restoreModes` is called at the point where the shell's screen must be back. */
  close(restoreModes: () => void): void;
}
