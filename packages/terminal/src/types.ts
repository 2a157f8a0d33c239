import type { CellBuffer, ColorLevel, Point } from '@inkpaw/cells';
import type { Clock, InputEvent, KittyKeyboardOptions } from '@inkpaw/input';
import type { Progress, Tracking } from './modes/sequences.ts';

/** Whether a terminal's background is dark or light. */
export type ColorScheme = 'dark' | 'light';

/** A terminal's default colours. Each field is undefined while it is unknown. */
export interface TerminalColors {
  readonly scheme: ColorScheme | undefined;
  /** As `#rrggbb`. */
  readonly foreground: string | undefined;
  /** As `#rrggbb`. */
  readonly background: string | undefined;
}

/** What a terminal is known to show. */
export interface TerminalFeatures {
  /** No colours, 16, 256 or true colour. It is 0 under `NO_COLOR`. */
  readonly colorLevel: ColorLevel;
  /** Whether an `href` becomes a link that can be opened. */
  readonly hyperlinks: boolean;
  /** Whether pictures are drawn in real pixels. */
  readonly images: boolean;
}

/** A cell's size in pixels. */
export interface CellSize {
  readonly width: number;
  readonly height: number;
}

/** The streams of a terminal, and how to use them. */
export interface TerminalOptions {
  stdin: NodeJS.ReadableStream;
  stdout: NodeJS.WritableStream;
  stderr: NodeJS.WritableStream;
  debug?: boolean | undefined;
  interactive?: boolean | undefined;
  alternateScreen?: boolean | undefined;
  kittyKeyboard?: KittyKeyboardOptions | undefined;
  colorLevel?: ColorLevel | undefined;
  mouse?: boolean | undefined;
  scrollbackDelay?: number | undefined;
  colorScheme?: ColorScheme | undefined;
  nativeScroll?: boolean | undefined;
  wholeRows?: boolean | undefined;
  clock?: Clock | undefined;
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
  /** The same object until a colour changes. It is kept up to date only while watched. */
  readonly colors: TerminalColors;
  /** The same object until a feature changes. It is a guess from the environment until watched. */
  readonly features: TerminalFeatures;
  /** Known only where `features.images` is true and input is read. Those who watch features hear of it. */
  readonly cellSize: CellSize | undefined;
  /**
   * Skip frames until `ready`: stdout is backed up, the terminal is handed over, or the first frame is
   * waiting for the terminal's colours.
   */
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
  /** Those who listened for keys have gone, so a lone ESC that is still waiting must not become Escape. */
  dropPendingEscape(): void;
  /** A wheel step was used by nothing. Inline with `nativeScroll`, tracking is off until the next key. */
  releaseWheel(): void;
  /** Follows `colors` until the result is called. The terminal is asked only while input is read. */
  watchColors(onChange: () => void): () => void;
  /** The same for `features` and `cellSize`. */
  watchFeatures(onChange: () => void): () => void;
  /** Shows a desktop notification, where the terminal is known to have them. */
  notify(message: string, title?: string): void;
  /** Shows progress on the tab, where the terminal is known to. `undefined` clears it. */
  setProgress(progress: Progress | undefined): void;
  /** Writes kitty graphics commands for a picture, and again after each resume until it is freed. */
  sendImage(id: number, commands: string): void;
  /** Deletes a picture. Closing deletes all in full screen, and inline leaves them with the last frame. */
  freeImage(id: number): void;
  /** Leaves a picture to the terminal for good, since it has been printed into the history. */
  keepImage(id: number): void;
  /** `undefined` puts the old title back. */
  setTitle(title: string | undefined): void;
  setPointerShape(shape: string | undefined): void;
  copy(text: string): void;
  /** Puts the terminal back as it was found until `resume`. If it rejects, the app still has the terminal. */
  suspend(): Promise<void>;
  /** The app has the terminal again even if this throws. */
  resume(): void;
  /** Stops the job as Ctrl+Z does. Does nothing unless this is the process's own terminal. */
  stop(): void;
  /** Resolves when everything written so far has been flushed. */
  flush(): Promise<void>;
  /** Restores the screen and modes at once, and raw mode once reports in flight are discarded. */
  close(): Promise<void>;
}
