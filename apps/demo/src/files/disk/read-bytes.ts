import { closeSync, constants, fstatSync, openSync, type PathLike, readSync, statSync } from 'node:fs';

/**
 * Reads a stretch of a regular file, or less at its end. Nothing else is ever opened: opening a pipe
 * waits for a writer, and opening a device can act on it.
 */
export function readBytes(path: PathLike, position: number, length: number): Buffer {
  const refusal = 'It is not a regular file';
  if (!statSync(path).isFile()) throw new Error(refusal);
  const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    if (!fstatSync(file).isFile()) throw new Error(refusal);
    const bytes = Buffer.allocUnsafe(length);
    let filled = 0;
    while (filled < length) {
      const count = readSync(file, bytes, filled, length - filled, position + filled);
      if (count === 0) break;
      filled += count;
    }
    return bytes.subarray(0, filled);
  } finally {
    closeSync(file);
  }
}
