import type { KeyInput } from '../events.ts';
import { keyInput } from './key-input.ts';
import { kittyModifiers } from './kitty.ts';

const CONTROL_NAMES: ReadonlyMap<string, string> = new Map([
  ['\r', 'enter'],
  ['\n', 'enter'],
  ['\r\n', 'enter'],
  ['\t', 'tab'],
  ['\b', 'backspace'],
  ['\x7f', 'backspace'],
  ['\x1b', 'escape'],
]);

/** Whether `text` is exactly one code point. */
export function isOneCodePoint(text: string): boolean {
  return text.length === 1 || (text.length === 2 && (text.codePointAt(0) as number) > 0xffff);
}

/** The name of the key that sends this character without Ctrl. */
export function nameOfCharacter(character: string): string {
  return CONTROL_NAMES.get(character) ?? (character === ' ' ? 'space' : character.toLowerCase());
}

/** Whether the character is a capital letter. */
export function isCapital(character: string): boolean {
  return character !== character.toLowerCase();
}

/** The key that sends one character, or one grapheme. */
export function characterKey(character: string): KeyInput {
  const sequence = character;
  const name = nameOfCharacter(character);
  if (CONTROL_NAMES.has(character)) return keyInput({ name, sequence });
  const unit = character.charCodeAt(0);
  if (unit < 0x20) {
    const letter = unit === 0 ? ' ' : String.fromCharCode(unit + 0x40);
    return keyInput({ name: nameOfCharacter(letter), sequence, modifiers: kittyModifiers.ctrl });
  }
  const modifiers = isCapital(character) ? kittyModifiers.shift : 0;
  return keyInput({ name, sequence, text: character, modifiers });
}

/** The key that sends ESC and this character. */
export function altKey(character: string): KeyInput {
  const key = characterKey(character);
  const sequence = `\x1b${character}`;
  // A bare line feed may be an Enter that the terminal driver translated. After ESC it is only Ctrl+J.
  if (character === '\n') return { ...key, name: 'j', ctrl: true, alt: true, sequence };
  return { ...key, text: '', alt: true, sequence };
}

/** Plain text from one read: a key if it is one character, else a run. */
export function textKey(text: string): KeyInput {
  return isOneCodePoint(text) ? characterKey(text) : keyInput({ name: '', sequence: text, text });
}
