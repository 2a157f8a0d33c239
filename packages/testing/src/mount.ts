import type { ReactNode } from 'react';
import { devTools } from './devtools/index.ts';
import { createDriver } from './driver.ts';
import { Session } from './session.ts';
import type { MountOptions, TestApp } from './types.ts';

/** Runs an app on a terminal in memory. An error that the app does not catch rejects the action that met it. */
export async function mount(node: ReactNode, options: MountOptions = {}): Promise<TestApp> {
  const driver = createDriver(new Session(options, 'fullscreen'));
  await driver.rerender(node);
  return driver;
}

/** Private to inkpaw-storybook, and may change in any release. */
mount['~devtools'] = devTools;
