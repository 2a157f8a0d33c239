import { type Instance, type RenderOptions, render } from 'inkpaw';
import type { ReactNode } from 'react';
import { onTestFinished } from 'vitest';
import type { Emulator } from '../support/emulator.ts';

/** Renders on an emulator, with no limit on the frame rate, until the current test ends. */
export function renderOn(screen: Emulator, node: ReactNode, options: RenderOptions = {}): Instance {
  const { stdin, stdout } = screen;
  const defaults = { interactive: true, colorLevel: 3, maxFps: Infinity } as const;
  const app = render(node, { stdin, stdout, stderr: stdout, ...defaults, ...options });
  onTestFinished(() => app.unmount());
  return app;
}
