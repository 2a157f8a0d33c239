import { basename, dirname, relative, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { isGitIgnored } from 'globby';
import { findStoryFiles, rejectDuplicateTitles } from '../../load/catalog.ts';
import { findFiles, PREVIEW_FOLDER, STORY_FILES } from '../../load/discover.ts';
import { isInstalled } from '../../load/paths.ts';
import { loadStoryFile, type StoryFile } from '../../load/story-file.ts';
import { Observable } from './observable.ts';

/** Editors save in several steps, and the watcher reports only the first of those within 50 ms. */
const SETTLE_MS = 80;
const AFFECTS_EVERY_FILE = /^([tj]sconfig.*\.json|preview\.[jt]sx?)$/;
const CAN_BE_IMPORTED = /\.([cm]?[jt]sx?|json|txt)$/;

/** The story files of a folder, loaded again as they and their imports are saved. */
export class Library extends Observable {
  /** A file that has stopped loading keeps its last stories, so that the tree holds still. */
  files: readonly StoryFile[] = [];
  readonly #folder: string;
  readonly #onError: (error: unknown) => void;
  readonly #watchers: FSWatcher[] = [];
  readonly #saved = new Set<string>();
  readonly #outsideFolders = new Set<string>();
  #loaded = new Map<string, StoryFile>();
  #timer: NodeJS.Timeout | undefined;
  #work = Promise.resolve();

  constructor(folder: string, onError: (error: unknown) => void) {
    super();
    this.#folder = folder;
    this.#onError = onError;
  }

  /** Throws if the folder has no stories. */
  async open(): Promise<void> {
    const folder = this.#folder;
    await findStoryFiles(folder);
    const isIgnored = await isGitIgnored({ cwd: folder, suppressErrors: true });
    const isHidden = (name: string): boolean => name.startsWith('.') && name !== PREVIEW_FOLDER;
    await this.#watch(folder, Infinity, (path) => {
      const route = relative(folder, path);
      return route !== '' && (isInstalled(route) || route.split(sep).some(isHidden) || isIgnored(path));
    });
    this.#work = this.#refresh();
    await this.#work;
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    await Promise.all(this.#watchers.map((watcher) => watcher.close()));
  }

  #watch(folder: string, depth: number, isSkipped: (path: string) => boolean): Promise<void> {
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
      this.#timer = setTimeout(() => {
        this.#work = this.#work.then(() => this.#refresh()).catch(this.#onError);
      }, SETTLE_MS);
    });
    return new Promise((resolve) => watcher.once('ready', () => resolve()));
  }

  /** Imports may lead out of the folder, or into a part of it that is ignored. */
  async #watchImports({ inputs }: StoryFile): Promise<void> {
    const covered = this.#watchers[0]?.getWatched() ?? {};
    for (const input of inputs) {
      const parent = dirname(input);
      const isCovered = covered[parent]?.includes(basename(input));
      if (isCovered || isInstalled(input) || this.#outsideFolders.has(parent)) continue;
      this.#outsideFolders.add(parent);
      await this.#watch(parent, 0, () => false);
    }
  }

  async #refresh(): Promise<void> {
    const saved = [...this.#saved];
    this.#saved.clear();
    const isAllStale = saved.some((path) => AFFECTS_EVERY_FILE.test(basename(path)));
    // Any file may be the one that a broken story was missing.
    const isStale = (file: StoryFile): boolean =>
      isAllStale || file.failure !== undefined || saved.some((path) => file.inputs.has(path));
    const load = async (path: string): Promise<[string, StoryFile]> => {
      const old = this.#loaded.get(path);
      if (old && !isStale(old)) return [path, old];
      const file = await loadStoryFile(path, this.#folder);
      await this.#watchImports(file);
      return [path, file];
    };
    this.#loaded = new Map(await Promise.all((await findFiles(this.#folder, STORY_FILES)).map(load)));
    const lastStories = ({ path }: StoryFile) => this.files.find((old) => old.path === path)?.stories ?? [];
    this.files = rejectDuplicateTitles([...this.#loaded.values()]).map((file) =>
      this.#loaded.get(file.path)?.failure ? { ...file, stories: lastStories(file) } : file,
    );
    this.changed();
  }
}
