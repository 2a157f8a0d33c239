import { sharedContext } from '../app/contexts.ts';

/** The bindings that the `KeymapProvider`s around have given to commands, by id. */
export type KeymapBindings = ReadonlyMap<string, readonly string[]>;

export const KeymapContext = /* @__PURE__ */ sharedContext<KeymapBindings>('keymap');
