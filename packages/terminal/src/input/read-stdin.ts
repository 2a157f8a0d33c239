import { listen, listenForHangup } from '../streams/listen.ts';
import { descriptorOf, type InputStream } from '../streams/stream-traits.ts';
import { readSparingReadline } from './spare-readline.ts';
import { isStillRead, leaveIdle, type StdinState, stateOf } from './stdin-state.ts';

/** What happens on a stream that is being read. */
export interface StdinListener {
  chunk(chunk: Uint8Array | string): void;
  hangup(): void;
}

/** A stream that is being read. */
export interface StdinReader {
  /** Takes what the stream holds, without waiting to be told of it. */
  read(): void;
  /** Stops reading even if it throws, which it does when raw mode cannot be left. */
  stop(): void;
}

/**
 * Reads in raw mode, keeping the process alive, until stopped. The stream is then as it was `found` before the
 * app started. If raw mode cannot be entered this throws, having changed nothing.
 */
export function readStdin(stdin: InputStream, found: StdinState, listener: StdinListener): StdinReader {
  const { isRaw, isPaused } = stateOf(stdin);
  const isTerminalDevice = descriptorOf(stdin) !== undefined;
  // The stdin of ink-testing-library before version 4 has no `read`, and only emits `data`.
  const isReadable = typeof stdin.read === 'function';
  let isReading = true;
  const read = (): void => {
    while (isReadable && isReading) {
      const chunk = readSparingReadline(stdin);
      if (chunk === null || chunk === undefined) return;
      listener.chunk(chunk);
    }
  };
  // A terminal reports a failure to change its mode as an `error` event.
  const stopHearingErrors = listenForHangup(stdin, listener.hangup);
  try {
    if (stdin.isTTY) stdin.setRawMode?.(true);
  } catch (error) {
    stopHearingErrors();
    throw error;
  }
  const subscriptions = [
    stopHearingErrors,
    // In raw mode Ctrl+D is a key, so a terminal's input ends only when the terminal has gone.
    listen(stdin, 'end', () => isTerminalDevice && listener.hangup()),
    // Unlike `data`, `readable` goes on when an add-on pauses the stream.
    isReadable
      ? listen(stdin, 'readable', read)
      : listen(stdin, 'data', (chunk) => listener.chunk(chunk as string)),
    decodeForOtherListeners(stdin),
  ];
  stdin.ref?.();
  // Starts the descriptor again, should an earlier reader be about to stop it.
  if (isTerminalDevice) process.nextTick(() => isReading && stdin.read(0));

  const stop = (): void => {
    const hasOwner = isStillRead(stdin, found);
    const staysRaw = found.isRaw && isRaw && (hasOwner || found.readers.length === 0);
    isReading = false;
    try {
      if (stdin.isTTY && !staysRaw) stdin.setRawMode?.(false);
    } finally {
      for (const unsubscribe of subscriptions) unsubscribe();
      if (!hasOwner) leaveIdle(stdin, isPaused);
    }
  };
  return { read, stop };
}

/** Ink apps expect strings from stdin. Until one listens it stays bytes, which legacy mouse reports need. */
function decodeForOtherListeners(stdin: InputStream): () => void {
  const decode = (): void => {
    if (!stdin.readableEncoding) stdin.setEncoding?.('utf8');
  };
  if (stdin.listenerCount('data') > 0) decode();
  return listen(stdin, 'newListener', (event) => event === 'data' && decode());
}
