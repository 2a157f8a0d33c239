// What passes between `inkpaw-dev` and the process in which the app runs, a line of JSON each.

/** How the app has the terminal. */
export type Screen = 'inline' | 'fullscreen' | 'suspended' | 'none';

/** What a new process is told in its environment. */
export interface Start {
  /** Why the last one was replaced. */
  readonly reason?: string;
  readonly isRecording?: boolean;
}

/** What the supervisor tells the app's process, which answers `alive`. */
export interface News {
  readonly saved?: readonly string[];
  readonly isInterrupted?: boolean;
}

export type Report =
  | { readonly kind: 'files'; readonly paths: readonly string[] }
  /** An import leads nowhere, and the file that mends it may turn up in any folder. */
  | { readonly kind: 'unresolved' }
  | { readonly kind: 'screen'; readonly screen: Screen }
  /** It has heard the last news, so it is not stuck. */
  | { readonly kind: 'alive' }
  /** It is about to exit, and wants to be started again at once. */
  | { readonly kind: 'restart'; readonly start: Start }
  /** It is about to exit, and should be started again after the next save. */
  | { readonly kind: 'crashed' };

export const START_VARIABLE = 'INKPAW_DEV_START';
/** Descriptors of the app's process. Node's own channel would give the app a `process.send`. */
export const REPORTS = 3;
export const NEWS = 4;
