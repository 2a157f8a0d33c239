import type { KeyInput } from '../events.ts';
import { isCapital, nameOfCharacter } from './character-keys.ts';
import { actionOf, keyInput, modifiersOf } from './key-input.ts';
import { kittyModifiers } from './kitty.ts';
import { isPrintableCode, KITTY_KEY_NAMES } from './kitty-key-names.ts';

/** The fields of a key that is sent as a code point. */
export interface CodePointReport {
  readonly code: number;
  /** The key's own character; empty when it has none. */
  readonly character: string;
  /** What Shift makes of it, if the terminal says. */
  readonly shifted: string;
  /** What it typed, if the terminal says. */
  readonly text: string;
  readonly modifiers: number;
  readonly action: KeyInput['action'];
  readonly protocol: KeyInput['protocol'];
}

const KITTY_KEY = /^\x1b\[(\d+)(?::(\d*)(?::\d*)?)?(?:;(\d*)(?::(\d*))?(?:;([\d:]*))?)?u$/;
const MODIFY_OTHER_KEYS = /^\x1b\[27;(\d+);(\d+)~$/;
const NAMED_CONTROLS = [9, 13, 27, 127];
const { shift, capsLock, numLock } = kittyModifiers;

/** Splits kitty's `ESC [ code ; modifiers u` or xterm's `ESC [ 27 ; modifiers ; code ~` into its fields. */
export function parseCodePointReport(sequence: string): CodePointReport | undefined {
  const other = MODIFY_OTHER_KEYS.exec(sequence);
  const match = KITTY_KEY.exec(other ? `\x1b[${other[2]};${other[1]}u` : sequence);
  if (!match) return undefined;
  const [, key, shifted, modifiers, eventType, text] = match;
  const code = Number(key);
  if (!isScalarValue(code)) return undefined;
  return {
    code,
    character: isPrintableCode(code) ? String.fromCodePoint(code) : '',
    shifted: charactersOf(shifted),
    text: charactersOf(text),
    modifiers: modifiersOf(modifiers),
    action: actionOf(eventType),
    protocol: other ? 'legacy' : 'kitty',
  };
}

/** Reads a key in the kitty protocol or in xterm's modifyOtherKeys. */
export function decodeCodePointKey(sequence: string): KeyInput | undefined {
  const report = parseCodePointReport(sequence);
  if (!report) return undefined;
  const { modifiers, action, protocol } = report;
  const name = nameOf(report);
  return keyInput({ name, sequence, text: typedText(report, name), modifiers, action, protocol });
}

function nameOf({ code, character, text, protocol }: CodePointReport): string {
  if (character) return nameOfCharacter(character);
  const isNamedControl = NAMED_CONTROLS.includes(code) || (code === 8 && protocol === 'legacy');
  if (isNamedControl) return nameOfCharacter(String.fromCharCode(code));
  // Code 0 carries text that no single key made, such as an input method's.
  return KITTY_KEY_NAMES.get(code) ?? (code === 0 && text ? '' : 'unknown');
}

function typedText(report: CodePointReport, name: string): string {
  const { character, shifted, text, modifiers, action } = report;
  if (action === 'release') return '';
  if (text) return text < ' ' ? '' : text;
  if (modifiers & ~(shift | capsLock | numLock)) return '';
  if (!character) return name.length === 1 ? name : '';
  if (modifiers & shift && shifted) return shifted;
  const capital = character.toUpperCase();
  const isUpperCase = Boolean(modifiers & shift) !== Boolean(modifiers & capsLock);
  return isUpperCase && isCapital(capital) && capital.length === character.length ? capital : character;
}

function charactersOf(codes: string | undefined): string {
  if (!codes) return '';
  return codes
    .split(':')
    .map(Number)
    .filter((code) => code > 0)
    .map((code) => (isScalarValue(code) ? String.fromCodePoint(code) : '\ufffd'))
    .join('');
}

function isScalarValue(code: number): boolean {
  return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}
