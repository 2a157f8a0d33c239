import { appendFileSync, closeSync, openSync } from 'node:fs';

/** A file that lines are added to. */
export interface LogFile {
  /** Writes at once, so that the line survives a crash. A missing newline is added. */
  append(line: string): void;
  close(): void;
}

/** Opens a file for appending, creating it if need be. */
export function openLogFile(path: string): LogFile {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'a');
  } catch (cause) {
    throw new Error(`Cannot open the log file "${path}": ${(cause as Error).message}`, { cause });
  }
  const close = (): void => {
    if (descriptor !== undefined) closeSync(descriptor);
    descriptor = undefined;
  };
  const append = (line: string): void => {
    if (descriptor === undefined) return;
    try {
      appendFileSync(descriptor, line.endsWith('\n') ? line : `${line}\n`);
    } catch (cause) {
      // A full disk should not turn every console.log into a crash.
      close();
      process.emitWarning(`Stopped writing the log file "${path}": ${(cause as Error).message}`);
    }
  };
  return { append, close };
}
