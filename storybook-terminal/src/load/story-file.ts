import { readFile } from 'node:fs/promises';
import { dirname, relative, sep } from 'node:path';
import { type Exports, readModule } from '../stories/read-module.ts';
import type { Story } from '../stories/story.ts';
import { type Bundle, compile } from './bundle.ts';
import { findPreview } from './discover.ts';
import { describeFailure, type Failure } from './failure.ts';
import { leavePackagesOut } from './leave-packages-out.ts';
import { packageRoot } from './paths.ts';
import { readSources } from './read-sources.ts';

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

/** Runs files of the project and gives their exports. Every file that they need is added to `inputs`. */
export type Importer = (files: readonly string[], inputs: Set<string>) => Promise<Exports[]>;

/** An importer that compiles once, and runs every module afresh at each call. */
export function createFreshImporter(): Importer {
  let bundle: Bundle | undefined;
  return async (files, inputs) => {
    bundle ??= await compile(files, [leavePackagesOut, readSources(inputs)]);
    return bundle();
  };
}

/** Never rejects: what goes wrong is the result's `failure`. */
export async function loadStoryFile(path: string, folder: string, importer: Importer): Promise<StoryFile> {
  const inputs = new Set([path]);
  let source = '';
  try {
    source = await readFile(path, 'utf8');
    const previewFile = findPreview(path, folder);
    const modules = await importer(previewFile ? [previewFile, path] : [path], inputs);
    const [exports = {}, preview = {}] = modules.reverse();
    const line = (story: Story): number => lineOfExport(source, story.exportName);
    const stories = readModule(exports, preview, titleFromPath(path)).sort((a, b) => line(a) - line(b));
    if (stories.length > 0) return { path, source, inputs, stories };
    throw new Error('This file exports no story. Add one, such as "export const Default = {};".');
  } catch (error) {
    return { path, source, inputs, stories: [], failure: describeFailure(error, path) };
  }
}
