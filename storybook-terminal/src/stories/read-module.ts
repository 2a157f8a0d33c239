import type { Annotations, Meta, StoryObj } from '../types.ts';
import { slug } from './names.ts';
import { prepareStory, type Story } from './story.ts';

export type Exports = Readonly<Record<string, unknown>>;

const isListed = (name: string, list: readonly string[] | RegExp): boolean =>
  list instanceof RegExp ? name.search(list) >= 0 : list.includes(name);

function isStory(name: string, { includeStories, excludeStories }: Meta): boolean {
  if (name === 'default' || name.startsWith('__')) return false;
  return (
    (!includeStories || isListed(name, includeStories)) && !(excludeStories && isListed(name, excludeStories))
  );
}

function annotationsOf(name: string, value: unknown): StoryObj & { readonly isFunction?: boolean } {
  // The older format: a function that renders, with annotations as its properties.
  if (typeof value === 'function') return { ...value, render: value as StoryObj['render'], isFunction: true };
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  throw new TypeError(`The export ${name} is not a story. List it in the default export’s excludeStories.`);
}

/** The preview file may have a default export, named ones, or both. */
const previewOf = (exports: Exports): Annotations => ({ ...exports, ...(exports.default as Annotations) });

/** The stories of a module in Component Story Format. */
export function readModule(exports: Exports, preview: Exports, defaultTitle: string): Story[] {
  const meta = exports.default as Meta | null | undefined;
  if (typeof meta !== 'object' || meta === null) {
    throw new TypeError(
      "A story file needs a default export, such as { title: 'Forms/Button', component: Button }.",
    );
  }
  const { title = defaultTitle } = meta;
  if (typeof title !== 'string' || !slug(title)) {
    throw new TypeError(`A title is text such as 'Forms/Button', not ${JSON.stringify(title)}.`);
  }
  const stories = Object.entries(exports)
    .filter(([name]) => isStory(name, meta))
    .map(([name, value]) =>
      prepareStory(name, annotationsOf(name, value), { ...meta, title }, previewOf(preview)),
    );
  for (const story of stories) {
    const twin = stories.find((other) => other !== story && other.id === story.id);
    if (twin)
      throw new Error(
        `The stories ${story.exportName} and ${twin.exportName} both get the id ${story.id}. Rename one.`,
      );
  }
  return stories;
}
