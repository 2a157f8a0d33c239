import type { Disk } from './disk.ts';
import { type Entry, foldersAround, pathLabel } from './entry.ts';
import { Pace } from './pace.ts';

/** What a filter leaves of the tree. */
export interface Matches {
  /** The matches inside the folders that lead to them. */
  readonly items: readonly Entry[];
  /** The values of those folders. */
  readonly folders: readonly string[];
  readonly first: Entry | undefined;
  readonly count: number;
  readonly status: 'searching' | 'complete' | 'cut short';
}

/** A search of `/` must not fill the memory. */
const MOST_VISITED = 500_000;
const REPORT_MS = 200;

const fold = (text: string): string => text.normalize('NFC').toLowerCase();

/** Every word must be in the name, or in the path if it has a slash. A `*` parts words as a space does. */
function matcher(query: string): (entry: Entry) => boolean {
  const words = fold(query).split(/[\s*]+/);
  return (entry) =>
    words.every((word) => fold(word.includes('/') ? pathLabel(entry) : entry.name).includes(word));
}

function nest(found: readonly Entry[], status: Matches['status']): Matches {
  const items: Entry[] = [];
  const children = new Map<string, Entry[]>();
  for (const entry of found) {
    let siblings = items;
    for (const folder of foldersAround(entry)) {
      let inner = children.get(folder.value);
      if (!inner) {
        inner = [];
        children.set(folder.value, inner);
        // A folder that matches came just before what it holds.
        if (siblings.at(-1) === folder) siblings.pop();
        siblings.push({ ...folder, children: inner });
      }
      siblings = inner;
    }
    siblings.push(entry);
  }
  return { items, folders: [...children.keys()], first: found[0], count: found.length, status };
}

/** Looks through every folder but links and unreadable ones, reporting as it goes and at the end. */
export async function search(
  disk: Disk,
  { query, showsIgnored }: { readonly query: string; readonly showsIgnored: boolean },
  report: (matches: Matches) => void,
  signal: AbortSignal,
): Promise<void> {
  const isMatch = matcher(query);
  const found: Entry[] = [];
  const pace = new Pace();
  let visited = 0;
  let reportedAt = performance.now();
  const visit = async (folder: Entry): Promise<void> => {
    for (const entry of await disk.list(folder, showsIgnored).catch(() => [])) {
      if (pace.isDue) await pace.rest();
      if (signal.aborted || ++visited > MOST_VISITED) return;
      if (isMatch(entry)) found.push(entry);
      if (performance.now() - reportedAt > REPORT_MS) {
        report(nest(found, 'searching'));
        reportedAt = performance.now();
      }
      if (entry.kind === 'folder' && entry.linkTarget === undefined) await visit(entry);
    }
  };
  await visit(disk.root);
  if (!signal.aborted) report(nest(found, visited > MOST_VISITED ? 'cut short' : 'complete'));
}
