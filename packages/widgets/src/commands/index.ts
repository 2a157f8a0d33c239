export { CommandPalette, type CommandPaletteProps } from './command-palette.tsx';
export { KeyHints, type KeyHintsProps } from './key-hints.tsx';
