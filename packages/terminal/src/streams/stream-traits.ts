import { isatty, type ReadStream, type WriteStream } from 'node:tty';

/** Any readable stream, down to a test's bare event emitter, so a TTY's members may be missing. */
export type InputStream = NodeJS.ReadableStream &
  Partial<Pick<ReadStream, 'isTTY' | 'isRaw' | 'setRawMode' | 'ref' | 'unref'>> &
  Partial<Pick<ReadStream, 'readableEncoding' | 'readableEnded' | 'readableFlowing'>>;

/** Any writable stream, down to a test's bare event emitter. */
export type OutputStream = NodeJS.WritableStream &
  Partial<Pick<WriteStream, 'isTTY' | 'columns' | 'rows' | 'writableLength' | 'writableEnded' | 'destroyed'>>;

/** Whether this is one of the process's standard streams, and not, say, an SSH channel. */
export function isStandardStream(stream: InputStream | OutputStream): boolean {
  const { fd } = stream as { fd?: unknown };
  return fd === 0 || fd === 1 || fd === 2;
}

/** The descriptor of a stream that is a terminal device, such as `process.stdin` or an opened `/dev/tty`. */
export function descriptorOf(stream: InputStream | OutputStream): number | undefined {
  const { fd, _handle: handle } = stream as { fd?: unknown; _handle?: { fd?: unknown } };
  if (isStandardStream(stream)) return fd as number;
  const descriptor = fd ?? handle?.fd;
  return typeof descriptor === 'number' && isatty(descriptor) ? descriptor : undefined;
}

const HANGUP_CODES = new Set([
  'EIO',
  'EPIPE',
  'ENXIO',
  'EBADF',
  'EOF',
  'ECONNRESET',
  'ERR_STREAM_DESTROYED',
  'ERR_STREAM_WRITE_AFTER_END',
]);

/** Whether an error only says that the other end has gone. */
export const isHangup = (error: unknown): boolean =>
  HANGUP_CODES.has((error as NodeJS.ErrnoException | undefined)?.code ?? '');
