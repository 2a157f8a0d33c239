import type { KeyInput } from '../events.ts';
import { isCapital, isOneCodePoint, nameOfCharacter } from './character-keys.ts';
import { parseCodePointReport } from './code-point-keys.ts';
import { NUMBERED_KEYS } from './function-keys.ts';
import { KITTY_KEY_NAMES } from './kitty-key-names.ts';

type Modifier = 'ctrl' | 'alt' | 'shift' | 'super' | 'hyper';

/** A key and the modifiers that must be held with it. */
export type Binding = Pick<KeyInput, 'name' | Modifier>;

const MODIFIERS: ReadonlyMap<string, Modifier> = new Map([
  ['ctrl', 'ctrl'],
  ['control', 'ctrl'],
  ['alt', 'alt'],
  ['meta', 'alt'],
  ['option', 'alt'],
  ['shift', 'shift'],
  ['super', 'super'],
  ['cmd', 'super'],
  ['command', 'super'],
  ['hyper', 'hyper'],
]);

const ALIASES: ReadonlyMap<string, string> = new Map([
  ['esc', 'escape'],
  ['return', 'enter'],
  ['del', 'delete'],
  ['ins', 'insert'],
  ['pgup', 'pageup'],
  ['pgdn', 'pagedown'],
  ['plus', '+'],
  ...['up', 'down', 'left', 'right'].flatMap((arrow) => [
    [`arrow${arrow}`, arrow] as const,
    [`${arrow}arrow`, arrow] as const,
  ]),
]);

const NAMES: ReadonlySet<string> = new Set([
  'tab',
  'escape',
  'space',
  'backspace',
  ...NUMBERED_KEYS.values(),
  ...KITTY_KEY_NAMES.values(),
]);

/** Bytes that are named Backspace and Enter, but are also all that a legacy terminal sends for Ctrl+H and Ctrl+J. */
const CTRL_LETTERS: ReadonlyMap<string, string> = new Map([
  ['\b', 'h'],
  ['\n', 'j'],
]);

/**
 * Reads a shortcut such as `ctrl+s`, `f5`, `shift+tab`, `?` or `ctrl++`.
 * A capital implies Shift, except after Ctrl or Super, where `Ctrl+S` is the usual way to write `ctrl+s`.
 */
export function parseBinding(binding: string): Binding {
  if (typeof binding !== 'string')
    throw new TypeError(`A key binding must be a string, not ${typeof binding}.`);
  // A plus at the very end is the key, not a separator.
  const parts = binding.split(/\+(?!$)/);
  const key = parts.pop() as string;
  const held = { ctrl: false, alt: false, shift: false, super: false, hyper: false };
  for (const part of parts) {
    const modifier = MODIFIERS.get(part.toLowerCase());
    if (!modifier)
      throw invalid(binding, `"${part}" is not a modifier. Use ctrl, alt, shift, super or hyper`);
    held[modifier] = true;
  }
  if (isOneCodePoint(key) && isCapital(key) && !held.ctrl && !held.super) held.shift = true;
  return { name: nameOf(key, binding), ...held };
}

/** Whether the event is a press or repeat of the binding. Caps Lock and Num Lock make no difference. */
export function matchesBinding(binding: Binding, event: KeyInput): boolean {
  if (event.action === 'release') return false;
  const isCtrlLetter = binding.ctrl && CTRL_LETTERS.get(event.sequence) === binding.name;
  if (binding.ctrl !== (event.ctrl || isCtrlLetter) || binding.alt !== (event.alt || event.meta))
    return false;
  if (binding.super !== event.super || binding.hyper !== event.hyper) return false;
  const isSameKey = isCtrlLetter || binding.name === event.name || otherNames(event).includes(binding.name);
  if (isSameKey && binding.shift === event.shift) return true;
  // Whether a symbol needs Shift depends on the keyboard's layout, so only the symbol counts.
  return event.shift && isSymbol(binding.name) && binding.name === shiftedSymbol(event);
}

function nameOf(key: string, binding: string): string {
  if (isOneCodePoint(key) && key >= ' ') return nameOfCharacter(key);
  const name = ALIASES.get(key.toLowerCase()) ?? key.toLowerCase();
  if (NAMES.has(name)) return name;
  if (key === '' || MODIFIERS.has(name.replace(/\+$/, ''))) throw invalid(binding, 'it names no key');
  throw invalid(binding, `"${key}" is not a key. Use one character, or a name such as enter, up or f5`);
}

function invalid(binding: string, cause: string): Error {
  return new Error(`Invalid key binding ${JSON.stringify(binding)}: ${cause}.`);
}

/** A shortcut on a key outside ASCII may be written with that key's own letter, or with the US keyboard's. */
function otherNames({ ctrl, alt, meta, hyper, super: isSuper, protocol, sequence }: KeyInput): string[] {
  if (protocol !== 'kitty' || !(ctrl || alt || meta || hyper || isSuper)) return [];
  const report = parseCodePointReport(sequence);
  return report && report.character > '~' ? [report.character, report.base] : [];
}

function isSymbol(name: string): boolean {
  return isOneCodePoint(name) && name === name.toUpperCase();
}

/** kitty sends the unshifted key, and perhaps its symbol too. modifyOtherKeys sends the symbol itself. */
function shiftedSymbol(event: KeyInput): string | undefined {
  if (event.protocol === 'legacy') return event.name;
  const report = parseCodePointReport(event.sequence);
  return report?.shifted || report?.text;
}
