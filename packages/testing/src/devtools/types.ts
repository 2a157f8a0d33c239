// What inkpaw-storybook may do with an app beyond the public API. It is no API for anyone else.
import type { DOMElement, LogEntry, RenderMetrics } from '@inkpaw/react';
import type { ReactNode } from 'react';
import type { MountOptions, TestApp } from '../types.ts';

/** A component that had a hand in an element. */
export interface Owner {
  /** The function, the class, or what `forwardRef` made. */
  readonly type: object;
  readonly name: string;
  readonly props: Readonly<Record<string, unknown>>;
}

/** A call of the test driver, or the place where something was typed into a masked field. */
export type Step =
  { readonly action: keyof TestApp; readonly args: readonly unknown[] } | { readonly action: 'secret' };

export interface Recording {
  readonly steps: readonly Step[];
  /** The window at the start. */
  readonly columns: number;
  readonly rows: number;
  /**
   * The rows at the end, with a pattern for one that holds a clock or a spinner. Absent once a secret was
   * typed, since the steps then lead elsewhere.
   */
  readonly screen: readonly (string | RegExp)[] | undefined;
}

/** Cells of the frame that are given another background. */
export interface Tint {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** As `#rrggbb`. */
  readonly color: string;
}

/** What is drawn over a running app. */
export interface Overlay {
  /** Another app, whose outermost box shows at one side and takes the mouse there. */
  readonly panel: TestApp | undefined;
  readonly side: 'top' | 'bottom';
  readonly tints: readonly Tint[];
  /** The mouse reports that the tool needs, whatever the app asks for. */
  readonly tracking: TestApp['tracking'];
}

/** An app on a real terminal. Cells count from the top left of its frame. */
export interface LiveApp {
  readonly columns: number;
  readonly rows: number;
  readonly isFullScreen: boolean;
  readonly colorScheme: 'dark' | 'light' | undefined;
  readonly colorLevel: MountOptions['colorLevel'];
  /** The first row of the frame that is in the window. */
  readonly firstRow: number;
  readonly logs: readonly LogEntry[];
  elementAt(x: number, y: number): DOMElement | undefined;
  show(overlay: Overlay): void;
  /** Goes on showing the present frame, whatever the app draws, or stops doing so. */
  freeze(isFrozen: boolean): void;
  /** Writes to stderr, above the frame or once the full screen has gone. */
  print(text: string): void;
  /** Erases the frame, for good if the process ends now. */
  clear(): void;
}

/** The tool's side of a `LiveApp`. */
export interface LiveAppListener {
  /** Gives the tree that is rendered in place of the app's. */
  wrap(node: ReactNode): ReactNode;
  /** Hears a key, named as for `useKey`. Returns whether to keep it from the app. */
  key(binding: string): boolean;
  /** Hears the mouse outside the panel. Returns whether to keep it from the app. */
  pointer(action: 'press' | 'release' | 'move' | 'wheel', x: number, y: number): boolean;
  /** `rows` are those that were painted again, as runs from `top` up to `bottom`. */
  frame(metrics: RenderMetrics, rows: readonly { readonly top: number; readonly bottom: number }[]): void;
  log(): void;
  /** The app handed the terminal to another program, or got it back. */
  suspend(isSuspended: boolean): void;
  /** `crash` is the error that ended it, unless it chose to end. */
  exit(crash: unknown): void;
}

export interface DevTools {
  /** Raised when a change here would break an older inkpaw-storybook. */
  readonly version: 1;
  /** Tells the hook that react-refresh installs about the renderer. */
  injectIntoDevTools(): void;
  /** The `Box` or `Text` of an element, the component that wrote that, and so on outwards. */
  ownersOf(element: DOMElement): readonly Owner[];
  /** Notes what is done to an app, until the returned function is called. */
  record(app: TestApp | LiveApp): () => Recording;
  /** Attaches a tool to each app that `render` starts on this process's terminal from now on. */
  attach(tool: (app: LiveApp) => LiveAppListener): void;
  /** Makes the next `render` draw on a terminal in memory. */
  mountNextRender(options: MountOptions): { readonly app: Promise<TestApp>; cancel(): void };
}
