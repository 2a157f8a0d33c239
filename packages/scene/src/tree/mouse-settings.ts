import type { Element } from './element.ts';

export interface MouseSettings {
  /** Whether the mouse reaches what is inside. */
  readonly enabled: boolean;
  /** The longest time between the presses of a double click; 400 by default. */
  readonly doubleClickMs: number;
  /** The cells that one wheel step scrolls; 3 by default. */
  readonly wheelStep: number;
  /** Whether the click that raises the terminal's window also counts as a click. */
  readonly clickThrough: boolean;
}

export const DEFAULT_MOUSE_SETTINGS: MouseSettings = {
  enabled: true,
  doubleClickMs: 400,
  wheelStep: 3,
  clickThrough: false,
};

export const settingsOf = (element: Element | undefined): MouseSettings =>
  element?.props.mouseSettings ?? DEFAULT_MOUSE_SETTINGS;
