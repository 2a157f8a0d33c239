export { detectColorLevel } from './capabilities.ts';
export type { Progress, Tracking } from './modes/sequences.ts';
export { openTerminal } from './open-terminal.ts';
export { type ConsoleEntry, captureConsole } from './process/capture-console.ts';
export { type LogFile, openLogFile } from './process/log-file.ts';
export { shared } from './shared.ts';
export { systemClock } from './system-clock.ts';
export type {
  CellSize,
  ColorScheme,
  Frame,
  Terminal,
  TerminalColors,
  TerminalFeatures,
  TerminalListener,
  TerminalOptions,
} from './types.ts';
