import { type Binding, parseBinding } from './binding.ts';
import { isOneCodePoint } from './character-keys.ts';
import { LETTER_KEYS, NUMBERED_KEYS } from './function-keys.ts';
import { kittyModifiers } from './kitty.ts';
import { KITTY_KEY_NAMES } from './kitty-key-names.ts';

const CHARACTERS: ReadonlyMap<string, string> = new Map([
  ['enter', '\r'],
  ['tab', '\t'],
  ['escape', '\x1b'],
  ['backspace', '\x7f'],
  ['space', ' '],
]);

/** Ctrl with H, I, J, M or [ is left out: those bytes are other keys. */
const HAS_CONTROL_BYTE = /^[a-gk-ln-z\\\]^_]$/;
/** After ESC, these would begin a sequence. */
const INTRODUCERS = '[O]P_\x1b';

/** What a terminal sends for a binding: the legacy bytes where they can mean nothing else, or else `CSI u`. */
export function encodeKey(binding: string): string {
  const key = parseBinding(binding);
  const parameter = modifierParameter(key);
  const character = isOneCodePoint(key.name) ? key.name : CHARACTERS.get(key.name);
  if (character === undefined) return encodeFunctionKey(key.name, parameter);
  return encodeLegacyCharacter(key, character) ?? `\x1b[${character.codePointAt(0)}${parameter}u`;
}

function modifierParameter(key: Binding): string {
  const modifiers = ['shift', 'alt', 'ctrl', 'super', 'hyper'] as const;
  const sum = modifiers.reduce((bits, modifier) => bits + (key[modifier] ? kittyModifiers[modifier] : 0), 0);
  return sum === 0 ? '' : `;${sum + 1}`;
}

function encodeFunctionKey(name: string, parameter: string): string {
  const letter = codeOf(name, Object.entries(LETTER_KEYS));
  if (letter && !parameter) return /^f\d/.test(name) ? `\x1bO${letter}` : `\x1b[${letter}`;
  // F3 with modifiers would look like a cursor report, so it goes by its number.
  if (letter && name !== 'f3') return `\x1b[1${parameter}${letter}`;
  const number = codeOf(name, NUMBERED_KEYS);
  return number ? `\x1b[${number}${parameter}~` : `\x1b[${codeOf(name, KITTY_KEY_NAMES)}${parameter}u`;
}

function encodeLegacyCharacter(key: Binding, character: string): string | undefined {
  if (key.super || key.hyper || (key.ctrl && key.shift)) return undefined;
  let bytes: string | undefined = character;
  if (key.ctrl) bytes = controlByte(character);
  if (key.shift) bytes = withShift(character);
  if (bytes === undefined || !key.alt) return bytes;
  return INTRODUCERS.includes(bytes.charAt(0)) ? undefined : `\x1b${bytes}`;
}

function controlByte(character: string): string | undefined {
  if (character === ' ') return '\0';
  return HAS_CONTROL_BYTE.test(character) ? String.fromCharCode(character.charCodeAt(0) & 0x1f) : undefined;
}

function withShift(character: string): string | undefined {
  if (character === '\t') return '\x1b[Z';
  const capital = character.toUpperCase();
  return capital !== character && capital.toLowerCase() === character ? capital : undefined;
}

function codeOf<Code>(name: string, table: Iterable<readonly [Code, string]>): Code | undefined {
  return [...table].find(([, candidate]) => candidate === name)?.[0];
}
