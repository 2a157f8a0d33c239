import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect, stripVTControlCharacters } from 'node:util';
import type { BuildFailure } from 'esbuild';
import { isInside, isInstalled, shownPath } from './paths.ts';

interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Something that went wrong, and where in the user's code. */
export interface Failure {
  readonly message: string;
  /** `file:line:column`, or just the file. */
  readonly location?: string;
  /** The lines around the place, numbered. The one at fault starts with `>`. */
  readonly excerpt?: readonly string[];
}

const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/;
const CONTEXT_LINES = 2;
const LONGEST_LINE = 200;

/** Linked packages are not under node_modules, so ours are known by their folders. */
const isOurs = (file: string): boolean =>
  [import.meta.url, import.meta.resolve('inkpaw')].some((url) => isInside(dirname(fileURLToPath(url)), file));

function placeInStack(stack: string): Place | undefined {
  for (const frame of stack.split('\n')) {
    const [, source = '', line, column] = FRAME.exec(frame.slice(0, 2000)) ?? [];
    const file = source.startsWith('file:///') ? fileURLToPath(source) : source;
    if (isAbsolute(file) && !isInstalled(file) && !isOurs(file) && existsSync(file)) {
      return { file, line: Number(line), column: Number(column) };
    }
  }
  return undefined;
}

function failureAt(message: string, { file, line, column }: Place): Failure {
  const first = Math.max(1, line - CONTEXT_LINES);
  const lines = existsSync(file) ? readFileSync(file, 'utf8').trimEnd().split(/\r?\n/) : [];
  const gutter = String(line + CONTEXT_LINES).length;
  const excerpt = lines.slice(first - 1, line + CONTEXT_LINES).map((text, index) => {
    const number = String(first + index).padStart(gutter);
    return `${first + index === line ? '>' : ' '} ${number} | ${text.slice(0, LONGEST_LINE).replaceAll('\t', '  ')}`;
  });
  return { message, location: `${shownPath(file)}:${line}:${column}`, excerpt };
}

/** Whether a build failed for want of a file or a package. */
export const isUnresolvedImport = (error: unknown): boolean =>
  (error as Partial<BuildFailure> | undefined)?.errors?.some(({ text }) =>
    text.startsWith('Could not resolve'),
  ) ?? false;

/** Describes whatever was thrown, by a story or by the compiler. `file` is blamed if nothing else can be. */
export function describeFailure(error: unknown, file: string): Failure {
  const unplaced = (message: string): Failure => ({ message, location: shownPath(file) });
  if (!(error instanceof Error)) return unplaced(`Thrown: ${inspect(error)}`);
  const compilerMessage = (error as Partial<BuildFailure>).errors?.[0];
  if (compilerMessage?.text) {
    const { text, location } = compilerMessage;
    if (!location) return unplaced(text);
    return failureAt(text, {
      file: resolve(location.file),
      line: location.line,
      column: location.column + 1,
    });
  }
  const message = stripVTControlCharacters(
    error.name === 'Error' ? error.message : `${error.name}: ${error.message}`,
  );
  const place = placeInStack(String(error.stack));
  return place ? failureAt(message, place) : unplaced(message);
}

/** A failure as plain text. */
export function formatFailure({ message, location, excerpt = [] }: Failure): string {
  return [message.trimEnd(), ...(location ? [`at ${location}`] : []), ...excerpt].join('\n');
}
