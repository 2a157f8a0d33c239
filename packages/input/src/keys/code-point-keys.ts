import type { KeyInput } from '../events.ts';
import { isCapital, isOneCodePoint, nameOfCharacter } from './character-keys.ts';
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
  /** The character of the same key on a US keyboard, if the terminal says that it differs. */
  readonly base: string;
  /** What it typed, if the terminal says. */
  readonly text: string;
  readonly modifiers: number;
  readonly action: KeyInput['action'];
  readonly protocol: KeyInput['protocol'];
}

const KITTY_KEY = /^\x1b\[(\d+)(?::(\d*)(?::(\d*))?)?(?:;(\d*)(?::(\d*))?(?:;([\d:]*))?)?u$/;
const MODIFY_OTHER_KEYS = /^\x1b\[27;(\d+);(\d+)~$/;
const NAMED_CONTROLS = [9, 13, 27, 127];
const { shift, alt, ctrl, capsLock, numLock } = kittyModifiers;
/** The modifiers that make a key a shortcut. */
const COMMAND_MODIFIERS = ~(shift | capsLock | numLock);
const NOT_LATIN = /[^\p{Script=Latin}\p{Script=Common}]/u;

/** Splits kitty's `ESC [ code ; modifiers u` or xterm's `ESC [ 27 ; modifiers ; code ~` into its fields. */
export function parseCodePointReport(sequence: string): CodePointReport | undefined {
  const other = MODIFY_OTHER_KEYS.exec(sequence);
  const match = KITTY_KEY.exec(other ? `\x1b[${other[2]};${other[1]}u` : sequence);
  if (!match) return undefined;
  const [, key, shifted, base, modifiers, eventType, text] = match;
  const code = Number(key);
  if (!isScalarValue(code)) return undefined;
  return {
    code,
    character: isPrintableCode(code) ? String.fromCodePoint(code) : '',
    shifted: charactersOf(shifted),
    base: isPrintableCode(Number(base || 0)) ? charactersOf(base) : '',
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
  const { text, action, protocol } = report;
  if (isComposed(report)) {
    const modifiers = (report.modifiers & (capsLock | numLock)) | (isCapital(text) ? shift : 0);
    const name = isOneCodePoint(text) ? nameOfCharacter(text) : '';
    return keyInput({ name, sequence, text, modifiers, action, protocol });
  }
  const name = nameOf(report);
  return keyInput({
    name,
    sequence,
    text: typedText(report, name),
    modifiers: report.modifiers,
    action,
    protocol,
  });
}

/**
 * The character by which a shortcut knows the key. Nobody writes `ctrl+с` with a Cyrillic letter, so in another
 * script it is the US keyboard's. A Latin layout keeps its own, or Dvorak's Ctrl+J would be Ctrl+C.
 */
export function shortcutCharacter({ character, base, modifiers }: CodePointReport): string {
  return base && modifiers & COMMAND_MODIFIERS && NOT_LATIN.test(character) ? base : character;
}

/** Whether Alt only chose another character, as Option does on a Mac and AltGr, with Ctrl, on Windows. */
function isComposed(report: CodePointReport): boolean {
  const held = report.modifiers & COMMAND_MODIFIERS;
  if ((held !== alt && held !== (alt | ctrl)) || report.action === 'release' || report.text < ' ')
    return false;
  return ![report.character, report.shifted].includes(report.text.toLowerCase());
}

function nameOf(report: CodePointReport): string {
  const { code, character, text, protocol } = report;
  if (character) return nameOfCharacter(shortcutCharacter(report));
  const isNamedControl = NAMED_CONTROLS.includes(code) || (code === 8 && protocol === 'legacy');
  if (isNamedControl) return nameOfCharacter(String.fromCharCode(code));
  // Code 0 carries text that no single key made, such as an input method's.
  return KITTY_KEY_NAMES.get(code) ?? (code === 0 && text ? '' : 'unknown');
}

function typedText(report: CodePointReport, name: string): string {
  const { character, shifted, text, modifiers, action } = report;
  if (action === 'release' || modifiers & COMMAND_MODIFIERS) return '';
  if (text) return text < ' ' ? '' : text;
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
