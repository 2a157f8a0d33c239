import type { KeyInput } from '@inkpaw/input';

const MODIFIERS = ['ctrl', 'alt', 'shift', 'super', 'hyper'] as const;

/** A key as `useKey` and `press` name it. */
export const bindingOf = (key: KeyInput): string =>
  [...MODIFIERS.filter((name) => key[name]), key.name].join('+');
