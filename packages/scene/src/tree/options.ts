import type { AmbiguousWidth, ColorLevel } from '@inkpaw/cells';

/** What every stage may know of the scene that it works for. */
export interface StageOptions {
  readonly ambiguousWidth: AmbiguousWidth;
  /** The level of the colours put in cells. A live terminal rounds them itself, later. */
  readonly cellColorLevel: ColorLevel;
  /** The level of the strings that a `Transform` receives. */
  readonly stringColorLevel: ColorLevel;
  /** Whether the colours put in cells are seen. */
  readonly showsColors: boolean;
  /** Whether the app has the whole window, rather than the rows that it needs. */
  readonly fillsWindow: boolean;
  /** Whether frames are strings, which keep Ink's bytes and whatever is wider than the window. */
  readonly isString: boolean;
  /** The terminal's default colours, where they are known. It is the same object until they change. */
  terminalColors(): {
    readonly scheme?: 'dark' | 'light' | undefined;
    readonly foreground?: string | undefined;
    readonly background?: string | undefined;
  };
  /** Has the terminal asked for them, and tells of changes, until the returned function is called. */
  watchColors(onChange: () => void): () => void;
  /** Something changed that no commit will announce, such as a scroll position. */
  onChange(): void;
}
