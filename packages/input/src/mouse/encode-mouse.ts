import type { MouseInput } from '../events.ts';
import { ALT_BIT, BUTTON_CODES, CTRL_BIT, FIRST_WHEEL_CODE, MOTION_BIT, SHIFT_BIT } from './button-codes.ts';

/** Something that a mouse does, at a 0-based cell. */
export type MouseReport = Pick<MouseInput, 'action' | 'button' | 'x' | 'y'> &
  Partial<Pick<MouseInput, 'deltaX' | 'deltaY' | 'shift' | 'alt' | 'ctrl'>>;

/** What a terminal in SGR mode sends for it. The wheel sends one report for each step. */
export function encodeMouse(report: MouseReport): string {
  const { action, button, x, y, deltaX = 0, deltaY = 0 } = report;
  const modifiers =
    (report.shift ? SHIFT_BIT : 0) | (report.alt ? ALT_BIT : 0) | (report.ctrl ? CTRL_BIT : 0);
  const encode = (code: number): string =>
    `\x1b[<${code | modifiers};${x + 1};${y + 1}${action === 'release' ? 'm' : 'M'}`;

  if (action === 'wheel') {
    const steps = (delta: number, backwardCode: number): string => {
      if (!Number.isInteger(delta)) throw new RangeError(`A wheel turns by whole steps, not by ${delta}.`);
      return encode(delta < 0 ? backwardCode : backwardCode + 1).repeat(Math.abs(delta));
    };
    return steps(deltaY, FIRST_WHEEL_CODE) + steps(deltaX, FIRST_WHEEL_CODE + 2);
  }
  if (!Object.hasOwn(BUTTON_CODES, button)) {
    throw new TypeError(
      `Unknown mouse button "${button}". Use one of: ${Object.keys(BUTTON_CODES).join(', ')}.`,
    );
  }
  return encode(BUTTON_CODES[button] | (action === 'move' ? MOTION_BIT : 0));
}
