import type { PropagatingEvent } from './dom.ts';

/** A key being pressed, or repeating. */
export interface KeyboardEvent extends PropagatingEvent {
  readonly type: 'keydown';
  /** The key as a binding names it: `a`, `enter`, `space`, `up`, `pagedown`, `f5`. */
  readonly key: string;
  /** What the key types; empty for keys such as Enter, and for shortcuts. */
  readonly text: string;
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  /** Cmd or Win. Only the kitty keyboard protocol reports it. */
  readonly super: boolean;
  /** The key is being held. Only the kitty keyboard protocol reports it. */
  readonly repeat: boolean;
  /** Whether the key is any of these bindings, such as `'ctrl+s'` or `'shift+tab'`. */
  matches(...bindings: string[]): boolean;
}

export interface KeyHandlers {
  /** A key was pressed while it, or something inside it, had the focus. */
  readonly onKeyDown?: (event: KeyboardEvent) => void;
  /** The same, on the way down to the focused element. */
  readonly onKeyDownCapture?: (event: KeyboardEvent) => void;
}
