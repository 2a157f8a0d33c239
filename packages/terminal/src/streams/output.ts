import { unintercepted } from './intercept.ts';
import { listen, listenForHangup } from './listen.ts';
import { isHangup, type OutputStream } from './stream-traits.ts';
import { WriteStamp } from './write-stamp.ts';

/** What becomes of a stream that is written to. */
export interface OutputListener {
  drained(): void;
  hangup(): void;
}

/** A writable stream that may back up or go away, after which writing to it does nothing. */
export class Output {
  readonly stream: OutputStream;
  /** Shared by the outputs of one terminal. */
  readonly stamp: WriteStamp;
  isBackedUp = false;
  #hasHungUp = false;
  readonly #listener: OutputListener | undefined;
  readonly #flushes = new Set<() => void>();
  readonly #subscriptions: (() => void)[];

  constructor(stream: OutputStream, listener?: OutputListener, stamp = new WriteStamp()) {
    this.stamp = stamp;
    this.stream = stream;
    this.#listener = listener;
    this.#subscriptions = [
      listenForHangup(stream, () => this.#hangUp()),
      listen(stream, 'close', () => this.#hangUp()),
      listen(stream, 'drain', () => {
        if (!this.isBackedUp) return;
        this.isBackedUp = false;
        listener?.drained();
      }),
    ];
  }

  get isOpen(): boolean {
    return !this.#hasHungUp && !this.stream.destroyed && !this.stream.writableEnded;
  }

  write(text: string): void {
    try {
      if (!this.isOpen) this.#hangUpSoon();
      else if (this.stamp.around(() => unintercepted(() => this.stream.write(text))) === false)
        this.isBackedUp = true;
    } catch (error) {
      if (!isHangup(error)) throw error;
      this.#hangUpSoon();
    }
  }

  flush(): Promise<void> {
    // A bare event emitter has no queue, and would never call back.
    if (!this.isOpen || !this.stream.writableLength) return Promise.resolve();
    return new Promise((resolve) => {
      this.#flushes.add(resolve);
      this.stream.write('', () => {
        this.#flushes.delete(resolve);
        resolve();
      });
    });
  }

  /** Stops listening once the last write has had its chance to fail. */
  async release(): Promise<void> {
    await this.flush();
    await new Promise((resolve) => process.nextTick(resolve));
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  /** The writer may be in the middle of a frame, which is no time to unmount it. */
  #hangUpSoon(): void {
    if (!this.#hasHungUp) queueMicrotask(() => this.#hangUp());
  }

  #hangUp(): void {
    if (this.#hasHungUp) return;
    this.#hasHungUp = true;
    this.isBackedUp = false;
    for (const resolve of this.#flushes) resolve();
    this.#listener?.hangup();
  }
}
