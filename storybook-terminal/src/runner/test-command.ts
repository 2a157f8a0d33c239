import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { TestApp } from 'inkpaw/testing';
import type { TestOptions } from '../cli/options.ts';
import { shownPath } from '../load/paths.ts';
import { captureScreen } from '../snapshot/capture.ts';
import { describeDifference } from '../snapshot/difference.ts';
import { findSnapshots, readSnapshot, snapshotPath, writeSnapshot } from '../snapshot/files.ts';
import { UnreadableSnapshot } from '../snapshot/format.ts';
import type { Story } from '../stories/story.ts';
import { junitReport } from './junit.ts';
import { print, printResult, printSummary } from './report.ts';
import { type Result, runStories } from './run-stories.ts';

function checkScreen(
  app: TestApp,
  story: Story,
  storyFile: string,
  { update, ci }: TestOptions,
): Pick<Result, 'failure' | 'note'> {
  if (story.parameters.snapshot === false) return {};
  const path = snapshotPath(storyFile, story.id);
  const failed = (message: string) => ({ failure: { message, location: shownPath(path) } });
  const actual = captureScreen(app);
  const saved = readSnapshot(path);
  if (saved instanceof UnreadableSnapshot) return failed(saved.message);
  const difference = saved && describeDifference(saved, actual);
  if (saved && !difference) return {};
  if (difference && !update)
    return failed(`${difference}\n\nIf the change is intended, run again with --update.`);
  if (ci && !update)
    return failed(
      'The snapshot is missing, and CI writes none. Run "inkpaw-storybook test" locally and commit it.',
    );
  writeSnapshot(path, actual);
  return { note: saved ? 'snapshot updated' : 'snapshot written' };
}

/** Only a whole run, in which every file loaded, knows which snapshots have no story. */
async function sweepSnapshots(
  results: readonly Result[],
  { folder, stories, update }: TestOptions,
): Promise<void> {
  if (stories.length > 0 || results.some((result) => !result.story)) return;
  const used = new Set(results.map(({ path, story }) => story && snapshotPath(path, story.id)));
  for (const path of await findSnapshots(folder)) {
    if (used.has(path) || readSnapshot(path) instanceof UnreadableSnapshot) continue;
    if (update) rmSync(path);
    print(`- ${shownPath(path)} has no story${update ? ', and was removed' : '; --update removes it'}.`);
  }
}

/** `inkpaw-storybook test`. Returns the exit status. */
export async function testStories(options: TestOptions): Promise<number> {
  const results = await runStories(options, {
    inspect: (app, story, path) => checkScreen(app, story, path, options),
    report: printResult,
  });
  await sweepSnapshots(results, options);
  const status = printSummary(results, 'passed');
  if (options.junit) {
    mkdirSync(dirname(options.junit), { recursive: true });
    writeFileSync(options.junit, junitReport(results));
  }
  return status;
}
