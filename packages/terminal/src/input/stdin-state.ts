import { ReadStream } from 'node:tty';
import { listen } from '../streams/listen.ts';
import { type InputStream, isStandardStream } from '../streams/stream-traits.ts';

/** How other code was using a stdin at some moment. */
export interface StdinState {
  readonly isRaw: boolean;
  readonly isPaused: boolean;
  /** The listeners that input was flowing to. */
  readonly readers: readonly unknown[];
}

/** A closed readline leaves its `data` listener behind, so its `keypress` listener stands for it. */
function readersOf(stdin: InputStream, wasFlowing: boolean): unknown[] {
  if (!wasFlowing) return [];
  return stdin.listeners(stdin.listenerCount('keypress') > 0 ? 'keypress' : 'data');
}

export const stateOf = (stdin: InputStream): StdinState => ({
  isRaw: stdin.isRaw === true,
  isPaused: stdin.readableFlowing === false,
  readers: readersOf(stdin, stdin.readableFlowing === true),
});

/** Whether code that was reading then, such as an open readline, still is. */
export const isStillRead = (stdin: InputStream, { readers }: StdinState): boolean =>
  readersOf(stdin, readers.length > 0).some((reader) => readers.includes(reader));

const READING_EVENTS: readonly unknown[] = ['data', 'readable', 'keypress'];

/**
 * Leaves a stream that nobody reads. As in Ink it no longer keeps the process alive, even if the app forgot a
 * listener on it. But the next reader, such as a prompt, must be waited for, so that one undoes this.
 */
export function leaveIdle(stdin: InputStream, wasPaused: boolean): void {
  let isIdle = true;
  const wake = (): void => {
    isIdle = false;
    for (const unsubscribe of subscriptions) unsubscribe();
    stdin.ref?.();
  };
  const subscriptions = [listen(stdin, 'newListener', (event) => READING_EVENTS.includes(event) && wake())];
  stdin.unref?.();
  // A tick after its last `readable` listener goes, Node lets a stream flow to its `data` listeners.
  process.nextTick(() => {
    if (!isIdle) return;
    if (wasPaused && stdin.listenerCount('data') > 0) stdin.pause();
    if (stdin.readableFlowing || stdin.listenerCount('readable') > 0) return;
    stopDescriptor(stdin);
    subscriptions.push(listen(stdin, 'resume', () => stdin.readableFlowing && wake()));
  });
}

/** What Node's own stdin does when it is paused. */
interface StoppableStream {
  _handle?: { reading?: boolean; readStop?(): void };
  _readableState: { reading: boolean };
}

/**
 * Node goes on reading a terminal that nobody listens to, and would steal a child's first keys. Calling
 * `pause()` would keep a later `data` listener from starting the flow, and stops only `process.stdin`.
 */
function stopDescriptor(stdin: InputStream): void {
  if (isStandardStream(stdin)) stdin.emit('pause');
  else if (stdin instanceof ReadStream) {
    const { _handle: handle, _readableState: state } = stdin as unknown as StoppableStream;
    if (!handle?.reading || !handle.readStop) return;
    handle.reading = false;
    state.reading = false;
    handle.readStop();
  }
}
