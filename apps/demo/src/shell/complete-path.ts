import { readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';

const MOST_CANDIDATES = 200;
const LAST_SHELL_WORD = /(?:\\.|[^\s\\])*$/;
const SPECIAL_TO_THE_SHELL = /[ \t!"#$&'()*;<>?[\\\]`{|}]/g;

/** What may replace the `word` before the caret: paths, escaped for the shell. Folders end in a slash. */
export function completePath(word: string, before: string, folder: string): string[] {
  // The field starts a word after any space, but to the shell an escaped one is part of the path.
  const lead = LAST_SHELL_WORD.exec(before)?.[0] ?? '';
  return pathsStartingWith(lead + word, folder).map((path) => path.slice(lead.length));
}

function pathsStartingWith(word: string, folder: string): string[] {
  const unescaped = (text: string): string => text.replace(/\\(.)/g, '$1');
  const parent = word.slice(0, word.lastIndexOf('/') + 1);
  const prefix = unescaped(word.slice(parent.length));
  const inside = resolve(folder, unescaped(parent).replace(/^~(?=\/)/, homedir));
  return list(inside)
    .filter((name) => name.startsWith(prefix) && (prefix !== '' || !name.startsWith('.')))
    .sort()
    .slice(0, MOST_CANDIDATES)
    .map(
      (name) =>
        parent + name.replace(SPECIAL_TO_THE_SHELL, '\\$&') + (isFolder(resolve(inside, name)) ? '/' : ''),
    );
}

function list(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
