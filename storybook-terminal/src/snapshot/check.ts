import type { TestApp } from 'inkpaw/testing';
import type { TestOptions } from '../cli/options.ts';
import { shownPath } from '../load/paths.ts';
import type { Verdict } from '../runner/messages.ts';
import type { Story } from '../stories/story.ts';
import { captureScreen } from './capture.ts';
import { describeDifference } from './difference.ts';
import { readSnapshot, snapshotPath, writeSnapshot } from './files.ts';
import { UnreadableSnapshot } from './format.ts';

/** Compares a story's screen with its snapshot, or writes that. */
export function checkScreen(
  app: TestApp,
  story: Story,
  storyFile: string,
  { update, ci }: TestOptions,
): Verdict {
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
