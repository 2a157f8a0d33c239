import { BoundedCache } from '@inkpaw/cells';
import { type Binding, type KeyInput, matchesBinding, parseBinding } from '@inkpaw/input';
import type { KeySequence } from '@inkpaw/scene';

/** A binding such as `'ctrl+s'` or `'g g'`, or a list of them. */
export type Keys = string | readonly string[];

const bindings = /* @__PURE__ */ new BoundedCache<string, Binding>(1024);

/** Throws if the binding names no key. */
const readBinding = (text: string): Binding => bindings.get(text) ?? bindings.set(text, parseBinding(text));

export const isKey = (binding: string, key: KeyInput): boolean => matchesBinding(readBinding(binding), key);

export const listKeys = (keys: Keys): readonly string[] => (Array.isArray(keys) ? keys : [keys as string]);

/** Splits a binding into its keys, and throws if one of them is unknown. A space at the end is the space bar. */
export function readSequence(binding: string): KeySequence {
  const sequence = typeof binding === 'string' ? binding.split(/(?<=\S) +(?=\S)/) : [binding];
  for (const key of sequence) readBinding(key);
  return sequence;
}

/** Equal for two spellings of one binding, such as `Ctrl+Return` and `ctrl+enter`. */
export const identifyBinding = (binding: string): string =>
  JSON.stringify(readSequence(binding).map(readBinding));

/** A command's keys as a list. A bad one is an error that names the command. */
export function readCommandKeys(id: string, keys: Keys, origin: 'command' | 'keymap'): readonly string[] {
  const list = listKeys(keys);
  try {
    for (const binding of list) readSequence(binding);
    return list;
  } catch (cause) {
    const subject =
      origin === 'keymap'
        ? `The keymap has a bad key for the command "${id}"`
        : `The command "${id}" has a bad key`;
    throw new Error(`${subject}. ${(cause as Error).message}`, { cause });
  }
}
