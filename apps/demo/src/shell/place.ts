import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname } from 'node:path';

/** What one command leaves to the next: its folder, and its exported variables. */
export interface Place {
  readonly folder: string;
  readonly env: NodeJS.ProcessEnv;
}

/** Shell code that prints what `parsePlace` reads. */
export const PRINT_PLACE = `printf '%s\\0' "$PWD"; /usr/bin/env -0`;

/** The place that a command reported. One that was killed, or called `exit`, stays where it was `before`. */
export function parsePlace(report: string, before: Place): Place {
  const [folder = before.folder, ...variables] = report.split('\0').filter(Boolean);
  const entries = variables.map((variable) => variable.split(/=(.*)/s));
  const env = entries.length > 0 ? { ...Object.fromEntries(entries), SHLVL: before.env.SHLVL } : before.env;
  return { folder, env };
}

/** The folder itself or, if it has been removed, the nearest one above it. */
export const nearestExisting = (folder: string): string =>
  existsSync(folder) || dirname(folder) === folder ? folder : nearestExisting(dirname(folder));

/** A path with `~` for the home folder. */
export function abbreviate(folder: string): string {
  const home = homedir();
  return folder === home || folder.startsWith(`${home}/`) ? `~${folder.slice(home.length)}` : folder;
}
