import { basename } from 'node:path';
import type { TreeItem } from 'inkpaw/widgets';
import type { StoryFile } from '../../load/story-file.ts';
import type { Story } from '../../stories/story.ts';

/** A leaf of the tree: a story, or a file that has never loaded. */
export interface Entry {
  readonly key: string;
  readonly groups: readonly string[];
  readonly name: string;
  readonly file: StoryFile;
  readonly story?: Story;
}

interface Node extends TreeItem {
  readonly children?: this[];
}

/** Sorted by title, with the files that need attention first. */
export function listEntries(files: readonly StoryFile[]): Entry[] {
  const entries = files.flatMap((file): Entry[] => {
    if (file.stories.length === 0) return [{ key: file.path, groups: [], name: basename(file.path), file }];
    return file.stories.map((story) => {
      const groups = story.title.split('/').flatMap((part) => part.trim() || []);
      return { key: story.id, groups, name: story.name, file, story };
    });
  });
  const unique = [...new Map(entries.map((entry) => [entry.key, entry])).values()];
  return unique.sort((a, b) => a.groups.join('/').localeCompare(b.groups.join('/'), 'en'));
}

/** The entries whose title and name hold every word of the query. */
export function search(entries: readonly Entry[], query: string): Entry[] {
  const words = query.toLowerCase().split(/[\s/]+/);
  return entries.filter(({ groups, name }) => {
    const text = [...groups, name].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** The tree values of the branches that lead to an entry. */
export const branchesOf = ({ groups }: Entry): string[] =>
  groups.map((_, depth) => `${groups.slice(0, depth + 1).join('/')}/`);

export function toTree(entries: readonly Entry[]): TreeItem[] {
  const top: Node[] = [];
  for (const entry of entries) {
    let siblings = top;
    for (const [depth, value] of branchesOf(entry).entries()) {
      const known = siblings.find((node) => node.value === value)?.children;
      const children = known ?? [];
      if (!known) siblings.push({ value, label: entry.groups[depth], children });
      siblings = children;
    }
    siblings.push({ value: entry.key, label: entry.file.failure ? `✗ ${entry.name}` : entry.name });
  }
  return top;
}
