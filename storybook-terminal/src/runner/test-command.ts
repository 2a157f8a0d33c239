import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { TestOptions } from '../cli/options.ts';
import { shownPath } from '../load/paths.ts';
import { findSnapshots, readSnapshot, snapshotPath } from '../snapshot/files.ts';
import { UnreadableSnapshot } from '../snapshot/format.ts';
import { junitReport } from './junit.ts';
import type { Result } from './messages.ts';
import { print, printSummary } from './report.ts';
import { runStories } from './run-stories.ts';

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
  const results = await runStories(options);
  await sweepSnapshots(results, options);
  const status = printSummary(results, 'passed');
  if (options.junit) {
    mkdirSync(dirname(options.junit), { recursive: true });
    writeFileSync(options.junit, junitReport(results));
  }
  return status;
}
