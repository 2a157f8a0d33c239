import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { transformSync } from 'esbuild';
import { expect, onTestFinished } from 'vitest';
import { Project } from '../support/project.ts';
import { DEFAULT_MODES, type Pty } from '../support/pty.ts';
import { ALIAS } from './registry.ts';

const QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts'];
const SILENCE_MS = 250;

/** Keys to send, and what the screen then comes to show. */
export type Step = [keys: string, shows: string | RegExp];

/** The JavaScript of a fixture in this folder. */
export function compile(name: string): string {
  const source = readFileSync(new URL(`./${name}.fixture.tsx`, import.meta.url), 'utf8');
  return transformSync(source, { loader: 'tsx', jsx: 'automatic' }).code;
}

/** A project with these dependencies and their lockfile, until the current test ends. */
export async function projectWith(dependencies: Record<string, string>): Promise<Project> {
  const project = await Project.create(dependencies);
  onTestFinished(() => project.remove());
  return project;
}

/** A published package as its author has it, less the tools that build it. */
export async function projectFrom(published: string): Promise<Project> {
  const project = new Project();
  onTestFinished(() => project.remove());
  const tarball = await project.run('npm', ['pack', '--silent', '--prefer-offline', published]);
  await project.run('tar', ['xzf', tarball.trim(), '--strip-components=1']);
  await project.run('npm', ['pkg', 'delete', 'devDependencies']);
  await project.run('npm', ['install', ...QUIETLY]);
  return project;
}

/** Every copy of a package in the lockfile, as `name@version`. */
function locked(project: Project, folder: string): string[] {
  const { packages } = JSON.parse(readFileSync(join(project.path, 'package-lock.json'), 'utf8'));
  return Object.entries<{ name?: string; version: string }>(packages)
    .filter(([path]) => path.endsWith(`node_modules/${folder}`))
    .map(([, { name = folder, version }]) => `${name}@${version}`);
}

/** The guide's one command, or its override. Either must replace every Ink, and leave React alone. */
export async function switchToInkpaw(project: Project, hasOverride: boolean): Promise<void> {
  const reacts = locked(project, 'react');
  if (hasOverride)
    await project.run('npm', ['pkg', 'set', `dependencies.ink=${ALIAS}`, 'overrides.ink=$ink']);
  await project.run('npm', ['install', ...QUIETLY, ...(hasOverride ? [] : [`ink@${ALIAS}`])]);
  expect(locked(project, 'ink')).toEqual([expect.stringMatching(/inkpaw@/)]);
  expect(locked(project, 'react')).toEqual(reacts);
}

/** Ink shows a prompt before it listens to it, and nothing marks the end of its frames but silence. */
async function waitForSilence(app: Pty): Promise<void> {
  for (let length = -1; length < app.output.length; await delay(SILENCE_MS)) length = app.output.length;
}

interface Differences {
  /** An add-on names an older Ink. */
  readonly needsOverride?: boolean;
  /** What Ink 8 shows for a screen of the project's own Ink. */
  readonly asInInk8?: (screen: string) => string;
}

/** Takes the same steps before and after the switch, and expects the same screens and the same end. */
export async function expectSameAfterSwitch(
  project: Project,
  start: () => Pty,
  steps: Step[],
  { needsOverride = false, asInInk8 = (screen) => screen }: Differences = {},
): Promise<void> {
  const onInk = start();
  const screens: string[] = [];
  for (const [keys, shows] of steps) {
    onInk.send(keys);
    await onInk.waitFor(shows);
    await waitForSilence(onInk);
    screens.push(asInInk8(onInk.text()));
  }
  const ending = [await onInk.waitForExit(), asInInk8(onInk.history()), onInk.cursor()];

  await switchToInkpaw(project, needsOverride);
  const app = start();
  for (const [index, [keys]] of steps.entries()) {
    app.send(keys);
    await app.waitFor(() => expect(app.text()).toBe(screens[index]));
    await waitForSilence(app);
  }
  expect([await app.waitForExit(), app.history(), app.cursor()]).toEqual(ending);
  expect(app.modes()).toEqual(DEFAULT_MODES);
}
