import { EchoWatch } from '../input/echo-watch.ts';
import { resetsReporting } from '../modes/sequences.ts';
import { intercept } from '../streams/intercept.ts';
import { listen } from '../streams/listen.ts';
import { isStandardStream } from '../streams/stream-traits.ts';
import type { StreamName } from '../types.ts';
import type { Printed } from './backlog.ts';
import { OutputJoiner } from './output-joiner.ts';
import type { ScreenParts } from './screen.ts';

/** What a screen hears of other writers. */
export interface OtherWritersListener {
  /** This output is about to go to the terminal. It ends in no unfinished sequence. */
  willWrite(output: string): void;
  /** Something may have reached the terminal unseen. */
  mayHaveWritten(): void;
}

/** The chunk of a call of `write`, as text or as the bytes that another encoding stands for. */
function chunkOf([chunk, encoding]: unknown[]): string | Uint8Array | undefined {
  if (typeof chunk !== 'string') return chunk instanceof Uint8Array ? chunk : undefined;
  const isEncoded =
    typeof encoding === 'string' && Buffer.isEncoding(encoding) && !/^utf-?8$/i.test(encoding);
  return isEncoded ? Buffer.from(chunk, encoding) : chunk;
}

/**
 * Notices what goes around the app, since the next diff would land on the wrong rows, or the mouse go dead.
 * Two methods are patched: `write`, because text can be put above the frame only before it is written, and
 * `setRawMode`. A logger on descriptor 1 or a child passes both, and only `Origin` or a `WriteStamp` notices.
 */
export class OtherWriters {
  readonly #parts: ScreenParts;
  readonly #listener: OtherWritersListener;
  readonly #joiners = { stdout: new OutputJoiner(), stderr: new OutputJoiner() };
  readonly #echo: EchoWatch | undefined;
  readonly #subscriptions: (() => void)[] = [];

  constructor(parts: ScreenParts, listener: OtherWritersListener) {
    const { can, modes, options, outputs } = parts;
    const [stdout, stderr] = [outputs.stdout.stream, outputs.stderr.stream];
    this.#parts = parts;
    this.#listener = listener;
    if (!can.hasModes) return;
    this.#watchWrites('stdout');
    if (stderr !== stdout && stderr.isTTY && [stdout, stderr].every(isStandardStream))
      this.#watchWrites('stderr');
    this.#subscriptions.push(
      intercept(options.stdin, 'setRawMode', (values, proceed) => {
        // Without the mouse, an app may leave raw mode on purpose, as it can under Ink.
        if (!values[0] && modes.isTracking) this.#reassertModes();
        return proceed(values);
      }),
    );
    if (!can.hasJobControl) return;
    this.forget();
    this.#echo = new EchoWatch(options.stdin, listener.mayHaveWritten);
    // A child may have inherited stdout. Its end is the time to look.
    this.#subscriptions.push(listen(process, 'SIGCHLD', listener.mayHaveWritten));
  }

  /** Whether the device shows that something has been written past the streams since `forget`. */
  get haveWritten(): boolean {
    return this.#parts.outputs.stdout.stamp.isBroken;
  }

  /** Whether the device shows that nothing has been. */
  get haveKeptQuiet(): boolean {
    return this.#parts.outputs.stdout.stamp.isIntact;
  }

  /** Starts afresh. The device is watched only for an inline frame. */
  forget(): void {
    const { can, outputs } = this.#parts;
    const isWatched = can.hasJobControl && can.mode === 'inline';
    outputs.stdout.stamp.watch(isWatched ? outputs.stdout.stream : undefined);
  }

  /** Whether the terminal echoes keys, which may have moved the cursor since the last frame. */
  isEchoing(): boolean {
    return this.#echo?.watch() ?? false;
  }

  /** Adds to a stream's output, and returns what can be written now. See `OutputJoiner`. */
  complete(chunk: string | Uint8Array, to: StreamName): string {
    return this.#joiners[to].add(chunk);
  }

  /** Stops watching, and returns the output that was still held. */
  close(): Printed[] {
    this.#echo?.close();
    this.#parts.outputs.stdout.stamp.watch(undefined);
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    const held = (['stdout', 'stderr'] as const).map((to) => ({ text: this.#joiners[to].flush(), to }));
    return held.filter(({ text }) => text !== '');
  }

  #watchWrites(to: StreamName): void {
    const { stream, stamp } = this.#parts.outputs[to];
    const stop = intercept(stream, 'write', (values, proceed) => {
      const chunk = chunkOf(values);
      if (chunk === undefined) return proceed(values);
      const output = this.complete(chunk, to);
      if (resetsReporting(output)) this.#reassertModes();
      if (output) this.#listener.willWrite(output);
      const isWhole = output === (typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString());
      const passed = isWhole ? values : [output, ...values.filter((value) => typeof value === 'function')];
      return stamp.around(() => proceed(passed));
    });
    this.#subscriptions.push(stop);
  }

  /** The caller may be handing the terminal to a synchronous child, so let it finish first. */
  #reassertModes(): void {
    queueMicrotask(() => this.#parts.modes.reassert());
  }
}
