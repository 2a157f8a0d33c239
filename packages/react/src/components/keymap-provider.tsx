import { type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import { type KeymapBindings, KeymapContext } from '../hooks/keymap-context.ts';
import { readCommandKeys } from '../input/bindings.ts';

/** Keys by the id of a command, in place of its own. `null` leaves it with none. */
export type Keymap = Readonly<Record<string, string | readonly string[] | null | undefined>>;

/** The props of `KeymapProvider`. */
export interface KeymapProviderProps {
  readonly keymap: Keymap;
  readonly children?: ReactNode;
}

function readKeymap(keymap: Keymap, outer: KeymapBindings | undefined): KeymapBindings {
  if (typeof keymap !== 'object' || keymap === null || Array.isArray(keymap)) {
    throw new TypeError(`A keymap must be an object of keys by command, such as { save: 'ctrl+s' }.`);
  }
  const bindings = new Map(outer);
  for (const [id, keys] of Object.entries(keymap)) {
    if (keys !== undefined) bindings.set(id, readCommandKeys(id, keys ?? [], 'keymap'));
  }
  return bindings;
}

/** Gives the commands inside it the end user's own keys. An inner provider adds to an outer one. */
export function KeymapProvider({ keymap, children }: KeymapProviderProps): ReactElement {
  const outer = useContext(KeymapContext);
  const bindings = useMemo(() => readKeymap(keymap, outer), [keymap, outer]);
  return <KeymapContext.Provider value={bindings}>{children}</KeymapContext.Provider>;
}
