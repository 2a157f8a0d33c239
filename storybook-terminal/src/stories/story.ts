import type { TestApp } from 'inkpaw/testing';
import {
  type ComponentType,
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
} from 'react';
import type { Annotations, Args, ArgType, Decorator, Meta, StoryContext, StoryObj } from '../types.ts';
import { nameFromExport, storyId } from './names.ts';

/** A story's `render` function or one of its decorators, and the components that run it. */
interface Layer {
  readonly Story: (update?: { readonly args?: Args }) => ReactElement;
  readonly calls: (...args: never[]) => unknown;
  readonly components: readonly unknown[];
}

/** A story with all that its file and the preview file add to it. */
export interface Story extends StoryContext {
  readonly exportName: string;
  /** It is written in the older format, as a function that renders. */
  readonly isFunction: boolean;
  readonly layers: readonly Layer[];
  /** The source of its `play`, by which a reload tells that it changed. */
  readonly playSource: string;
  /** The story inside its decorators. */
  element(args?: Args): ReactElement;
  readonly play: ((app: TestApp, args?: Args) => Promise<void>) | undefined;
}

const DEFAULT_SIZE = { columns: 80, rows: 24 };
const LARGEST_SIDE = 1000;

/** The window that a story is tested in. */
export function windowSize({ parameters }: StoryContext): { columns: number; rows: number } {
  return { columns: parameters.columns ?? DEFAULT_SIZE.columns, rows: parameters.rows ?? DEFAULT_SIZE.rows };
}

const isPlain = (value: unknown): value is Args =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Plain objects are merged key by key, as Storybook merges parameters. */
function mergeDeeply(outer: Args, inner: Args): Args {
  const merged = { ...outer };
  for (const [key, value] of Object.entries(inner)) {
    const old = merged[key];
    if (value !== undefined) merged[key] = isPlain(old) && isPlain(value) ? mergeDeeply(old, value) : value;
  }
  return merged;
}

const CurrentStory = createContext<StoryContext | undefined>(undefined);

/** Makes a component of one layer. Its identity is stable, so changing an arg keeps the state inside. */
function layer(calls: Layer['calls'], draw: (context: StoryContext) => ReactNode): Layer {
  const StoryLayer = (): ReactNode => draw(useContext(CurrentStory) as StoryContext);
  function StoryArgs({ args }: { readonly args?: Args }): ReactElement {
    const outer = useContext(CurrentStory) as StoryContext;
    const value = { ...outer, args: { ...outer.args, ...args } };
    return createElement(CurrentStory.Provider, { value }, createElement(StoryLayer));
  }
  // It calls no hook itself, so a decorator may write `Story()` as well as `<Story />`.
  const Story: Layer['Story'] = (update) => createElement(StoryArgs, update);
  return { Story, calls, components: [Story, StoryArgs, StoryLayer] };
}

/** The layer of `render`, and then those of the decorators around it. */
function decorate(render: NonNullable<Annotations['render']>, decorators: readonly Decorator[]): Layer[] {
  let inner = layer(render, (context) => render(context.args, context));
  const layers = [inner];
  for (const decorator of decorators) {
    const { Story } = inner;
    inner = layer(decorator, (context) => decorator(Story, context));
    layers.push(inner);
  }
  return layers;
}

async function step(name: string, run: () => unknown): Promise<void> {
  try {
    await run();
  } catch (error) {
    if (error instanceof Error) Reflect.set(error, 'message', `${name}: ${error.message}`);
    throw error;
  }
}

function checkSize({ name, parameters }: StoryContext): void {
  for (const side of ['columns', 'rows'] as const) {
    const value = parameters[side] ?? 1;
    if (Number.isInteger(value) && value > 0 && value <= LARGEST_SIDE) continue;
    throw new RangeError(
      `parameters.${side} of "${name}" must be a whole number from 1 to ${LARGEST_SIDE}, not ${JSON.stringify(value)}.`,
    );
  }
}

/** Joins a story's own annotations with its file's and the preview file's. */
export function prepareStory(
  exportName: string,
  own: StoryObj & { readonly isFunction?: boolean },
  meta: Meta & { readonly title: string },
  preview: Annotations,
): Story {
  const levels = [preview, meta, own];
  const merged = (key: 'argTypes' | 'parameters'): Args =>
    levels.reduce<Args>((outer, level) => mergeDeeply(outer, level[key] ?? {}), {});
  const argTypes = merged('argTypes') as Record<string, ArgType | undefined>;
  const args: Args = Object.assign({}, ...levels.map((level) => level.args));
  for (const [name, argType] of Object.entries(argTypes)) if (argType?.action) args[name] ??= () => {};
  const context: StoryContext = {
    id: storyId(meta.title, exportName),
    title: meta.title,
    name: own.name ?? nameFromExport(exportName),
    args,
    argTypes,
    parameters: merged('parameters'),
  };
  checkSize(context);

  const component = meta.component as ComponentType<Args> | undefined;
  const render =
    own.render ??
    meta.render ??
    preview.render ??
    (component && ((props: Args) => createElement(component, props)));
  if (!render) {
    throw new TypeError(
      `The story ${exportName} has nothing to show. Give it a render function, or give the default export a component. If it is no story, list it in excludeStories.`,
    );
  }
  const layers = decorate(
    render,
    levels.toReversed().flatMap((level) => level.decorators ?? []),
  );
  const play = own.play ?? meta.play;
  return {
    ...context,
    exportName,
    layers,
    isFunction: own.isFunction ?? false,
    playSource: String(play),
    element: (current = args) =>
      createElement(CurrentStory.Provider, { value: { ...context, args: current } }, layers.at(-1)?.Story()),
    play:
      play &&
      (async (app, current = args) => {
        await play({ ...context, args: current, app, step });
      }),
  };
}
