import { formatFailure } from '../load/failure.ts';
import { shownPath } from '../load/paths.ts';
import type { Result } from './messages.ts';

export const print = (text: string): void => void process.stdout.write(`${text}\n`);

export const count = (amount: number, one: string, many = `${one}s`): string =>
  `${amount} ${amount === 1 ? one : many}`;

const indent = (text: string): string => text.replace(/^(?=.)/gm, '    ');

/** One line for a story, and the details if it failed. */
export function printResult({ path, story, failure, note, output }: Result): void {
  const name = story ? `${story.title} › ${story.name}` : shownPath(path);
  print(`${failure ? '✗' : '✓'} ${name}${note ? ` (${note})` : ''}`);
  if (!failure) return;
  print(`\n${indent(formatFailure(failure))}\n`);
  if (output) print(`${indent(`Console output:\n${output}`)}\n`);
}

/** Prints the totals, and returns the exit status. */
export function printSummary(results: readonly Result[], success: string): number {
  const failed = results.filter((result) => result.failure).length;
  print(
    `\n${count(results.length - failed, 'story', 'stories')} ${success}${failed ? `, ${failed} failed` : ''}.`,
  );
  return failed ? 1 : 0;
}
