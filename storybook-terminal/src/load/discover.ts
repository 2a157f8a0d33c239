import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globby } from 'globby';
import { ancestors, isInside, packageRoot } from './paths.ts';

const EXTENSIONS = ['tsx', 'ts', 'jsx', 'js'];
export const STORY_FILES = `*.stories.{${EXTENSIONS.join(',')}}`;
export const PREVIEW_FOLDER = '.storybook';

/** Sorted, and without what git ignores and what is installed. */
async function find(folder: string, globs: readonly string[], onlyDirectories: boolean): Promise<string[]> {
  const found = await globby(globs, {
    cwd: folder,
    onlyDirectories,
    expandDirectories: false,
    gitignore: true,
    ignore: ['**/node_modules/**'],
    followSymbolicLinks: false,
    suppressErrors: true,
  });
  return found.map((file) => resolve(folder, file)).sort();
}

/** The project's files under a folder that fit a glob. */
export const findFiles = (folder: string, glob: string): Promise<string[]> =>
  find(folder, [`**/${glob}`], false);

/** A folder, and the project's folders under it. */
export async function findFolders(folder: string): Promise<string[]> {
  return [folder, ...(await find(folder, ['**', `**/${PREVIEW_FOLDER}`], true))];
}

/** The preview file nearest to a story file, within the package of the folder that is being shown. */
export function findPreview(storyFile: string, folder: string): string | undefined {
  const root = packageRoot(folder);
  return ancestors(dirname(storyFile))
    .filter((parent) => isInside(root, parent))
    .flatMap((parent) => EXTENSIONS.map((extension) => join(parent, PREVIEW_FOLDER, `preview.${extension}`)))
    .find(existsSync);
}
