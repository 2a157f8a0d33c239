import { mount, type TestApp } from 'inkpaw/testing';
import type { RunOptions } from '../cli/options.ts';
import { checkPatterns, findStoryFiles, rejectDuplicateTitles } from '../load/catalog.ts';
import { describeFailure, type Failure } from '../load/failure.ts';
import { shownPath } from '../load/paths.ts';
import { loadStoryFile, type StoryFile } from '../load/story-file.ts';
import { matchesAny } from '../stories/names.ts';
import { type Story, windowSize } from '../stories/story.ts';
import { contain } from './contain.ts';
import { FrozenTime } from './frozen-time.ts';
import { armWatchdog } from './watchdog.ts';

/** How a story went, or a file that did not load. */
export interface Result {
  readonly path: string;
  readonly story?: Story;
  readonly seconds: number;
  readonly failure?: Failure;
  /** What was done for it, such as `written`. */
  readonly note?: string;
  /** Its console output. */
  readonly output?: string;
}

type Verdict = Pick<Result, 'failure' | 'note'>;

interface Visitor {
  /** Looks at a story's screen once its `play` has run. */
  inspect(app: TestApp, story: Story, path: string): Verdict;
  report(result: Result): void;
}

/** Runs a task with time frozen. It fails if it takes too long, or if anything throws meanwhile. */
async function supervise<Value>(
  what: string,
  timeout: number,
  task: (time: FrozenTime) => Promise<Value>,
): Promise<Value> {
  const time = new FrozenTime();
  const disarm = armWatchdog(what, timeout);
  let timer: NodeJS.Timeout | undefined;
  let release = (): void => {};
  try {
    return await new Promise<Value>((resolve, reject) => {
      const message = `${what} did not finish in ${timeout} ms. If it needs longer, raise --timeout.`;
      timer = setTimeout(() => reject(new Error(message)), timeout);
      release = contain(reject);
      task(time).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    disarm();
    release();
    time.thaw();
  }
}

async function runStory(story: Story, path: string, timeout: number, visitor: Visitor): Promise<Result> {
  const start = performance.now();
  let app: TestApp | undefined;
  let isAbandoned = false;
  const fail = (error: unknown): Verdict => ({ failure: describeFailure(error, path) });
  const verdict = await supervise(`The story ${story.id}`, timeout, async (time) => {
    app = await mount(story.element(), { ...windowSize(story), patchConsole: true });
    await story.play?.(time.drive(app));
    await app.advanceTime(0);
    // A play that ends after it has failed must not write a snapshot.
    return isAbandoned ? {} : visitor.inspect(app, story, path);
  }).catch(fail);
  isAbandoned = true;
  const cleanup = await supervise(`Unmounting ${story.id}`, timeout, async () => app?.unmount()).then(
    () => ({}),
    fail,
  );
  const output = app?.logs.map((entry) => entry.text).join('\n');
  return { path, story, ...cleanup, ...verdict, output, seconds: (performance.now() - start) / 1000 };
}

async function loadAll({ folder, timeout }: RunOptions): Promise<StoryFile[]> {
  const files: StoryFile[] = [];
  for (const path of await findStoryFiles(folder)) {
    const unloaded = { path, source: '', stories: [], inputs: new Set([path]) };
    // Compiling counts too, so a short limit for plays must not apply.
    const loading = supervise(`Loading ${shownPath(path)}`, Math.max(timeout, 30_000), () =>
      loadStoryFile(path, folder),
    );
    files.push(await loading.catch((error) => ({ ...unloaded, failure: describeFailure(error, path) })));
  }
  return rejectDuplicateTitles(files);
}

/** Loads the stories of a folder, and runs each with its `play`, one at a time. */
export async function runStories(options: RunOptions, visitor: Visitor): Promise<Result[]> {
  const files = await loadAll(options);
  checkPatterns(files, options.stories);
  const results: Result[] = [];
  const add = (result: Result): void => {
    results.push(result);
    visitor.report(result);
  };
  for (const { path, stories, failure } of files) {
    if (failure) add({ path, failure, seconds: 0 });
    for (const story of stories) {
      if (matchesAny(options.stories, story.id)) add(await runStory(story, path, options.timeout, visitor));
    }
  }
  return results;
}
