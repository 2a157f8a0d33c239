import type { MouseButton, MouseInput } from '../events.ts';
import { ALT_BIT, BUTTON_CODES, CTRL_BIT, FIRST_WHEEL_CODE, MOTION_BIT, SHIFT_BIT } from './button-codes.ts';

export const LEGACY_MOUSE_START = '\x1b[M';

const SGR_REPORT = /^\x1b\[<(\d{1,3});([^;]*);([^;]*)([Mm])$/;
const COORDINATE = /^-?\d{1,9}$/;
const FLAG_BITS = SHIFT_BIT | ALT_BIT | CTRL_BIT | MOTION_BIT;
const BUTTONS = new Map(Object.entries(BUTTON_CODES).map(([name, code]) => [code, name as MouseButton]));

type Gesture = Pick<MouseInput, 'action' | 'button' | 'deltaX' | 'deltaY'>;
type Report = Pick<MouseInput, 'code' | 'x' | 'y' | 'protocol' | 'sequence'>;

const WHEEL_STEPS = [
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, 0],
] as const;

/** Reads `ESC [ < code ; x ; y` and `M`, or `m` for a release. */
export function decodeSgrMouse(sequence: string): MouseInput | undefined {
  const match = SGR_REPORT.exec(sequence);
  if (!match) return undefined;
  const [x, y] = [sgrCoordinate(match[2]), sgrCoordinate(match[3])];
  return mouseInput({ code: Number(match[1]), x, y, protocol: 'sgr', sequence }, match[4] === 'm');
}

/** Reads `ESC [ M` and three characters, each 32 above its value. */
export function decodeLegacyMouse(sequence: string): MouseInput | undefined {
  const [code, x, y] = [legacyValue(sequence, 0), legacyValue(sequence, 1) - 1, legacyValue(sequence, 2) - 1];
  return Number.isNaN(code) ? undefined : mouseInput({ code, x, y, protocol: 'legacy', sequence }, false);
}

function sgrCoordinate(field = ''): number {
  return COORDINATE.test(field) ? Number(field) - 1 : Number.NaN;
}

function legacyValue(sequence: string, position: number): number {
  const unit = sequence.charCodeAt(LEGACY_MOUSE_START.length + position);
  return unit < 32 || unit > 0xff ? Number.NaN : unit - 32;
}

function mouseInput({ code, x, y, protocol, sequence }: Report, isRelease: boolean): MouseInput | undefined {
  const gesture = gestureOf(code, isRelease);
  if (!gesture) return undefined;
  return {
    kind: 'mouse',
    action: gesture.action,
    button: gesture.button,
    x,
    y,
    deltaX: gesture.deltaX,
    deltaY: gesture.deltaY,
    shift: (code & SHIFT_BIT) !== 0,
    alt: (code & ALT_BIT) !== 0,
    ctrl: (code & CTRL_BIT) !== 0,
    protocol,
    code,
    sequence,
  };
}

/** Nothing for a button that has no name, or for the release that some terminals send after a wheel step. */
function gestureOf(code: number, isRelease: boolean): Gesture | undefined {
  const button = BUTTONS.get(code & ~FLAG_BITS);
  const isMotion = (code & MOTION_BIT) !== 0;
  // Motion with no button is a move even when it ends in "m".
  if (isMotion && (!isRelease || button === 'none')) {
    return { action: 'move', button: button ?? 'none', deltaX: 0, deltaY: 0 };
  }
  if (button) {
    return { action: isRelease || button === 'none' ? 'release' : 'press', button, deltaX: 0, deltaY: 0 };
  }
  const step = WHEEL_STEPS[(code & ~FLAG_BITS) - FIRST_WHEEL_CODE];
  if (!step || isRelease) return undefined;
  return { action: 'wheel', button: 'none', deltaX: step[0], deltaY: step[1] };
}
