import { spawnSync } from 'node:child_process';
import type { Screen } from './messages.ts';

const MOUSE_OFF = '\x1b[?1003l\x1b[?1002l\x1b[?1000l\x1b[?1006l';
const REPORTS_OFF = '\x1b[?1004l\x1b[?2004l\x1b[?2031l\x1b[<u';
const TEXT_AS_USUAL = '\x1b[?2026l\x1b[0m\x1b[?7h\x1b[?25h';

const stty = (argument: string): string | undefined =>
  spawnSync('stty', [argument], { stdio: ['inherit', 'pipe', 'ignore'], encoding: 'utf8' }).stdout?.trim();

/** The stream that leads to the user's terminal, if one does. */
export const terminal = (): NodeJS.WriteStream | undefined =>
  [process.stdout, process.stderr].find(({ isTTY }) => isTTY);

/** Notes the terminal's settings, and returns how to put them back after an app that was killed outright. */
export function prepareRescue(): (screen: Screen) => void {
  const settings = process.stdin.isTTY ? stty('-g') : undefined;
  return (screen) => {
    if (screen !== 'inline' && screen !== 'fullscreen') return;
    // Inline the cursor may be anywhere in the frame, so what follows goes below the whole window.
    const leave = screen === 'fullscreen' ? '\x1b[?1049l' : '\x1b[9999B\r\n';
    terminal()?.write(MOUSE_OFF + REPORTS_OFF + TEXT_AS_USUAL + leave);
    if (settings) stty(settings);
  };
}
