/** One key, or a run of plain text that arrived in one read. */
export interface KeyInput {
  readonly kind: 'key';
  /**
   * A lower-case character, or `up`, `down`, `left`, `right`, `home`, `end`, `pageup`, `pagedown`, `insert`,
   * `delete`, `backspace`, `enter`, `tab`, `escape`, `space`, `f1` to `f24` and so on. Empty for a run of text.
   */
  readonly name: string;
  /** What the key types; empty when it types nothing. A run may hold control characters such as `\r`. */
  readonly text: string;
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  readonly super: boolean;
  readonly hyper: boolean;
  readonly meta: boolean;
  readonly capsLock: boolean;
  readonly numLock: boolean;
  readonly action: 'press' | 'repeat' | 'release';
  readonly protocol: 'legacy' | 'kitty';
  /** The characters that encoded it. */
  readonly sequence: string;
}

export type MouseButton = 'none' | 'left' | 'middle' | 'right' | 'back' | 'forward';

/** A mouse report, in 0-based cells on the terminal. */
export interface MouseInput {
  readonly kind: 'mouse';
  readonly action: 'press' | 'release' | 'move' | 'wheel';
  /** On a move, the button held. `none` on a release means whichever is held. */
  readonly button: MouseButton;
  /** May lie outside the window, and is NaN where the terminal sent nonsense. */
  readonly x: number;
  readonly y: number;
  /** Wheel steps, positive to the right and down. */
  readonly deltaX: number;
  readonly deltaY: number;
  readonly shift: boolean;
  readonly alt: boolean;
  readonly ctrl: boolean;
  readonly protocol: 'sgr' | 'legacy';
  /** The button code on the wire. */
  readonly code: number;
  readonly sequence: string;
}

export interface PasteInput {
  readonly kind: 'paste';
  readonly text: string;
}

/** The terminal's window gained or lost focus. */
export interface FocusInput {
  readonly kind: 'focus';
  readonly focused: boolean;
}

/** The terminal's answer to a query. A cursor position is 0-based. */
export type ReplyInput =
  | { readonly kind: 'reply'; readonly to: 'cursor'; readonly x: number; readonly y: number }
  | { readonly kind: 'reply'; readonly to: 'keyboard'; readonly flags: number }
  | { readonly kind: 'reply'; readonly to: 'attributes' | 'other'; readonly sequence: string };

/** Input that passed a limit and was dropped. */
export interface RefusedInput {
  readonly kind: 'refused';
  readonly message: string;
}

export type InputEvent = KeyInput | MouseInput | PasteInput | FocusInput | ReplyInput | RefusedInput;
