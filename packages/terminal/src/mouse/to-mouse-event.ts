import {
  ALT_BIT,
  BUTTON_CODES,
  CTRL_BIT,
  FLAG_BITS,
  type InputEvent,
  MOTION_BIT,
  type MouseFields,
  type MouseInput,
  parseMouseFields,
  SHIFT_BIT,
} from '@inkpaw/input';
import type { ButtonType, MouseEvent } from './types.ts';

type Gesture = Pick<MouseEvent, 'action' | 'button'>;

/** A decoded report in xterm-mouse's terms. Its position is NaN where the terminal sent nonsense. */
export function toMouseEvent(input: InputEvent): MouseEvent | undefined {
  if (input.kind === 'key' || !('sequence' in input)) return undefined;
  const fields = parseMouseFields(input.sequence);
  if (!fields) return undefined;
  const gesture = unnamedButtonGesture(fields) ?? (input.kind === 'mouse' ? gestureOf(input) : undefined);
  if (!gesture) return undefined;
  return {
    protocol: fields.protocol === 'sgr' ? 'SGR' : 'ESC',
    x: fields.x + 1,
    y: fields.y + 1,
    ...gesture,
    shift: (fields.code & SHIFT_BIT) !== 0,
    alt: (fields.code & ALT_BIT) !== 0,
    ctrl: (fields.code & CTRL_BIT) !== 0,
    raw: fields.code,
    data: input.sequence,
  };
}

/** The decoder has no name for the buttons after Forward. */
function unnamedButtonGesture({ code, isRelease }: MouseFields): Gesture | undefined {
  if ((code & ~FLAG_BITS) <= BUTTON_CODES.forward) return undefined;
  if (isRelease) return { button: 'unknown', action: 'release' };
  return { button: 'unknown', action: code & MOTION_BIT ? 'drag' : 'press' };
}

function gestureOf(input: MouseInput): Gesture {
  const { action, button } = input;
  if (action === 'wheel') return { button: wheelButton(input), action };
  return { button, action: action === 'move' && button !== 'none' ? 'drag' : action };
}

function wheelButton({ deltaX, deltaY }: MouseInput): ButtonType {
  if (deltaY !== 0) return deltaY < 0 ? 'wheel-up' : 'wheel-down';
  return deltaX < 0 ? 'wheel-left' : 'wheel-right';
}
