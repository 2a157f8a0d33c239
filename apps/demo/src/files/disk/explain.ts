import { printable } from '../text/printable.ts';

const REASONS = new Map([
  ['EACCES', 'Permission denied'],
  ['EPERM', 'Permission denied'],
  ['ENOENT', 'It does not exist'],
  ['ENOTDIR', 'It is not a folder'],
  ['ELOOP', 'Its links form a loop'],
  ['ENAMETOOLONG', 'Its path is too long'],
  ['EIO', 'The disk could not read it'],
]);

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** Why something could not be read, in plain words. */
export function explain(error: unknown): string {
  return REASONS.get(codeOf(error)) ?? printable(error instanceof Error ? error.message : String(error));
}
