/** The enhancements that an app can ask of the kitty keyboard protocol. */
export const kittyFlags = {
  disambiguateEscapeCodes: 1,
  reportEventTypes: 2,
  reportAlternateKeys: 4,
  reportAllKeysAsEscapeCodes: 8,
  reportAssociatedText: 16,
} as const;

/** The name of a kitty keyboard enhancement. */
export type KittyFlagName = keyof typeof kittyFlags;

/** The modifier bits of the kitty keyboard protocol. A sequence carries their sum plus 1. */
export const kittyModifiers = {
  shift: 1,
  alt: 2,
  ctrl: 4,
  super: 8,
  hyper: 16,
  meta: 32,
  capsLock: 64,
  numLock: 128,
} as const;

/** Whether and how to turn on the kitty keyboard protocol. */
export type KittyKeyboardOptions = {
  /** `auto`, the default, asks the terminal first. */
  mode?: 'auto' | 'enabled' | 'disabled';
  /** `['disambiguateEscapeCodes']` by default. */
  flags?: KittyFlagName[];
};
