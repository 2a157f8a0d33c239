import { basename, dirname } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { isInstalled } from './paths.ts';

/** Editors save in several steps, and chokidar reports only the first of those within 50 ms. */
const QUIET_MS = 60;
const CAN_BE_IMPORTED = /\.([cm]?[jt]sx?|json|txt)$/;

/** Whether a file decides how the others are compiled. */
export const isConfiguration = (path: string): boolean => /^[tj]sconfig.*\.json$/.test(basename(path));

/** Reports the files that were saved, added or removed, once each burst of changes is over. */
export class Watcher {
  readonly #onSave: (paths: string[]) => void;
  readonly #onError: (error: unknown) => void;
  readonly #saved = new Set<string>();
  readonly #watchers: FSWatcher[] = [];
  readonly #folders = new Set<string>();
  #tree: FSWatcher | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(onSave: (paths: string[]) => void, onError: (error: unknown) => void) {
    this.#onSave = onSave;
    this.#onError = onError;
  }

  /** Watches a folder and those in it. */
  async watchTree(folder: string, isSkipped: (path: string) => boolean): Promise<void> {
    this.#tree = await this.#watch(folder, Infinity, isSkipped);
  }

  /** Watches the folders of these files, and so sees a file that an editor replaces by renaming another. */
  async watchFiles(paths: Iterable<string>): Promise<void> {
    const covered = this.#tree?.getWatched() ?? {};
    const starting: Promise<FSWatcher>[] = [];
    for (const path of paths) {
      const folder = dirname(path);
      if (covered[folder]?.includes(basename(path)) || isInstalled(path) || this.#folders.has(folder))
        continue;
      this.#folders.add(folder);
      starting.push(this.#watch(folder, 0, () => false));
    }
    await Promise.all(starting);
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    await Promise.all(this.#watchers.map((watcher) => watcher.close()));
  }

  #watch(folder: string, depth: number, isSkipped: (path: string) => boolean): Promise<FSWatcher> {
    const watcher = watch(folder, {
      depth,
      ignoreInitial: true,
      ignorePermissionErrors: true,
      followSymlinks: false,
      ignored: (path, stats) => (stats?.isFile() && !CAN_BE_IMPORTED.test(path)) || isSkipped(path),
    });
    this.#watchers.push(watcher);
    watcher.on('error', this.#onError).on('all', (_event, path) => {
      this.#saved.add(path);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#report(), QUIET_MS);
    });
    return new Promise((resolve) => watcher.once('ready', () => resolve(watcher)));
  }

  #report(): void {
    const paths = [...this.#saved];
    this.#saved.clear();
    this.#onSave(paths);
  }
}
