import type { TreeItem } from 'inkpaw/widgets';

export type EntryKind = 'folder' | 'file' | 'pipe' | 'socket' | 'device' | 'broken link' | 'link loop';

/** A name in a folder. For a link, `kind` is that of what it leads to. */
export interface Entry extends TreeItem {
  /** Its path from the root, a character to a byte, since a name need not be valid text. */
  readonly value: string;
  readonly name: string;
  /** The name, safe to show. */
  readonly label: string;
  readonly kind: EntryKind;
  readonly parent: Entry | undefined;
  readonly isIgnored: boolean;
  /** What a symbolic link says, safe to show. */
  readonly linkTarget?: string;
}

/** The folders that an entry lies in, outermost first, without the root. */
export function foldersAround({ parent }: Entry): Entry[] {
  return parent?.parent ? [...foldersAround(parent), parent] : [];
}

/** The path from the root, to show. */
export function pathLabel(entry: Entry): string {
  return [...foldersAround(entry), entry].map(({ label }) => label).join('/');
}
