import type { KeyInput } from '../events.ts';
import { parseCodePointReport, shortcutCharacter } from './code-point-keys.ts';
import { keyInput } from './key-input.ts';

/** Which special key was pressed, and with which modifiers. */
export type Key = {
  /** The up arrow. */
  upArrow: boolean;
  /** The down arrow. */
  downArrow: boolean;
  /** The left arrow. */
  leftArrow: boolean;
  /** The right arrow. */
  rightArrow: boolean;
  /** Page Down. */
  pageDown: boolean;
  /** Page Up. */
  pageUp: boolean;
  /** Home. */
  home: boolean;
  /** End. */
  end: boolean;
  /** Return, also called Enter. */
  return: boolean;
  /** Escape. */
  escape: boolean;
  /** Ctrl was held. */
  ctrl: boolean;
  /** Shift was held. */
  shift: boolean;
  /** Tab. */
  tab: boolean;
  /** Backspace. */
  backspace: boolean;
  /** Delete, which erases forwards. */
  delete: boolean;
  /** Alt, Option or Meta was held. */
  meta: boolean;
  /** Cmd or the Windows key was held. Needs the kitty keyboard protocol. */
  super: boolean;
  /** Hyper was held. Needs the kitty keyboard protocol. */
  hyper: boolean;
  /** Caps Lock was on. Needs the kitty keyboard protocol. */
  capsLock: boolean;
  /** Num Lock was on. Needs the kitty keyboard protocol. */
  numLock: boolean;
  /** Whether the key went down, repeated or came up. Needs the kitty keyboard protocol. */
  eventType?: 'press' | 'repeat' | 'release';
};

/** The arguments of a `useInput` handler. */
export interface InkInput {
  input: string;
  key: Key;
}

/** Legacy sequences that kitty also sends, for which Ink reports an event type. */
const SHARED_WITH_KITTY = /^\x1b\[(?:1(?:;\d+)?[A-FHPQS]|(?:[235-8]|1[1-57-9]|2[0134]|57427)(?:;\d+)?~)$/;
const ASCII_CAPITAL = /^[A-Z]$/;

/** What Ink's `useInput` gives its handler for the same bytes. */
export function toInkInput(key: KeyInput): InkInput {
  const event = withHeldModifiers(key);
  const input = inputOf(event);
  return { input, key: keyOf(event, input) };
}

/** Ink reports Alt even where it only chose the character. */
function withHeldModifiers(event: KeyInput): KeyInput {
  const report = event.protocol === 'kitty' ? parseCodePointReport(event.sequence) : undefined;
  return report ? keyInput({ ...event, modifiers: report.modifiers }) : event;
}

function keyOf(event: KeyInput, input: string): Key {
  const { name, sequence } = event;
  const isKitty = event.protocol === 'kitty';
  // In plain text, Ink infers Shift from A to Z alone.
  const isPlainCharacter = !isKitty && input !== '' && (sequence === input || sequence === `\x1b${input}`);
  return {
    upArrow: name === 'up',
    downArrow: name === 'down',
    leftArrow: name === 'left',
    rightArrow: name === 'right',
    pageDown: name === 'pagedown',
    pageUp: name === 'pageup',
    home: name === 'home',
    end: name === 'end',
    return: name === 'enter' && sequence !== '\n',
    escape: name === 'escape',
    ctrl: event.ctrl,
    shift: isPlainCharacter ? ASCII_CAPITAL.test(input) : event.shift,
    tab: name === 'tab',
    backspace: name === 'backspace',
    delete: name === 'delete',
    meta: event.alt || event.meta,
    super: event.super,
    hyper: event.hyper,
    capsLock: event.capsLock,
    numLock: event.numLock,
    eventType: isKitty || SHARED_WITH_KITTY.test(sequence) ? event.action : undefined,
  };
}

/** What `useInput` gets for a bracketed paste when no `usePaste` is active: text, never a key. */
export function pasteToInkInput(text: string): InkInput {
  return toInkInput(keyInput({ name: '', text, sequence: text }));
}

function inputOf({ name, text, sequence, ctrl, alt, numLock, protocol }: KeyInput): string {
  if (name === '' && protocol === 'legacy') return text;
  if (name === 'enter') return sequence === '\n' ? '\n' : '\r';
  const report = parseCodePointReport(sequence);
  // Num Lock says that a key of the keypad, which has no character of its own, stands for a digit or a sign.
  if (report) return report.text || shortcutCharacter(report) || (numLock ? text : '');
  if (sequence === '\x1b\x1b') return '\x1b';
  if (name === 'space') return ' ';
  if (text) return text;
  if (ctrl) return name.length === 1 ? name : '';
  const afterEscape = sequence.slice(1);
  return alt && afterEscape.toLowerCase() === name ? afterEscape : '';
}
