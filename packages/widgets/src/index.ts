export * from './collections/index.ts';
export * from './commands/index.ts';
export * from './content/index.ts';
export * from './controls/index.ts';
export * from './forms/index.ts';
export * from './overlays/index.ts';
export * from './text-fields/index.ts';
export { ThemeProvider, type ThemeProviderProps, useTheme } from './theme/theme.tsx';
export type { ResolvedTheme, Theme } from './theme/tokens.ts';
