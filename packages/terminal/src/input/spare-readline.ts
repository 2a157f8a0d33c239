import { intercept } from '../streams/intercept.ts';
import type { InputStream } from '../streams/stream-traits.ts';

/** Mouse and focus reports, and answers of every form. Of the keys, only a modified F3 looks like one. */
const REPORTS = /\x1b\[(?:[<>?][\d;$]*[a-zA-Z]|[\d;]+[Rt]|[IO])|\x1b[\]P][\d>][^\x07\x1b]*(?:\x07|\x1b\\)/g;

/**
 * Reads a chunk. Node also hands each chunk to the stream's `data` listeners, and an open readline would type
 * the terminal's reports into its line, so it gets only the keys. Any other listener may want the reports.
 */
export function readSparingReadline(stdin: InputStream): string | Buffer | null {
  if (stdin.listenerCount('keypress') === 0 || stdin.listenerCount('data') !== 1) return stdin.read();
  const stop = intercept(stdin, 'emit', (values, proceed) => values[0] === 'data' || proceed(values));
  let chunk: string | Buffer | null;
  try {
    chunk = stdin.read();
  } finally {
    stop();
  }
  const keys = String(chunk ?? '').replace(REPORTS, '');
  if (keys) stdin.emit('data', keys);
  return chunk;
}
