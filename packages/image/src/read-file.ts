import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkSignature } from './decode/decode.ts';

const MAX_FILE_MB = 256;
const SIGNATURE_BYTES = 8;

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file',
  ENOTDIR: 'There is no such file',
  EACCES: 'Permission to read it is denied',
  EPERM: 'Permission to read it is denied',
};

/** A file that has been found but not yet read. */
export interface PictureFile {
  /** Changes when the file does. */
  readonly version: string;
  read(): Buffer;
}

function pathOf(source: string | URL): string {
  const text = String(source);
  if (text.startsWith('file:')) return fileURLToPath(text);
  if (source instanceof URL || /^([a-z][a-z\d+.-]+:\/\/|data:)/i.test(text)) {
    throw new Error(
      `Pictures are never fetched: pass the bytes, not a URL that starts with ${text.split(':', 1)}:`,
    );
  }
  return text;
}

function explained<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''];
    throw reason ? new Error(`${reason}: ${path}`, { cause: error }) : error;
  }
}

function readPicture(path: string, size: number): Buffer {
  const file = openSync(path, 'r');
  try {
    const start = Buffer.alloc(SIGNATURE_BYTES);
    checkSignature(start.subarray(0, readSync(file, start, 0, start.length, 0)));
    if (size > MAX_FILE_MB * 1e6)
      throw new RangeError(`It is too large: the file is over ${MAX_FILE_MB} MB.`);
    return readFileSync(file);
  } finally {
    closeSync(file);
  }
}

export function findFile(source: string | URL): PictureFile {
  const path = pathOf(source);
  const stats = explained(path, () => statSync(path));
  // Reading a pipe or a device might never end.
  if (!stats.isFile())
    throw new Error(`It is ${stats.isDirectory() ? 'a folder' : 'not a regular file'}: ${path}`);
  return {
    version: `${stats.ctimeMs} ${stats.mtimeMs} ${stats.size} ${resolve(path)}`,
    read: () => explained(path, () => readPicture(path, stats.size)),
  };
}
