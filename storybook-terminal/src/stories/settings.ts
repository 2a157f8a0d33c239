import type { MountOptions } from 'inkpaw/testing';
import type { SettingName } from '../types.ts';

/** One kind of terminal that users have. */
export interface Setting {
  readonly label: string;
  readonly options: MountOptions;
  /** A story that is narrower already keeps its width. */
  readonly mostColumns?: number;
}

/** What `test --matrix` runs each story on, and what the browser's toolbar offers. */
export const SETTINGS: Readonly<Record<SettingName, Setting>> = {
  dark: { label: 'Dark', options: { colorScheme: 'dark' } },
  light: { label: 'Light', options: { colorScheme: 'light' } },
  '16-colors': { label: '16 colours', options: { colorScheme: 'dark', colorLevel: 1 } },
  'no-color': { label: 'NO_COLOR', options: { colorLevel: 0 } },
  narrow: { label: '40 columns', options: { colorScheme: 'dark' }, mostColumns: 40 },
  'screen-reader': { label: 'Screen reader', options: { isScreenReaderEnabled: true } },
};

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

/** The window that a story of some size gets in a setting. */
export const sizeIn = (
  setting: Setting | undefined,
  { columns, rows }: { readonly columns: number; readonly rows: number },
): { columns: number; rows: number } => ({
  columns: Math.min(columns, setting?.mostColumns ?? columns),
  rows,
});

/** Spoken output has no layout to point at, and other words to wait for, so `play` is left out. */
export const runsPlay = (setting: Setting | undefined): boolean => !setting?.options.isScreenReaderEnabled;
