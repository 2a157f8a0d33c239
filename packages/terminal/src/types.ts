import type { CellBuffer, ColorLevel, Point } from '@inkpaw/cells';
import type { Clock, InputEvent, KittyKeyboardOptions } from '@inkpaw/input';
import type { Tracking } from './modes/sequences.ts';

/** The streams of a terminal, and how to use them. */
export interface TerminalOptions {
  stdin: NodeJS.ReadableStream;
  stdout: NodeJS.WritableStream;
  stderr: NodeJS.WritableStream;
  debug?: boolean;
  interactive?: boolean;
  alternateScreen?: boolean;
  kittyKeyboard?: KittyKeyboardOptions;
  colorLevel?: ColorLevel;
  mouse?: boolean;
  scrollbackDelay?: number;
  clock?: Clock;
}

/** What a terminal tells the app that owns it. Nothing is called after `close`. */
export interface TerminalListener {
  /** Everything but replies to queries. */
  input(events: InputEvent[]): void;
  resize(): void;
  /** Time to present again: stdout drained, the terminal came back, or the origin became known. */
  ready(): void;
  /** The terminal has gone. */
  hangup(): void;
  /** The process is ending, so nothing asynchronous will run. The terminal closes after this call. */
  dying(): void;
}

/** The live region. The buffer may be empty or taller than the window, and may be reused between frames. */
export interface Frame {
  buffer: CellBuffer;
  cursor: Point | undefined;
}

/** Where printed text goes. */
export type StreamName = 'stdout' | 'stderr';

/** One app's hold on a terminal. */
export interface Terminal {
  readonly mode: 'inline' | 'fullscreen' | 'piped' | 'debug';
  readonly columns: number;
  readonly rows: number;
  /** The level for strings, which follows chalk's rules. */
  readonly colorLevel: ColorLevel;
  /** False at level 0, and under `NO_COLOR`. */
  readonly showsColors: boolean;
  readonly isRawModeSupported: boolean;
  readonly isMouseSupported: boolean;
  /** Stdout is backed up or the terminal is handed over: skip frames until `ready`. */
  readonly isBusy: boolean;
  /** The screen row of the frame's first row: negative once it has scrolled off, undefined while unknown. */
  readonly originRow: number | undefined;
  /** Shows an inline or full-screen frame in at most one write, and returns the length written. */
  present(frame: Frame): number;
  /** Takes a debug or piped frame, without its static output. */
  presentText(text: string): void;
  /** Adds lasting lines above the live region. They are written with the next frame. */
  printStatic(text: string): void;
  /** Writes above the live region. In full screen, the text waits until the terminal closes. */
  print(text: string, to: StreamName): void;
  /** Erases the live region until the next frame, or for good if the terminal closes on the same one. */
  clear(): void;
  /** Reads in raw mode, keeping the process alive, until released. Throws where raw mode is unsupported. */
  holdInput(): () => void;
  holdPaste(): () => void;
  /** Also holds input. Does nothing where reports are unsupported. */
  holdFocusReports(): () => void;
  /** Also holds input and focus reports. Does nothing where the mouse is unsupported. */
  setTracking(level: Tracking): void;
  /** `undefined` puts the old title back. */
  setTitle(title: string | undefined): void;
  setPointerShape(shape: string | undefined): void;
  copy(text: string): void;
  /** Puts the terminal back as it was found, for a child process to use until `resume`. */
  suspend(): Promise<void>;
  resume(): void;
  /** Stops the job as Ctrl+Z does. Does nothing unless this is the process's own terminal. */
  stop(): void;
  /** Resolves when everything written so far has been flushed. */
  flush(): Promise<void>;
  /** Restores the screen and modes at once, and raw mode once reports in flight are discarded. */
  close(): Promise<void>;
}
