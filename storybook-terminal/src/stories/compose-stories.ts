import type { MountOptions, TestApp } from 'inkpaw/testing';
import type { ReactElement } from 'react';
import type { Args, Parameters, Preview } from '../types.ts';
import { type Exports, readModule } from './read-module.ts';
import { type Story, windowSize } from './story.ts';

/** A story as a component, whose props override its args. */
export interface ComposedStory {
  (args?: Args): ReactElement;
  readonly id: string;
  readonly storyName: string;
  readonly args: Args;
  readonly parameters: Parameters;
  /** Mounts the story in its window, runs its `play`, and returns the test driver. */
  run(options?: MountOptions & { readonly args?: Args }): Promise<TestApp>;
}

/** A project that has switched from Ink may have inkpaw under that name only. */
async function importTesting(): Promise<typeof import('inkpaw/testing')> {
  const alias = 'ink/testing';
  return import('inkpaw/testing').catch((error: unknown) =>
    import(/* @vite-ignore */ alias).catch(() => Promise.reject(error)),
  );
}

function compose(story: Story): ComposedStory {
  const run: ComposedStory['run'] = async ({ args: overrides, ...options } = {}) => {
    const { mount } = await importTesting();
    const args = { ...story.args, ...overrides };
    const app = await mount(story.element(args), { ...windowSize(story), ...options });
    try {
      await story.play?.(app, args);
    } catch (error) {
      await app.unmount();
      throw error;
    }
    return app;
  };
  const { id, name: storyName, args, parameters } = story;
  const Composed = (overrides?: Args): ReactElement => story.element({ ...args, ...overrides });
  return Object.assign(Composed, { id, storyName, args, parameters, run });
}

/** The stories of a file, for any test runner: `composeStories(await import('./button.stories.tsx'))`. */
export function composeStories<Module extends { readonly default: object }>(
  module: Module,
  preview: Preview = {},
): Record<Exclude<keyof Module, 'default'>, ComposedStory> {
  const stories = readModule(module, preview as Exports, 'Story');
  const entries = stories.map((story) => [story.exportName, compose(story)]);
  return Object.fromEntries(entries);
}
