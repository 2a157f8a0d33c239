import { readFile } from 'node:fs/promises';
import { dirname, relative, sep } from 'node:path';
import { readModule } from '../stories/read-module.ts';
import type { Story } from '../stories/story.ts';
import { findPreview } from './discover.ts';
import { describeFailure, type Failure } from './failure.ts';
import { importStories } from './import-stories.ts';
import { packageRoot } from './paths.ts';

/** A story file as it was last loaded. */
export interface StoryFile {
  readonly path: string;
  readonly source: string;
  /** In the order in which they are written. */
  readonly stories: readonly Story[];
  /** The file itself, and every file of the project that it imports. */
  readonly inputs: ReadonlySet<string>;
  readonly failure?: Failure;
}

/** The 0-based line on which an export is declared. */
export function lineOfExport(source: string, name: string): number {
  const word = `(?<![\\w$])${name.replace(/[^\p{L}\p{N}_]/gu, '\\$&')}(?![\\w$])`;
  const declared = source.search(new RegExp(`\\b(const|let|var|function|as) +${word}`));
  return source.slice(0, Math.max(0, declared)).split('\n').length - 1;
}

/** Counted from the package, so that ids are the same whichever folder the command is given. */
function titleFromPath(path: string): string {
  const route = relative(packageRoot(dirname(path)), path).replaceAll(sep, '/');
  return route.replace(/^(src|source)\//, '').replace(/\.stories\.\w+$/, '');
}

/** Never rejects: what goes wrong is the result's `failure`. */
export async function loadStoryFile(path: string, folder: string): Promise<StoryFile> {
  const inputs = new Set([path]);
  let source = '';
  try {
    source = await readFile(path, 'utf8');
    const { stories: exports, preview = {} } = await importStories(path, findPreview(path, folder), inputs);
    const line = (story: Story): number => lineOfExport(source, story.exportName);
    const stories = readModule(exports, preview, titleFromPath(path)).sort((a, b) => line(a) - line(b));
    if (stories.length > 0) return { path, source, inputs, stories };
    throw new Error('This file exports no story. Add one, such as "export const Default = {};".');
  } catch (error) {
    return { path, source, inputs, stories: [], failure: describeFailure(error, path) };
  }
}
