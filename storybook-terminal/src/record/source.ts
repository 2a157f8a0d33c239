import { writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import type { Recording } from '../host/dev-tools.ts';
import { shownPath } from '../load/paths.ts';

const WHOLE = {
  depth: null,
  breakLength: Infinity,
  compact: true,
  maxStringLength: null,
  maxArrayLength: null,
};

/** A plain value as JavaScript. */
export const literal = (value: unknown): string => inspect(value, WHOLE).replace(/^\[ (.*) \]$/, '[$1]');

/** A recording's steps as calls of the test driver, a line each. */
export const stepLines = ({ steps }: Recording): string[] =>
  steps.map((step) =>
    'args' in step
      ? `await app.${step.action}(${step.args.map(literal).join(', ')});`
      : "// What was typed into a masked field is left out. Add it here: await app.type('…');",
  );

export const indent = (lines: readonly string[], depth: number): string =>
  lines.map((line) => `${'  '.repeat(depth)}${line}\n`).join('');

/** Writes the first of some numbered files that does not exist, and returns its path. */
export function writeNumbered(
  file: (number: number) => { readonly path: string; readonly text: string },
): string {
  for (let number = 1; ; number++) {
    const { path, text } = file(number);
    try {
      writeFileSync(path, text, { flag: 'wx' });
      return path;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

/** Saves a recording that has any steps, and says how that went. */
export function trySaving(recording: Recording, save: () => string): string {
  if (recording.steps.length === 0) return 'Nothing was done, so nothing was saved.';
  try {
    return `Saved ${shownPath(save())}`;
  } catch (error) {
    return `The recording could not be saved. ${(error as Error).message}`;
  }
}
