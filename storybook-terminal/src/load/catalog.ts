import { UsageError } from '../cli/usage-error.ts';
import { matchesAny, slug } from '../stories/names.ts';
import { findFiles, STORY_FILES } from './discover.ts';
import { shownPath } from './paths.ts';
import type { StoryFile } from './story-file.ts';

/** The story files under a folder. It is an error if there are none. */
export async function findStoryFiles(folder: string): Promise<string[]> {
  const paths = await findFiles(folder, STORY_FILES);
  if (paths.length > 0) return paths;
  throw new UsageError(`No stories found in ${folder}.
Stories are ${STORY_FILES} files, outside node_modules and what .gitignore lists.
To start, save this as hello.stories.tsx:

  import { Text } from 'inkpaw';
  export default { title: 'Hello', component: Text };
  export const Default = { args: { children: 'Hello', bold: true } };`);
}

/** Fails each file whose title an earlier one has, since their snapshots and pictures would collide. */
export function rejectDuplicateTitles(files: readonly StoryFile[]): StoryFile[] {
  const owners = new Map<string, string>();
  return files.map((file) => {
    const title = file.stories[0]?.title;
    if (title === undefined) return file;
    const owner = owners.get(slug(title)) ?? file.path;
    owners.set(slug(title), owner);
    if (owner === file.path) return file;
    const location = shownPath(file.path);
    const message = `Duplicate title "${title}" in ${shownPath(owner)} and ${location}. Give each file its own title.`;
    return { ...file, stories: [], failure: { message, location } };
  });
}

/** Throws if a `--story` fits nothing, unless a file that failed to load might be the reason. */
export function checkPatterns(files: readonly StoryFile[], patterns: readonly string[]): void {
  const ids = files.flatMap((file) => file.stories.map((story) => story.id));
  const unmatched = patterns.find((pattern) => !ids.some((id) => matchesAny([pattern], id)));
  if (unmatched === undefined || files.some((file) => file.failure)) return;
  throw new UsageError(
    `No story has the id "${unmatched}". Ids look like ${ids[0]}, and * matches anything.`,
  );
}
