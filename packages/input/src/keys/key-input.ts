import type { KeyInput } from '../events.ts';
import { kittyModifiers } from './kitty.ts';

interface KeyParts {
  name: string;
  sequence: string;
  text?: string;
  /** A sum of `kittyModifiers`. */
  modifiers?: number;
  action?: KeyInput['action'];
  protocol?: KeyInput['protocol'];
}

/** Builds every key event, so that they all have one shape. */
export function keyInput(parts: KeyParts): KeyInput {
  const { name, sequence, text = '', modifiers = 0, action = 'press', protocol = 'legacy' } = parts;
  return {
    kind: 'key',
    name,
    text,
    ctrl: (modifiers & kittyModifiers.ctrl) !== 0,
    alt: (modifiers & kittyModifiers.alt) !== 0,
    shift: (modifiers & kittyModifiers.shift) !== 0,
    super: (modifiers & kittyModifiers.super) !== 0,
    hyper: (modifiers & kittyModifiers.hyper) !== 0,
    meta: (modifiers & kittyModifiers.meta) !== 0,
    capsLock: (modifiers & kittyModifiers.capsLock) !== 0,
    numLock: (modifiers & kittyModifiers.numLock) !== 0,
    action,
    protocol,
    sequence,
  };
}

/** The modifier bits in a sequence's parameter, which may be absent. */
export function modifiersOf(parameter: string | undefined): number {
  return Math.max(Number(parameter || 1) - 1, 0);
}

/** The action in a kitty sequence's event type, which may be absent. */
export function actionOf(eventType: string | undefined): KeyInput['action'] {
  if (eventType === '2') return 'repeat';
  return eventType === '3' ? 'release' : 'press';
}
