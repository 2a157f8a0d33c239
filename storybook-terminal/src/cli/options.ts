import { realpathSync, statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import isInCi from 'is-in-ci';
import { UsageError } from './usage-error.ts';

/** What every command that loads stories is given. */
export interface CommonOptions {
  /** Absolute, without symbolic links. */
  readonly folder: string;
  /** Patterns of story ids. With none, every story. */
  readonly stories: readonly string[];
}

export interface RunOptions extends CommonOptions {
  readonly timeout: number;
}

export interface TestOptions extends RunOptions {
  readonly command: 'test';
  readonly matrix: boolean;
  readonly update: boolean;
  readonly ci: boolean;
  readonly junit: string | undefined;
}

export interface ExportOptions extends RunOptions {
  readonly command: 'export';
  readonly out: string;
  readonly theme: 'dark' | 'light';
  readonly gallery: boolean;
}

type Options =
  | { readonly command: 'help' }
  | { readonly command: 'version' }
  | ({ readonly command: 'browse' } & CommonOptions)
  | TestOptions
  | ExportOptions;

const FLAGS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  story: { type: 'string', multiple: true },
  timeout: { type: 'string' },
  update: { type: 'boolean', short: 'u' },
  ci: { type: 'boolean' },
  'no-ci': { type: 'boolean' },
  matrix: { type: 'boolean' },
  junit: { type: 'string' },
  out: { type: 'string' },
  theme: { type: 'string' },
  'no-gallery': { type: 'boolean' },
} as const;

const FLAGS_OF = {
  browse: ['story'],
  test: ['story', 'timeout', 'update', 'ci', 'no-ci', 'matrix', 'junit'],
  export: ['story', 'timeout', 'out', 'theme', 'no-gallery'],
};

const SEE_HELP = 'See "inkpaw-storybook --help".';
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function readFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}. ${SEE_HELP}`);
  }
}

function readFolder([folder = '.', extra]: string[]): string {
  if (extra !== undefined)
    throw new UsageError(`Give one folder, not "${folder}" and "${extra}". ${SEE_HELP}`);
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return realpathSync(folder);
  const reason = stats ? `"${folder}" is a file` : `There is no folder "${folder}"`;
  throw new UsageError(`${reason}. Give the folder that holds your stories, or none for the current one.`);
}

function readTimeout(text = '10000'): number {
  if (/^[1-9]\d*$/.test(text)) return Math.min(Number(text), LONGEST_TIMER_MS);
  throw new UsageError(`--timeout takes milliseconds, such as 10000, not "${text}".`);
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = readFlags(args);
  if (values.help) return { command: 'help' };
  if (values.version) return { command: 'version' };
  const [first, ...rest] = positionals;
  const command = first === 'test' || first === 'export' ? first : 'browse';
  const stray = Object.keys(values).find((flag) => !FLAGS_OF[command].includes(flag));
  if (stray) {
    const owner = FLAGS_OF.test.includes(stray) ? 'test' : 'export';
    throw new UsageError(`--${stray} is an option of "inkpaw-storybook ${owner}". ${SEE_HELP}`);
  }
  const common = {
    folder: readFolder(command === 'browse' ? positionals : rest),
    stories: values.story ?? [],
  };
  if (command === 'browse') return { command, ...common };

  const { out, theme = 'dark', update = false, matrix = false, junit } = values;
  const run = { ...common, timeout: readTimeout(values.timeout) };
  if (command === 'test')
    return { command, ...run, update, matrix, junit, ci: values.ci ?? (isInCi && !values['no-ci']) };
  if (!out)
    throw new UsageError('Say where the pictures go, such as "inkpaw-storybook export --out pictures".');
  if (theme !== 'dark' && theme !== 'light')
    throw new UsageError(`--theme is dark or light, not "${theme}".`);
  return { command, ...run, out, theme, gallery: !values['no-gallery'] };
}
