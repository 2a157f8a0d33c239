import { constants, openSync } from 'node:fs';
import { WriteStream } from 'node:tty';
import type { OutputStream } from './stream-traits.ts';

/** A window's size in cells. */
export interface Size {
  readonly columns: number;
  readonly rows: number;
}

const DEFAULT_SIZE: Size = { columns: 80, rows: 24 };

const cells = (count: number | undefined): number | undefined =>
  count !== undefined && Number.isFinite(count) && count >= 1 ? Math.floor(count) : undefined;

function sizeOf(source: Partial<Size> | undefined): Size | undefined {
  const columns = cells(source?.columns);
  const rows = cells(source?.rows);
  return columns && rows ? { columns, rows } : undefined;
}

function controllingTerminalSize(): Size | undefined {
  try {
    const terminal = new WriteStream(openSync('/dev/tty', constants.O_WRONLY | constants.O_NONBLOCK));
    terminal.destroy();
    return sizeOf(terminal);
  } catch {
    return undefined;
  }
}

let controllingSize: Size | undefined;

function fallbackSize(): Size {
  const known =
    sizeOf(process.stdout) ??
    sizeOf(process.stderr) ??
    sizeOf({ columns: Number(process.env.COLUMNS), rows: Number(process.env.LINES) });
  if (known) return known;
  controllingSize ??= controllingTerminalSize() ?? DEFAULT_SIZE;
  return controllingSize;
}

/** The current size of a stream's window. Like Ink, a stream with none borrows the process's, or 80 by 24. */
export function windowSize(stdout: OutputStream): Size {
  return {
    get columns() {
      return cells(stdout.columns) ?? fallbackSize().columns;
    },
    get rows() {
      return cells(stdout.rows) ?? fallbackSize().rows;
    },
  };
}
