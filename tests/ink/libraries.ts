import * as realInk from 'ink';
import * as ours from 'inkpaw';
import { onTestFinished, vi } from 'vitest';
import { inkChalk } from '../../packages/cells/src/text/ink-chalk.fixture.ts';

/** What both packages export. Scenarios are typed against Ink's side. */
export type Library = typeof realInk;

export const ink: Library = realInk;
// The types are compared in types.test.ts. Here a `DOMElement` of one must pass for the other's.
export const inkpaw = ours as unknown as Library;

/** Sets the colour level of both packages' strings, until the current test ends. */
export function setColorLevel(level: 0 | 1 | 2 | 3): void {
  const previous = inkChalk.level;
  inkChalk.level = level;
  vi.stubEnv('FORCE_COLOR', String(level));
  onTestFinished(() => {
    inkChalk.level = previous;
    vi.unstubAllEnvs();
  });
}
