import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { expect } from 'vitest';
import type { Project } from '../support/project.ts';
import { DEFAULT_MODES, type Pty } from '../support/pty.ts';
import { screen } from '../support/screen.ts';

/** A small app, as a user would write it. */
export const COUNTER_SOURCE = readFileSync(new URL('./counter.fixture.tsx', import.meta.url), 'utf8');

/** Compiles the counter in a project, or bundles it if the options say so. */
export async function compileCounter(
  project: Project,
  outfile: string,
  options: BuildOptions = {},
): Promise<void> {
  const { warnings } = await build({
    stdin: { contents: COUNTER_SOURCE, loader: 'tsx', resolveDir: project.path },
    outfile: join(project.path, outfile),
    platform: 'node',
    format: 'esm',
    jsx: 'automatic',
    ...options,
  });
  expect(warnings).toEqual([]);
}

/** Clicks the running counter, quits it, and checks what it leaves behind. */
export async function expectCounterToWork(app: Pty): Promise<void> {
  await app.waitFor('Count: 0');
  await app.waitForMouse();
  app.click('Add');
  await app.waitFor('Count: 1');
  app.send('q');
  expect(await app.waitForExit()).toEqual({ code: 0, signal: 0 });
  expect(app.text()).toBe(screen`
    ╭───╮
    │Add│ Count: 1
    ╰───╯`);
  expect(app.modes()).toEqual(DEFAULT_MODES);
}
