import type { TerminalOptions } from '@inkpaw/terminal';
import { onTestFinished } from 'vitest';
import type { Emulator } from './emulator.ts';
import type { Target } from './interactive-display.ts';
import { Rig } from './terminal-rig.ts';

/** Opens an interactive terminal on an emulator until the current test ends. */
export function openRig(screen: Emulator, options: Partial<TerminalOptions> = {}): Rig {
  const { stdin, stdout } = screen;
  const rig = new Rig({ stdin, stdout, stderr: stdout, interactive: true, ...options });
  onTestFinished(() => rig.terminal.close());
  return rig;
}

/** Clicks some text or a cell, and returns the line of the frame that the app takes it for. */
export async function lineClicked(screen: Emulator, rig: Rig, target: Target): Promise<string | undefined> {
  const count = rig.pressed.length;
  screen.click(target);
  await screen.waitFor(() => rig.pressed.length > count);
  return rig.pressed.at(-1);
}
