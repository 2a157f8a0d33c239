import { basename } from 'node:path';
import { HotGraph } from '../../hot/graph.ts';
import { refresh, registerStory } from '../../hot/refresh.ts';
import { findStoryFiles, rejectDuplicateTitles } from '../../load/catalog.ts';
import { findFiles, STORY_FILES } from '../../load/discover.ts';
import { type Importer, loadStoryFile, type StoryFile } from '../../load/story-file.ts';
import { isConfiguration, Watcher } from '../../load/watcher.ts';
import { Observable } from '../../observable.ts';
import type { Exports } from '../../stories/read-module.ts';

const PREVIEW = /^(preview\.[jt]sx?|\.storybook)$/;

/** The story files of a folder, kept up to date as they and their imports are saved. */
export class Library extends Observable {
  /** A file that has stopped loading keeps its last stories, so that the tree holds still. */
  files: readonly StoryFile[] = [];
  readonly #folder: string;
  readonly #watcher: Watcher;
  #graph = new HotGraph();
  #loaded = new Map<string, StoryFile>();
  #work = Promise.resolve();

  constructor(folder: string, onError: (error: unknown) => void) {
    super();
    this.#folder = folder;
    this.#watcher = new Watcher((saved) => {
      this.#work = this.#work.then(() => this.#reload(saved)).catch(onError);
    }, onError);
  }

  /** Throws if the folder has no stories. */
  async open(): Promise<void> {
    await findStoryFiles(this.#folder);
    await this.#watcher.watchTree(this.#folder);
    this.#work = this.#reload([]);
    await this.#work;
  }

  close(): void {
    this.#watcher.close();
  }

  readonly #import: Importer = async (files, inputs) => {
    const modules: Exports[] = [];
    for (const file of files) modules.push(await this.#graph.import(file, inputs));
    return modules;
  };

  async #reload(saved: readonly string[]): Promise<void> {
    if (saved.some(isConfiguration)) this.#graph = new HotGraph();
    // Each story file that needs what failed then meets the failure itself, and the others go on.
    await this.#graph.update(saved).catch(() => this.#graph.forgetFailed());
    const isAllStale = saved.some((path) => isConfiguration(path) || PREVIEW.test(basename(path)));
    // Any file may be the one that a broken story was missing.
    const isStale = (file: StoryFile): boolean =>
      isAllStale || file.failure !== undefined || saved.some((path) => file.inputs.has(path));
    const loaded = new Map<string, StoryFile>();
    for (const path of await findFiles(this.#folder, STORY_FILES)) {
      const old = this.#loaded.get(path);
      loaded.set(path, old && !isStale(old) ? old : await loadStoryFile(path, this.#folder, this.#import));
    }
    this.#watcher.watchFiles(this.#graph.inputs);
    this.#loaded = loaded;
    const lastStories = ({ path }: StoryFile) => this.files.find((old) => old.path === path)?.stories ?? [];
    this.files = rejectDuplicateTitles([...loaded.values()]).map((file) =>
      loaded.get(file.path)?.failure ? { ...file, stories: lastStories(file) } : file,
    );
    for (const { path, stories } of this.files) for (const story of stories) registerStory(path, story);
    refresh();
    this.changed();
  }
}
