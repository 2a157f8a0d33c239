import { basename, extname } from 'node:path';
import type { Recording } from '../host/dev-tools.ts';
import type { Story } from '../stories/story.ts';
import type { Args } from '../types.ts';
import { indent, literal, stepLines, writeNumbered } from './source.ts';

/** An edit that is an element or a function can't be written down. */
function isWritable(value: unknown): boolean {
  if (typeof value !== 'object' || value === null)
    return typeof value !== 'function' && typeof value !== 'symbol';
  const isData = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isData && Object.values(value).every(isWritable);
}

const override = (field: string, values: object): string =>
  `${field}: { ...story.${field}, ${literal(values).slice(2, -2)} },`;

/** Saves a recording beside its story, as a new story file whose `play` does the same. Returns its path. */
export function saveAsStory(recording: Recording, story: Story, storyFile: string, edits: Args): string {
  const extension = extname(storyFile);
  const isTypeScript = extension.startsWith('.ts');
  // TypeScript's way to name a sibling, which every setting of its compiler accepts.
  const specifier = `./${basename(storyFile, extension)}${isTypeScript ? '.js' : extension}`;
  const { exportName, title, parameters } = story;
  const { columns, rows } = recording;
  const own = `stories.${exportName}`;
  const args = Object.entries(edits).filter(([, value]) => isWritable(value));
  const isSizedAlike = (parameters.columns ?? 80) === columns && (parameters.rows ?? 24) === rows;
  const fields = [
    '...story,',
    ...(args.length > 0 ? [override('args', Object.fromEntries(args))] : []),
    ...(isSizedAlike ? [] : [override('parameters', { columns, rows })]),
  ];
  const typed = (text: string): string => (isTypeScript ? text : '');
  const base = story.isFunction ? `{ ...${own}, render: ${own} }` : own;
  return writeNumbered((number) => ({
    path: storyFile.replace(/\.stories\.\w+$/, `.recording-${number}.stories${extension}`),
    text: `${typed("import type { StoryObj } from 'inkpaw-storybook';\n")}import * as stories from ${literal(specifier)};

export default { ...stories.default, title: ${literal(`${title}/Recording ${number}`)} };

const story = ${base}${typed(' as StoryObj')};

export const ${exportName}${typed(': StoryObj')} = {
${indent(fields, 1)}  play: async ({ app }) => {
${indent(stepLines(recording), 2)}  },
};
`,
  }));
}
