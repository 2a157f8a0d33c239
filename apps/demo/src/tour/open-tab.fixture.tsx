import { type MountOptions, mount, type TestApp } from 'inkpaw/testing';
import { onTestFinished } from 'vitest';
import { Tour } from './tour.tsx';

/** Mounts the tour until the current test ends, and clicks a tab. */
export async function openTab(name: string, options?: MountOptions): Promise<TestApp> {
  const app = await mount(<Tour />, options);
  onTestFinished(() => app.unmount());
  await app.click(name);
  return app;
}

/** The text of a rectangle of the screen, without trailing spaces or blank rows. */
export function textIn(app: TestApp, x: number, y: number, width: number, height: number): string {
  const rows = app
    .text()
    .split('\n')
    .slice(y, y + height);
  return rows
    .map((row) => row.slice(x, x + width).trimEnd())
    .join('\n')
    .trimEnd();
}
