import type { MouseButton, MouseInput } from '../events.ts';
import {
  ALT_BIT,
  BUTTON_CODES,
  CTRL_BIT,
  FIRST_WHEEL_CODE,
  FLAG_BITS,
  MOTION_BIT,
  SHIFT_BIT,
} from './button-codes.ts';

export const LEGACY_MOUSE_START = '\x1b[M';

const SGR_REPORT = /^\x1b\[<(\d{1,3});([^;]*);([^;]*)([Mm])$/;
const COORDINATE = /^-?\d{1,9}$/;
const BUTTONS = new Map(Object.entries(BUTTON_CODES).map(([name, code]) => [code, name as MouseButton]));

type Gesture = Pick<MouseInput, 'action' | 'button' | 'deltaX' | 'deltaY'>;

/** What a report says, before its code is given a meaning. */
export interface MouseFields extends Pick<MouseInput, 'code' | 'x' | 'y' | 'protocol'> {
  readonly isRelease: boolean;
}

const WHEEL_STEPS = [
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, 0],
] as const;

/** Splits an SGR report, or a legacy one with a character for each byte, into its fields. */
export function parseMouseFields(sequence: string): MouseFields | undefined {
  const match = SGR_REPORT.exec(sequence);
  if (match) {
    const [x, y] = [sgrCoordinate(match[2]), sgrCoordinate(match[3])];
    return { code: Number(match[1]), x, y, protocol: 'sgr', isRelease: match[4] === 'm' };
  }
  const code = sequence.startsWith(LEGACY_MOUSE_START) ? legacyValue(sequence, 0) : Number.NaN;
  if (Number.isNaN(code)) return undefined;
  const [x, y] = [legacyValue(sequence, 1) - 1, legacyValue(sequence, 2) - 1];
  return { code, x, y, protocol: 'legacy', isRelease: false };
}

function sgrCoordinate(field = ''): number {
  return COORDINATE.test(field) ? Number(field) - 1 : Number.NaN;
}

function legacyValue(sequence: string, position: number): number {
  const unit = sequence.charCodeAt(LEGACY_MOUSE_START.length + position);
  return unit < 32 || unit > 0xff ? Number.NaN : unit - 32;
}

/** The event for a report in either encoding. */
export function decodeMouse(sequence: string): MouseInput | undefined {
  const fields = parseMouseFields(sequence);
  if (!fields) return undefined;
  const { code, x, y, protocol, isRelease } = fields;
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
