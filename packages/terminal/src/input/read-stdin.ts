import { listen, listenForHangup } from '../streams/listen.ts';
import { type InputStream, isStandardStream } from '../streams/stream-traits.ts';

/** What happens on a stream that is being read. */
export interface StdinListener {
  chunk(chunk: Uint8Array | string): void;
  hangup(): void;
}

/** Reads in raw mode, keeping the process alive, until the returned function is called. */
export function readStdin(stdin: InputStream, listener: StdinListener): () => void {
  let isReading = true;
  const read = (): void => {
    while (isReading) {
      const chunk = stdin.read();
      if (chunk === null || chunk === undefined) return;
      listener.chunk(chunk);
    }
  };
  const subscriptions = [
    listenForHangup(stdin, listener.hangup),
    // In raw mode Ctrl+D is a key, so a terminal's input ends only when the terminal has gone.
    listen(stdin, 'end', () => isStandardStream(stdin) && listener.hangup()),
    // Unlike `data`, `readable` goes on when an add-on pauses the stream.
    listen(stdin, 'readable', read),
    decodeForOtherListeners(stdin),
  ];
  stdin.ref?.();
  if (stdin.isTTY) stdin.setRawMode?.(true);
  // Starts the descriptor again, should an earlier reader be about to stop it.
  if (isStandardStream(stdin)) process.nextTick(() => isReading && stdin.read(0));

  return () => {
    isReading = false;
    if (stdin.isTTY) stdin.setRawMode?.(false);
    stdin.unref?.();
    for (const unsubscribe of subscriptions) unsubscribe();
    if (isStandardStream(stdin)) process.nextTick(stopDescriptor, stdin);
  };
}

/** Ink apps expect strings from stdin. Until one listens it stays bytes, which legacy mouse reports need. */
function decodeForOtherListeners(stdin: InputStream): () => void {
  const decode = (): void => {
    if (!stdin.readableEncoding) stdin.setEncoding?.('utf8');
  };
  if (stdin.listenerCount('data') > 0) decode();
  return listen(stdin, 'newListener', (event) => event === 'data' && decode());
}

/**
 * Node goes on reading its stdin until it hears `pause`, and would steal a child's first keys. Calling
 * `pause()` itself would also keep a later `data` listener from starting the flow.
 */
function stopDescriptor(stdin: InputStream): void {
  if (stdin.listenerCount('readable') + stdin.listenerCount('data') === 0) stdin.emit('pause');
}
