/** Something that the browser can do, by a key or by a click on its hint. */
export interface Command {
  readonly keys: readonly string[];
  /** The keys as they are shown; the first of `keys` by default. */
  readonly shown?: string;
  /** A word or two, for the bar at the bottom. */
  readonly hint: string;
  readonly description?: string;
  run?(): void;
}

/** The focus ids that commands move between. */
export const FOCUS = {
  search: 'search',
  tree: 'tree',
  preview: 'preview',
  size: 'size',
  panels: 'panels',
} as const;

/** The only keys that a story never gets, but for Ctrl+C. */
export const LEAVE_KEYS = ['ctrl+g', 'ctrl+]'];

/** A key that the focused pane handles itself. */
export const hint = (shown: string, text: string): Command => ({ keys: [], shown, hint: text });
