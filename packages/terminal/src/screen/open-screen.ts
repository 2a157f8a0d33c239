import { DumbScreen } from './dumb-screen.ts';
import { LiveScreen } from './live-screen.ts';
import type { OpenScreen, ScreenParts } from './screen.ts';
import { TextScreen } from './text-screen.ts';

/** The screen for the terminal's mode. */
export function openScreen(parts: ScreenParts): OpenScreen {
  const { can } = parts;
  if (can.mode === 'debug' || can.mode === 'piped') return new TextScreen(parts);
  return can.env.TERM === 'dumb' ? new DumbScreen(parts) : new LiveScreen(parts);
}
