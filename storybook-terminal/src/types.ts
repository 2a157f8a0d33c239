import type { Finding, TestApp } from 'inkpaw/testing';
import type { ComponentType, ReactNode } from 'react';

/** The values that a story is rendered with, usually its component's props. */
export type Args = Record<string, unknown>;

/** The kinds of control that the browser can show for an arg. */
export type ControlType = 'text' | 'number' | 'range' | 'boolean' | 'select' | 'radio' | 'color' | 'object';

/** How the browser treats one arg. */
export interface ArgType {
  /** Inferred from the arg's value when left out. `false` hides the control. */
  readonly control?:
    | ControlType
    | false
    | { readonly type: ControlType; readonly min?: number; readonly max?: number; readonly step?: number };
  /** The choices of a `select` or `radio` control. */
  readonly options?: readonly unknown[];
  /** Supplies a handler for this arg, whose calls are listed under this name. */
  readonly action?: string | boolean;
  readonly description?: string;
}

/** An `ArgType` for any of the args. */
export type ArgTypes<TArgs = Args> = { readonly [Name in keyof TArgs]?: ArgType };

/** The terminals on which `test --matrix` runs a story. */
export type SettingName = 'dark' | 'light' | '16-colors' | 'no-color' | 'narrow' | 'screen-reader';

/** Settings of a story. Decorators may read any others that you add. */
export interface Parameters {
  /** The width of the story's window, 80 by default. */
  readonly columns?: number;
  /** The height of the story's window, 24 by default. */
  readonly rows?: number;
  /** `false` runs the story in tests without comparing its screen. */
  readonly snapshot?: boolean;
  /** Waives rules of the audit that `test --matrix` makes: `{ contrast: false }`. */
  readonly audit?: { readonly [Rule in Finding['rule']]?: boolean };
  /** Leaves settings out of `test --matrix`: `{ narrow: false }`. */
  readonly matrix?: { readonly [Name in SettingName]?: boolean };
  readonly [name: string]: unknown;
}

/** What `render`, decorators and `play` are told about their story. */
export interface StoryContext<TArgs = Args> {
  /** Such as `forms-button--primary`. */
  readonly id: string;
  readonly title: string;
  readonly name: string;
  readonly args: TArgs;
  readonly argTypes: ArgTypes<TArgs>;
  readonly parameters: Parameters;
}

/** What `play` is given. */
export interface PlayContext<TArgs = Args> extends StoryContext<TArgs> {
  /** The test driver, with the story mounted. */
  readonly app: TestApp;
  /** Runs a part of `play`, and names it if it fails. */
  step(name: string, run: () => unknown): Promise<void>;
}

/** Wraps a story, which it renders as `<Story />`. */
export type Decorator<TArgs = Args> = (
  Story: (update?: { readonly args?: Partial<TArgs> }) => ReactNode,
  context: StoryContext<TArgs>,
) => ReactNode;

/** What a story, its file and the preview file can each set. The nearest wins. */
export interface Annotations<TArgs = Args> {
  readonly args?: Partial<TArgs>;
  readonly argTypes?: ArgTypes<TArgs>;
  readonly parameters?: Parameters;
  readonly decorators?: Decorator<TArgs> | readonly Decorator<TArgs>[];
  /** Runs as a component, so it may call hooks. By default, `component` with the args as props. */
  render?(args: TArgs, context: StoryContext<TArgs>): ReactNode;
  /** Acts on the story once it is mounted. A throw fails its test. */
  play?(context: PlayContext<TArgs>): unknown;
}

type AnyComponent = ((props: never) => unknown) | (new (props: never) => unknown);

/** The args of a meta, whether it was declared as `Meta` or only satisfies it. Any other type is the args. */
type ArgsOfMeta<T> = string extends keyof T
  ? T
  : 'includeStories' extends keyof T
    ? T extends { render?(args: infer TArgs, context: never): unknown }
      ? TArgs
      : Args
    : T extends { render(args: infer TArgs, context: never): unknown; readonly title: string }
      ? TArgs
      : T extends { readonly args: infer TArgs; readonly title: string }
        ? TArgs
        : T;

type ArgsOf<T> = T extends (props: infer Props) => unknown
  ? Props
  : T extends ComponentType<infer Props>
    ? Props
    : T extends { readonly component: infer Component extends AnyComponent }
      ? ArgsOf<Component>
      : ArgsOfMeta<T>;

/** The default export of a story file. `T` is the component's type, or the type of the args. */
export interface Meta<T = Args> extends Annotations<ArgsOf<T>> {
  /** Where the stories go in the tree, such as `Forms/Button`. By default, the file's path. */
  readonly title?: string;
  readonly component?: AnyComponent;
  /** The only exports that are stories. */
  readonly includeStories?: readonly string[] | RegExp;
  /** Exports that are not stories. */
  readonly excludeStories?: readonly string[] | RegExp;
}

/** A named export of a story file. `T` is the type of the component, of the meta or of the args. */
export interface StoryObj<T = Args> extends Annotations<ArgsOf<T>> {
  /** By default, the export's name in words. */
  readonly name?: string;
}

/** The default export of the preview file, which applies to every story. */
export type Preview = Omit<Annotations, 'play'>;
