import type { MouseButton } from '../events.ts';

/** The bits of a report's code that do not name the button. */
export const SHIFT_BIT = 4;
export const ALT_BIT = 8;
export const CTRL_BIT = 16;
export const MOTION_BIT = 32;
export const FLAG_BITS = SHIFT_BIT | ALT_BIT | CTRL_BIT | MOTION_BIT;

/** The wheel takes four codes from this one: up, down, left, right. */
export const FIRST_WHEEL_CODE = 64;

export const BUTTON_CODES: Readonly<Record<MouseButton, number>> = {
  left: 0,
  middle: 1,
  right: 2,
  none: 3,
  back: 128,
  forward: 129,
};
