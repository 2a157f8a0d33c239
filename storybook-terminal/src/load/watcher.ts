import { type FSWatcher, type Stats, statSync, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ancestors, isInside, isInstalled, packageRoot } from './paths.ts';

/** Editors save in several steps, and "save all" writes several files. */
const QUIET_MS = 30;
/** A file that is empty or gone is most likely half saved, so its writer gets this long to finish. */
const HALF_SAVED_MS = 500;
const CAN_BE_IMPORTED = /\.([cm]?[jt]sx?|json|txt)$/;
const NO_FOLDER = /^(ENOENT|ENOTDIR|EACCES|EPERM)$/;

/** Whether a file decides how the others are compiled. */
export const isConfiguration = (path: string): boolean => /^[tj]sconfig.*\.json$/.test(basename(path));

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

const versionOf = (stats?: Stats): string => (stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : '');

/**
 * Reports the files that were saved, added or removed, once each burst of changes is over.
 *
 * It watches folders, not files, so an editor may save by renaming. A watch follows its folder when that is
 * moved and dies with it, as on `git checkout`, so the parents are watched too, and all start afresh then.
 */
export class Watcher {
  readonly #onSave: (paths: string[]) => void;
  readonly #onError: (error: unknown) => void;
  /** The files that were asked for, each with the version that was last seen. */
  readonly #versions = new Map<string, string>();
  /** The folders that are wanted, each with its watch unless it is missing. */
  readonly #folders = new Map<string, FSWatcher | undefined>();
  /** What has changed besides the files that were asked for. */
  readonly #others = new Set<string>();
  #tree: string | undefined;
  #haveFoldersChanged = false;
  #isClosed = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(onSave: (paths: string[]) => void, onError: (error: unknown) => void) {
    this.#onSave = onSave;
    this.#onError = onError;
  }

  /** Watches a folder and those in it, now and later, but for what is hidden, installed or ignored by git. */
  async watchTree(root: string): Promise<void> {
    this.#tree = root;
    // Most runs of `inkpaw-dev` never need this library.
    const { findFolders } = await import('./discover.ts');
    for (const folder of await findFolders(root)) if (!this.#folders.has(folder)) this.#open(folder);
  }

  /** Watches these files, whether or not they exist yet, and those beside them. */
  watchFiles(paths: Iterable<string>): void {
    for (const path of paths) {
      if (this.#versions.has(path) || isInstalled(path)) continue;
      if (!this.#folders.has(dirname(path))) this.#openWithParents(dirname(path));
      this.#versions.set(path, versionOf(statsOf(path)));
    }
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    for (const watcher of this.#folders.values()) watcher?.close();
  }

  #openWithParents(folder: string): void {
    const root = packageRoot(folder);
    for (const each of ancestors(folder))
      if (isInside(root, each) && !this.#folders.has(each)) this.#open(each);
  }

  #open(folder: string): void {
    if (this.#isClosed) return;
    this.#folders.get(folder)?.close();
    this.#folders.set(folder, undefined);
    const fail = (error: unknown): void => {
      if (!NO_FOLDER.test(String((error as NodeJS.ErrnoException).code))) this.#onError(error);
    };
    try {
      const watcher = watch(folder, (kind, name) => this.#hear(kind, join(folder, name ?? '')));
      this.#folders.set(folder, watcher.on('error', fail));
    } catch (error) {
      fail(error);
    }
  }

  #hear(kind: 'rename' | 'change', path: string): void {
    const stats = statsOf(path);
    const isNewInTree = this.#tree && stats?.isDirectory();
    if (kind === 'rename' && (this.#folders.has(path) || isNewInTree)) this.#haveFoldersChanged = true;
    else if (!CAN_BE_IMPORTED.test(path)) return;
    if (!this.#versions.has(path)) this.#others.add(path);
    const wait = this.#versions.get(path) && !stats?.size ? HALF_SAVED_MS : QUIET_MS;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#report().catch(this.#onError), wait);
  }

  async #report(): Promise<void> {
    if (this.#haveFoldersChanged) {
      this.#haveFoldersChanged = false;
      for (const folder of this.#folders.keys()) this.#open(folder);
      if (this.#tree) await this.watchTree(this.#tree);
    }
    const saved = new Set<string>();
    // No event names the files in a folder that was moved, and some name a file that has not changed.
    for (const [path, seen] of this.#versions) {
      const version = versionOf(statsOf(path));
      if (version !== seen) saved.add(path);
      this.#versions.set(path, version);
    }
    for (const path of this.#others) saved.add(path);
    this.#others.clear();
    if (saved.size > 0 && !this.#isClosed) this.#onSave([...saved]);
  }
}
