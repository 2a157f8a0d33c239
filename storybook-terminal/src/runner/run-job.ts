import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestApp } from 'inkpaw/testing';
import { checkPatterns, findStoryFiles, rejectDuplicateTitles } from '../load/catalog.ts';
import { describeFailure } from '../load/failure.ts';
import { shownPath } from '../load/paths.ts';
import { createFreshImporter, loadStoryFile, type StoryFile } from '../load/story-file.ts';
import { checkScreen } from '../snapshot/check.ts';
import { matchesAny } from '../stories/names.ts';
import type { Story } from '../stories/story.ts';
import type { SettingName } from '../types.ts';
import { runMatrix } from './matrix.ts';
import { type Job, send, type Verdict } from './messages.ts';
import { runStory } from './run-story.ts';
import { supervise } from './supervise.ts';

type Options = Job['options'];
/** Gives a story file's own copy of its modules: the ordinary one, or that of a setting. */
type Copies = (name?: SettingName) => Promise<StoryFile>;

/** Compiling counts as loading too, so a short limit for plays must not apply to it. */
const LEAST_LOADING_MS = 30_000;

const unloaded = (path: string, error: unknown): StoryFile => ({
  ...{ path, source: '', stories: [], inputs: new Set([path]) },
  failure: describeFailure(error, path),
});

function copiesOf(path: string, { folder, timeout }: Options): Copies {
  const importer = createFreshImporter();
  const copies = new Map<SettingName | undefined, StoryFile>();
  const load = () => loadStoryFile(path, folder, importer);
  return async (name) => {
    const copy =
      copies.get(name) ??
      (await supervise(`Loading ${shownPath(path)}`, Math.max(timeout, LEAST_LOADING_MS), load).catch(
        (error) => unloaded(path, error),
      ));
    copies.set(name, copy);
    return copy;
  };
}

function inspectScreen(app: TestApp, story: Story, path: string, options: Options): Verdict {
  if (options.command === 'test') return checkScreen(app, story, path, options);
  mkdirSync(options.out, { recursive: true });
  writeFileSync(join(options.out, `${story.id}.svg`), app.svg({ theme: options.theme }));
  return { note: `${story.id}.svg` };
}

async function reportStory(story: Story, path: string, copies: Copies, options: Options): Promise<void> {
  const { timeout } = options;
  const subject = { path, story: { id: story.id, title: story.title, name: story.name } };
  const start = performance.now();
  send({ kind: 'begin', subject });
  const inspect = (app: TestApp): Verdict => inspectScreen(app, story, path, options);
  const verdict = await runStory({ story, path, timeout, inspect });
  const wantsMatrix = options.command === 'test' && options.matrix;
  const failure = verdict.failure ?? (wantsMatrix ? await runMatrix(story, copies, timeout) : undefined);
  const seconds = (performance.now() - start) / 1000;
  send({ kind: 'result', result: { ...subject, ...verdict, failure, seconds } });
}

/** Loads the stories of a folder, and runs those that are not done yet, one at a time. */
export async function runJob({ options, done }: Job): Promise<void> {
  const isDone = (path: string, id?: string): boolean =>
    done.some((subject) => subject.path === path && subject.story?.id === id);
  const copies = new Map<string, Copies>();
  const loaded: StoryFile[] = [];
  for (const path of await findStoryFiles(options.folder)) {
    const copy = copiesOf(path, options);
    copies.set(path, copy);
    if (!isDone(path)) send({ kind: 'begin', subject: { path } });
    loaded.push(isDone(path) ? unloaded(path, 'reported already') : await copy());
  }
  const files = rejectDuplicateTitles(loaded);
  checkPatterns(files, options.stories);
  for (const { path, stories, failure } of files) {
    if (failure && !isDone(path)) send({ kind: 'result', result: { path, failure, seconds: 0 } });
    for (const story of stories) {
      if (matchesAny(options.stories, story.id) && !isDone(path, story.id))
        await reportStory(story, path, copies.get(path) as Copies, options);
    }
  }
}
