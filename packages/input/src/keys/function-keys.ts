import type { KeyInput } from '../events.ts';
import { characterKey } from './character-keys.ts';
import { actionOf, keyInput, modifiersOf } from './key-input.ts';
import { kittyModifiers } from './kitty.ts';

/** Keys named by the last letter of a CSI or SS3 sequence. */
export const LETTER_KEYS: Readonly<Record<string, string>> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  E: 'clear',
  F: 'end',
  H: 'home',
  P: 'f1',
  Q: 'f2',
  R: 'f3',
  S: 'f4',
};

const FUNCTION_KEY_NUMBERS = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];
/** xterm's own numbers for F21 to F24, which the VT220 lacked. */
const HIGH_FUNCTION_KEY_NUMBERS = [42, 43, 44, 45];

/** Keys named by the number in `ESC [ number ~`. */
export const NUMBERED_KEYS: ReadonlyMap<number, string> = new Map([
  [1, 'home'],
  [2, 'insert'],
  [3, 'delete'],
  [4, 'end'],
  [5, 'pageup'],
  [6, 'pagedown'],
  [7, 'home'],
  [8, 'end'],
  ...[...FUNCTION_KEY_NUMBERS, ...HIGH_FUNCTION_KEY_NUMBERS].map(
    (number, index) => [number, `f${index + 1}`] as const,
  ),
  [57427, 'clear'],
]);

/** rxvt tells modifiers by what it puts in place of the tilde. */
const SUFFIX_MODIFIERS: Readonly<Record<string, number>> = {
  '~': 0,
  $: kittyModifiers.shift,
  '^': kittyModifiers.ctrl,
  '@': kittyModifiers.ctrl | kittyModifiers.shift,
};

const NUMBERED_KEY = /^\x1b\[\[?(\d+)(?:;(\d*)(?::(\d+))?)?([~$^@])$/;
const LETTER_KEY = /^\x1b([[O])(?:1?;)?(\d{0,3})(?::(\d+))?([A-Za-e])$/;
const LINUX_CONSOLE_KEY = /^\x1b\[\[([A-E])$/;
/** The keypad in application mode sends its character plus 0x40. */
const KEYPAD_KEY = /^\x1bO([MXj-y])$/;

/** Reads arrows, editing keys, F1 to F24 and the keypad, as xterm, rxvt, the Linux console and kitty send them. */
export function decodeFunctionKey(sequence: string): KeyInput | undefined {
  return letterKey(sequence) ?? numberedKey(sequence) ?? linuxConsoleKey(sequence) ?? keypadKey(sequence);
}

function letterKey(sequence: string): KeyInput | undefined {
  const match = LETTER_KEY.exec(sequence);
  if (!match) return undefined;
  const [, introducer, parameter, eventType, letter = ''] = match;
  const modifiers = modifiersOf(parameter);
  if (letter === 'Z') return functionKey('tab', sequence, modifiers | kittyModifiers.shift, eventType);
  // F3 never has an empty modifier parameter, so this is a cursor report that nobody here asked for.
  if (letter === 'R' && parameter === '1') return undefined;
  // rxvt puts the letter in lower case: after CSI for Shift, after SS3 for Ctrl.
  const rxvtModifier = introducer === '[' ? kittyModifiers.shift : kittyModifiers.ctrl;
  const name = LETTER_KEYS[letter.toUpperCase()];
  return functionKey(name, sequence, letter >= 'a' ? modifiers | rxvtModifier : modifiers, eventType);
}

function numberedKey(sequence: string): KeyInput | undefined {
  const match = NUMBERED_KEY.exec(sequence);
  if (!match) return undefined;
  const [, number, parameter, eventType, suffix = '~'] = match;
  const modifiers = modifiersOf(parameter) | (SUFFIX_MODIFIERS[suffix] ?? 0);
  return functionKey(NUMBERED_KEYS.get(Number(number)), sequence, modifiers, eventType);
}

function linuxConsoleKey(sequence: string): KeyInput | undefined {
  const letter = LINUX_CONSOLE_KEY.exec(sequence)?.[1];
  return letter ? keyInput({ name: `f${letter.charCodeAt(0) - 0x40}`, sequence }) : undefined;
}

function keypadKey(sequence: string): KeyInput | undefined {
  const letter = KEYPAD_KEY.exec(sequence)?.[1];
  if (!letter) return undefined;
  const character = letter === 'X' ? '=' : String.fromCharCode(letter.charCodeAt(0) - 0x40);
  return { ...characterKey(character), sequence };
}

function functionKey(
  name: string | undefined,
  sequence: string,
  modifiers: number,
  eventType: string | undefined,
): KeyInput | undefined {
  if (!name) return undefined;
  const protocol = eventType ? 'kitty' : 'legacy';
  return keyInput({ name, sequence, modifiers, action: actionOf(eventType), protocol });
}
