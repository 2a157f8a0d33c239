import type { KittyKeyboardOptions } from '@inkpaw/input';
import type { RenderMetrics } from '../frame/render-metrics.ts';

/** The options of `render`. */
export interface RenderOptions {
  /** `process.stdout` by default. */
  stdout?: NodeJS.WritableStream;
  /** `process.stdin` by default. */
  stdin?: NodeJS.ReadableStream;
  /** `process.stderr` by default. */
  stderr?: NodeJS.WritableStream;
  /** Writes every update whole, after the one before. */
  debug?: boolean;
  /** Whether Ctrl+C unmounts the app; true by default. */
  exitOnCtrlC?: boolean;
  /** Whether console output is captured and kept out of the frame; true by default. */
  patchConsole?: boolean;
  /** Called after each frame with what it cost. */
  onRender?: (metrics: RenderMetrics) => void;
  /** Prints what a screen reader should say instead of the layout. `INK_SCREEN_READER=true` also sets it. */
  isScreenReaderEnabled?: boolean;
  /** The most frames a second in a burst; 30 by default. Input after a pause is painted at once. */
  maxFps?: number;
  /** Has no effect: only changed cells are ever written. */
  incrementalRendering?: boolean;
  /** Makes `render` and `rerender` return before React has rendered, and lets it be interrupted. */
  concurrent?: boolean;
  /** Asks for the kitty keyboard protocol. */
  kittyKeyboard?: KittyKeyboardOptions;
  /** Whether frames replace each other. By default they do on a terminal outside CI. */
  interactive?: boolean;
  /** Uses the whole window, and gives the user's screen back at the end. */
  alternateScreen?: boolean;
  /** `false` never turns the mouse on, as `INKPAW_MOUSE=0` does. */
  mouse?: boolean;
  /** Makes Ctrl+Z stop the job, instead of reaching the app as a key. */
  suspendOnCtrlZ?: boolean;
  /**
   * The milliseconds that a row above the window must stay the same before it goes to the scrollback;
   * 1500 by default. With `Infinity` a tall inline frame gets there only when the app ends.
   */
  scrollbackDelay?: number;
  /** The width of East Asian ambiguous characters; 1 by default. */
  ambiguousWidth?: 1 | 2;
  /** No colours, 16, 256 or true colour. Detected by default. */
  colorLevel?: 0 | 1 | 2 | 3;
  /** Whether the terminal is dark or light, in place of what it says itself. */
  colorScheme?: 'dark' | 'light';
  /** Rewrites a changed row whole, for tests that search the output's bytes. `INKPAW_WHOLE_ROWS=1` also sets it. */
  wholeRows?: boolean;
  /** Inline, gives a wheel that nothing uses back to the terminal until the next key, so that it scrolls. */
  nativeScroll?: boolean;
  /** A file that console output and `useLogger` entries are appended to. */
  logFile?: string;
}

/** Throws for the options whose wrong values would otherwise fail far from their cause. */
export function checkOptions(
  options: Pick<RenderOptions, 'ambiguousWidth' | 'colorLevel' | 'colorScheme' | 'scrollbackDelay'>,
): void {
  const { scrollbackDelay = 0 } = options;
  if (typeof scrollbackDelay !== 'number' || !(scrollbackDelay >= 0)) {
    const shown = typeof scrollbackDelay === 'number' ? scrollbackDelay : JSON.stringify(scrollbackDelay);
    throw new RangeError(`scrollbackDelay must be a number of milliseconds, 0 or more, not ${shown}.`);
  }
  const allowed: Record<string, unknown[]> = {
    ambiguousWidth: [1, 2],
    colorLevel: [0, 1, 2, 3],
    colorScheme: ['dark', 'light'],
  };
  for (const [name, values] of Object.entries(allowed)) {
    const value = options[name as keyof typeof options];
    if (value !== undefined && !values.includes(value)) {
      throw new RangeError(`${name} must be one of ${values.join(', ')}, not ${JSON.stringify(value)}.`);
    }
  }
}
